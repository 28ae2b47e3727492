"""Random programs of the OCaml subset, from a seed.

Each expression aims at a type, but now and then misses it, uses a name whose type is not known, or loses its
parentheses. So many of the programs are well typed, and the rest are wrong in some small way.
"""

import random

# The name of a constructor, followed by its arguments. ("?",) is a type that the writer does not know.
Type = tuple[object, ...]
Scope = list[tuple[str, Type]]

ANY: Type = ("?",)
INT: Type = ("int",)
FLOAT: Type = ("float",)
BOOL: Type = ("bool",)
STRING: Type = ("string",)
CHAR: Type = ("char",)
UNIT: Type = ("unit",)

CONSTANTS = {
    "int": ["0", "1", "42", "0x1F", "1_000", "(-1)", "(- 2)"],
    "float": ["2.", "0.5", "1e3", "(- 2.)", "(-. 1.5)"],
    "bool": ["true", "false"],
    "string": ['"s"', '""', '"a\\n\\"*)"'],
    "char": ["'a'", "'\\n'", "'\\''", "'\\065'"],
    "unit": ["()"],
}
OPERATORS = {
    "int": [(sign, INT) for sign in ["+", "-", "*", "/", "mod"]],
    "float": [(sign, FLOAT) for sign in ["+.", "-.", "*.", "/.", "**"]],
    "bool": [(sign, BOOL) for sign in ["&&", "||", "&", "or"]] + [(sign, ANY) for sign in ["=", "<>", "==", "!=", "<", ">="]],
    "string": [("^", STRING)],
}
FUNCTIONS: dict[str, list[tuple[str, list[Type]]]] = {
    "int": [("List.length", [("list", ANY)]), ("truncate", [FLOAT]), ("int_of_char", [CHAR]), ("abs", [INT]), ("-", [INT])],
    "float": [("float", [INT]), ("sqrt", [FLOAT]), ("mod_float", [FLOAT, FLOAT]), ("-.", [FLOAT]), ("( *. )", [FLOAT, FLOAT])],
    "bool": [("not", [BOOL]), ("List.mem", [INT, ("list", INT)])],
    "string": [("string_of_int", [INT]), ("String.concat", [STRING, ("list", STRING)])],
    "char": [("String.get", [STRING, INT])],
    "unit": [("print_int", [INT]), ("print_newline", [UNIT])],
}
POLYMORPHIC = ["fst", "snd", "List.map", "List.rev", "List.fold_left", "List.fold_right", "List.combine", "List.split", "List.tl",
               "max", "(@)", "(=)", "(!)", "(:=)", "ref", "failwith", "None", "[]", "(fun x -> x)", "(ref [])", "(ref None)"]
VARIANTS = """\
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type ('a, 'b) either = | Left of 'a | Right of 'b | Both of ('a * 'b)
type 'a sink = Sink of ('a -> int) | Nothing and 'a wrap = Wrap of 'a sink list | Cell of int ref
type shape = Dot | Line of int * float | Leaf
"""
CONSTRUCTORS = [("Leaf", 0), ("Node", 3), ("Left", 1), ("Right", 1), ("Both", 2), ("Sink", 1), ("Nothing", 0), ("Wrap", 1),
                ("Dot", 0), ("Line", 2), ("Some", 1), ("None", 0)]


def parts_of(type_: Type) -> list[Type]:
    return [part for part in type_[1:] if isinstance(part, tuple)]


def written(type_: Type) -> str:
    parts = [f"({written(part)})" for part in parts_of(type_)]
    if type_[0] in ("*", "->"):
        return f" {type_[0]} ".join(parts)
    return "_" if type_ == ANY else " ".join([*parts, str(type_[0])])


