"""Deep and wide inputs: one for each construct that can nest or repeat."""

from dataclasses import dataclass

N = 30_000  # Work in N squared passes the cap on time, and recursion N deep passes the cap on the stack.


@dataclass(frozen=True)
class Input:
    name: str
    dialect: str
    text: str
    status: int = 0


def each(template: str, between: str = " ", count: int = N) -> str:
    """The template for each i from 0, with j = i + 1."""
    return between.join(template.replace("$i", str(i)).replace("$j", str(i + 1)) for i in range(count))


def nested(before: str, inside: str, after: str = "") -> str:
    return each(before) + " " + inside + after * N


TIGER = [
    Input("nested functions", "mini", nested("let fun f$i(a$i) :=", "a0", " in 0 end")),
    Input("nested calls", "mini", "fun f(a, b) := a + b; " + nested("f(1,", "1", ")")),
    Input("nested loops", "mini", nested("for i := 1 to 1 do while 1 do (", "()", "; break)")),
    Input("nested conditions", "mini", "var a := 1; if " + nested("not(a) | a & (", "a", ")") + " then print(1)"),
    Input("nested records", "mini", "type t = {n: t} var a := " + nested("t {n =", "nil", "}") + "; a" + ".n" * N),
    Input("many parameters", "mini", f"fun f({each('a$i', ',')}) := a0; f({each('$i', ',')})"),
    Input("many captured variables", "mini", each("var a$i := $i") + f" fun f() := {each('a$i', '+')}; f()"),
    Input("nested arrays", "havana", "let type t = array of int var a := t [1] of 0 in " + nested("a[", "0", "]") + " end"),
    Input("a tower of powers", "aarhus", each("1", "^")),
    Input("a long sum of floats", "mini-float", each("1.5 * $i", "+")),
    Input("many overloads", "epita-overloads",
          f"let {each('type t$i = {}')} {each('function f(a: t$i) = ()')} in {each('f(t$i {})', ';')} end"),
    Input("a chain of classes", "epita-objects",
          f"let class c0 {{ method m() = () }} {each('class c$j extends c$i { var a$i := 1 }')} "
          f"var o := new c{N} in {each('o.a$i := 2; o.m()', ';')} end"),
    Input("a chain of overrides", "epita-objects",
          f"let class c0 {{}} {each('class c$j extends c$i { method m() = () }')} var o := new c{N} "
          f"in {each(f'if 1 then o else new c0', ';')}; o.m() end"),
    Input("a wide class", "epita-objects",
          f"let class c {{ {each('var a$i := 1')} {each('method m$i(): int = self.a$i')} }} var o := new c "
          f"in {each('o.m$i()', ';')} end"),
    Input("nested classes", "epita-objects", nested("let class c { method m() =", "()", " } var o := new c in () end")),
    Input("a cycle of classes", "epita-objects", f"let {each('class c$i extends c$j {}')} class c{N} extends c0 {{}} in end", 5),
]

OCAML = [
    Input("nested functions", "ocaml", "let f = " + nested("fun () ->", "1")),
    Input("nested matches", "ocaml", "let f a = " + nested("match a with [] -> 0 | _ :: a ->", "1")),
    Input("nested constructors", "ocaml", "type t = Z | S of t let a = " + nested("S (", "Z", ")")),
    Input("a nested pattern", "ocaml", "type t = Z | S of t let f = function " + nested("S (", "Z", ")") + " -> 1"),
    Input("a nested type", "ocaml", "let a : int" + " list" * N + " = []"),
    Input("nested options", "ocaml", "let a = " + nested("Some (", "1", ")")),
    Input("nested comments", "ocaml", nested('(* "*)"', "", " *)")),
    Input("a long sequence", "ocaml", each("print_int $i", ";")),
    Input("a long list", "ocaml", f"let a = [{each('$i', ';')}] @ {each('$i', '::')} :: []"),
    Input("a wide tuple", "ocaml", f"let ({each('a$i', ',')}) = ({each('$i', ',')})"),
    Input("a wide variant", "ocaml", f"type t = {each('C$i', '|')} let f = function {each('C$i -> $i', '|')}"),
    Input("a long or-pattern", "ocaml", f"let f = function {each('(a, $i)', '|')} -> a"),
    Input("one group of functions", "ocaml", f"let rec {each('f$i a = f$j a', ' and ')} and f{N} a = a"),
    Input("one group of types", "ocaml", f"type {each('t$i = C$i of t$j', ' and ')} and t{N} = Z"),
    Input("a clash after a long chain", "ocaml", "let f a0 = " + nested("let a$j = a$i + 1 in", f'a{N} ^ ""'), 5),
    Input("many clashes", "ocaml", each("let a$i = $i +. 1."), 5),
    Input("many syntax errors", "ocaml", each("let a$i = ( + $i"), 3),
]

JUDGEMENTS = [
    Input("a wide context", "mini", each("a$i: int", ",") + " |- a0 + 1 : int"),
    Input("a deep expression", "mini", "a: int |- " + nested("-(", "a", ")")),
    Input("a deep type", "ml", "a: int" + " list" * N + " |- a"),
    Input("a long arrow", "ml", f"f: {each('int', '->')} |- f 1"),
    Input("many equations", "ml", each("'a$i = 'a$j", ",")),
    Input("equations that double a type", "ml", each("'a$j = 'a$i -> 'a$i", ",", 200)),
    Input("a wide scheme", "ml", "forall " + each("'a$i") + ". " + each("'a$i", "->") + " >= " + each("int", "->")),
    Input("a failure deep inside", "ml", "|- " + nested("succ (", "true", ")"), 5),
]
