#include "dialect/dialect.hpp"

namespace tigc {
namespace {

constexpr std::string_view tiger_types = "primitive type int\nprimitive type string\n";
constexpr std::string_view unit_type = "primitive type unit\n";

constexpr std::string_view book_functions = R"(primitive flush()
primitive getchar(): string
primitive ord(text: string): int
primitive chr(code: int): string
primitive size(text: string): int
primitive substring(text: string, first: int, count: int): string
primitive concat(left: string, right: string): string
primitive not(condition: int): int
primitive exit(status: int)
)";

constexpr std::string_view appel_functions = "primitive print(text: string)\n";

constexpr std::string_view epita_functions = R"(primitive print(text: string)
primitive print_int(number: int)
primitive print_err(text: string)
primitive strcmp(left: string, right: string): int
primitive streq(left: string, right: string): int
)";

// In a library, a parameter with no type takes any type of class Show.
constexpr std::string_view mini_functions = R"(primitive print(value)
primitive print_int(number: int)
primitive printi(number: int)
primitive print_string(text: string)
)";

constexpr std::string_view ml_library = R"(int; bool; string; unit; list; pair; sum; fun;
succ : int -> int;
not : bool -> bool;
string_of_int : int -> string;
eq_int : int -> int -> bool;
fst : 'a * 'b -> 'a;
snd : 'a * 'b -> 'b;
prj1 : 'a * 'b -> 'a;
prj2 : 'a * 'b -> 'b;
inj1 : 'a -> 'a + 'b;
inj2 : 'a -> 'b + 'a;
nil : 'a list;
cons : 'a -> 'a list -> 'a list;
head : 'a list -> 'a;
tail : 'a list -> 'a list;
null : 'a list -> bool;
)";

}  // namespace

Dialect builtin_dialect(Base base) {
  Dialect dialect;
  dialect.name = bases.name_of(base);
  dialect.library = base;
  switch (base) {
    case Base::Appel: break;
    case Base::Mini:
      dialect.mini_syntax = true;
      dialect.inference = Inference::Mono;
      dialect.discard_values = false;
      break;
    case Base::Epita:
      dialect.epita_syntax = true;
      dialect.function_namespace = true;
      dialect.boolean_results = true;
      break;
    case Base::Ml:
      dialect.language = Language::Ml;
      dialect.inference = Inference::Poly;
      break;
  }
  return dialect;
}

std::string library_source(const Dialect& dialect) {
  if (dialect.language == Language::Ml) return std::string(ml_library);
  std::string source(tiger_types);
  if (dialect.mini_syntax) source += unit_type;
  source += book_functions;
  source += dialect.library == Base::Mini    ? mini_functions
            : dialect.library == Base::Epita ? epita_functions
                                             : appel_functions;
  return source;
}

}  // namespace tigc