class Writer:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.slips = self.random.choice([0, 0, 0, 0.03])
        self.bareness = self.random.choice([0, 0, 0, 0.1, 0.5])
        self.vagueness = self.random.choice([0, 0.1, 0.9, 1])
        self.names: list[str] = []

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def name(self) -> str:
        is_new = not self.names or self.chance(0.95)
        self.names.append(self.random.choice(["x", "f'", "_a", "y_"]) + str(len(self.names)) if is_new else self.random.choice(self.names))
        return self.names[-1]

    def type(self, depth: int = 2) -> Type:
        if self.chance(self.vagueness):
            return ANY
        if depth == 0 or self.chance(0.5):
            return self.random.choice([INT, INT, FLOAT, BOOL, STRING, CHAR, UNIT])
        head = self.random.choice(["list", "list", "option", "ref", "tree", "->", "->", "*"])
        count = self.random.choice([2, 2, 3]) if head == "*" else 2 if head == "->" else 1
        return (head, *(self.type(depth - 1) for _ in range(count)))

    def annotation(self, type_: Type) -> str:
        return self.random.choice(["'a", "'b", "'a list", "'a tree", "shape"]) if type_ == ANY else written(type_)

    def wrap(self, text: str) -> str:
        return text if self.chance(self.bareness) else f"begin {text} end" if self.chance(0.03) else f"({text})"

    def construct(self, arguments: list[str], name: str) -> str:
        return f"({name} ({', '.join(arguments)}))" if arguments else name

    def pattern(self, type_: Type, scope: Scope, depth: int = 2) -> str:
        """Adds the names that it binds to the scope."""
        if self.chance(self.slips):
            type_ = self.type()
        if depth == 0 or self.chance(0.4):
            if self.chance(0.25):
                return "_"
            scope.append((self.name(), type_))
            return scope[-1][0]
        inner = self.shaped_pattern(type_, scope, depth - 1)
        roll = self.random.random()
        if roll < 0.15:
            scope.append((self.name(), type_))
            return f"({inner} as {scope[-1][0]})"
        if roll < 0.25:
            return f"({inner} | {inner if self.chance(0.8) else self.pattern(type_, [], 1)})"
        return f"({inner} : {self.annotation(type_)})" if roll < 0.32 else inner

    def shaped_pattern(self, type_: Type, scope: Scope, depth: int) -> str:
        if type_ == ANY and self.chance(0.4):
            name, arity = self.random.choice(CONSTRUCTORS)
            return f"({name} _)" if self.chance(0.2) else self.construct([self.pattern(ANY, scope, 0) for _ in range(arity)], name)
        if type_ == ANY:
            type_ = self.random.choice([("list", ANY), ("*", ANY, ANY), ("option", ANY)])
        head, parts = str(type_[0]), parts_of(type_)
        if head in CONSTANTS:
            return self.random.choice([text for text in CONSTANTS[head] if "-." not in text])
        if head == "*":
            text = ", ".join(self.pattern(part, scope, depth) for part in parts)
        elif head == "list" and self.chance(0.5):
            text = f"{self.pattern(parts[0], scope, depth)} :: {self.pattern(type_, scope, depth)}"
        elif head == "list":
            return "[" + "; ".join(self.pattern(parts[0], scope, depth) for _ in range(self.random.randrange(3))) + "]"
        elif head == "option":
            text = "None" if self.chance(0.4) else f"Some {self.pattern(parts[0], scope, depth)}"
        elif head == "tree":
            text = f"Node (_, {self.pattern(parts[0], scope, depth)}, Leaf)"
        else:
            return "_"
        return text if self.chance(self.bareness) else f"({text})"

    def cases(self, subject: Type, result: Type, scope: Scope, depth: int) -> str:
        cases = []
        for _ in range(self.random.choice([1, 1, 2, 3])):
            inner = list(scope)
            pattern = self.pattern(subject, inner)
            guard = f" when {self.expression(BOOL, inner, 1)}" if self.chance(0.15) else ""
            cases.append(f"{pattern}{guard} -> {self.expression(result, inner, depth)}")
        return self.random.choice(["", "| "]) + " | ".join(cases)

    def definition(self, scope: Scope, depth: int) -> str:
        """Adds the names that it defines to the scope."""
        is_recursive = self.chance(0.25)
        defined: Scope = []
        bindings = []
        for _ in range(2 if self.chance(0.15) else 1):
            result = self.type()
            parameters: Scope = []
            if not is_recursive and self.chance(0.3):
                head = self.pattern(result, defined)
            else:
                head, whole, patterns = self.name(), result, ""
                for _ in range(self.random.choice([0, 1, 1, 2])):
                    whole = ("->", parameter := self.type(1), whole)
                    patterns = f" ({self.pattern(parameter, parameters, 1)}){patterns}"
                defined.append((head, whole))
                head += patterns + (f" : {self.annotation(result)}" if self.chance(0.08) else "")
            bindings.append((head, result, parameters))
        visible = scope + defined if is_recursive else scope
        text = " and ".join(f"{head} = {self.expression(result, visible + own, depth)}" for head, result, own in bindings)
        scope += defined
        return f"let {'rec ' * is_recursive}{text}"

    def expression(self, type_: Type, scope: Scope, depth: int) -> str:
        if self.chance(self.slips):
            type_ = self.type()
        visible = dict(scope)
        names = [name for name, known in visible.items() if known == type_ or type_ == ANY or (known == ANY and self.chance(0.1))]
        if names and self.chance(0.8 if depth <= 0 else 0.2):
            return self.random.choice(names[-4:])
        if depth > 0 and self.chance(0.55):
            return self.wrap(self.general(type_, scope, depth - 1))
        return self.shaped(type_, scope, depth - 1)

    def general(self, type_: Type, scope: Scope, depth: int) -> str:
        """A form that can have any type."""
        def part(wanted: Type) -> str:
            return self.expression(wanted, scope, depth)

        other = self.type()
        form = self.random.choice(["let", "let", "if", "match", "apply", "call", "call", "sequence", "library", "annotation"])
        if form == "let":
            inner = list(scope)
            return f"{self.definition(inner, depth)} in {self.expression(type_, inner, depth)}"
        if form == "if":
            return f"if {part(BOOL)} then {part(type_)}" + ("" if type_ == UNIT and self.chance(0.5) else f" else {part(type_)}")
        if form == "match":
            return f"match {part(other)} with {self.cases(other, type_, scope, depth)}"
        if form == "call":
            for name, known in reversed(dict(scope).items()):
                if known == ANY and self.chance(0.3):
                    return f"{name} {part(other)}"
                if known[0] == "->" and (type_ == ANY or known[2] in (type_, ANY)):
                    return f"{name} {part(parts_of(known)[0])}"
        if form == "sequence":
            return f"{part(other)}; {part(type_)}"
        if form == "annotation":
            return f"({part(type_)} : {self.annotation(type_)})"
        if form == "library":
            name, argument = self.random.choice([("List.hd", ("list", type_)), ("!", ("ref", type_)), ("fst", ("*", type_, other))])
            return f"{name} {part(argument)}"
        return f"{part(('->', other, type_))} {part(other)}"

    def shaped(self, type_: Type, scope: Scope, depth: int) -> str:
        """A form that makes this type."""
        def part(wanted: Type) -> str:
            return self.expression(wanted, scope, depth)

        if type_ == ANY:
            if depth < 0 or self.chance(0.25):
                value = self.random.choice(POLYMORPHIC)
                return f"({self.random.choice(['ref', 'List.hd []; ', '(fun x -> x)'])} {value})" if self.chance(0.3) else value
            if self.chance(0.25):
                name, arity = self.random.choice(CONSTRUCTORS)
                return self.construct([part(ANY) for _ in range(arity + self.chance(self.slips))], name)
            type_ = self.random.choice([("->", ANY, ANY), ("->", ANY, ANY), ("*", ANY, ANY), ("list", ANY), ("ref", ANY), INT, UNIT])
        head, parts = str(type_[0]), parts_of(type_)
        if head in CONSTANTS:
            return self.random.choice(CONSTANTS[head]) if depth < 0 or self.chance(0.3) else self.wrap(self.operation(head, scope, depth))
        if head == "->":
            if self.chance(0.3):
                return self.wrap(f"function {self.cases(parts[0], parts[1], scope, depth)}")
            inner = list(scope)
            return self.wrap(f"fun ({self.pattern(parts[0], inner, 1)}) -> {self.expression(parts[1], inner, depth)}")
        if head == "list" and depth >= 0 and self.chance(0.4):
            return self.wrap(f"{part(parts[0])} :: {part(type_)}" if self.chance(0.6) else f"{part(type_)} @ {part(type_)}")
        if head == "list":
            return "[" + "; ".join(part(parts[0]) for _ in range(self.random.choice([0, 1, 1, 2]))) + "]"
        if head == "option" and self.chance(0.3):
            return "None"
        if head == "tree":
            return self.wrap(f"Node (Leaf, {part(parts[0])}, Leaf)")
        return self.wrap(", ".join(map(part, parts)) if head == "*" else f"{'ref' if head == 'ref' else 'Some'} {part(parts[0])}")

    def operation(self, head: str, scope: Scope, depth: int) -> str:
        def part(wanted: Type) -> str:
            return self.expression(wanted, scope, depth)

        if head in OPERATORS and self.chance(0.7):
            sign, operand = self.random.choice(OPERATORS[head])
            operand = self.type(1) if operand == ANY else operand
            return f"{part(operand)} {sign} {part(operand)}"
        if head == "unit" and self.chance(0.6):
            content = self.type(1)
            return f"{part(('ref', content))} := {part(content)}"
        if head == "char" and self.chance(0.5):
            return f"{part(STRING)}.[{part(INT)}]"
        name, parameters = self.random.choice(FUNCTIONS[head])
        return " ".join([name, *map(part, parameters)])


def random_program(seed: int) -> str:
    """Its last definition, `result`, holds all the others."""
    writer = Writer(seed)
    scope: Scope = []
    text = VARIANTS
    for _ in range(writer.random.choice([1, 2, 2, 3])):
        if writer.chance(0.15):
            text += f";; {writer.expression(writer.type(), scope, 2)};;\n"
        text += writer.definition(scope, writer.random.choice([0, 1, 1, 2, 3])) + writer.random.choice([";;\n", "\n", ' (* "*)" *)\n'])
    return f"{text}let result = ({', '.join(['()', *dict(scope)])})\n"
