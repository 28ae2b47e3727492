// Lays out an OCaml program, with the parentheses that it needs, and those of its tuples.

#include "emit/program/program_printer.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

/// Loosest first, as in grammar/ocaml.y. `Open` is that of `let`, `fun`, `function`, `match` and `if`.
enum class OcamlLevel : uint8_t {
  Sequence,
  Open,
  Assign,
  Alias,
  Alternative,
  Or,
  And,
  Comparison,
  Concat,
  Cons,
  Sum,
  Product,
  Power,
  Negation,
  Application,
  Index,
  Prefix,
  Atom
};

/// What comes after an expression, and must not be swallowed by it.
enum class Sequel : uint8_t { Nothing, Case, More };

OcamlLevel above(OcamlLevel level) { return static_cast<OcamlLevel>(static_cast<uint8_t>(level) + 1); }

OcamlLevel level_of_sign(std::string_view sign) {
  using enum OcamlLevel;
  if (sign == ":=") return Assign;
  if (sign == "||" || sign == "or") return Or;
  if (sign == "&&" || sign == "&") return And;
  if (sign.starts_with("**") || sign == "lsl" || sign == "lsr" || sign == "asr") return Power;
  if (sign[0] == '@' || sign[0] == '^') return Concat;
  if (sign[0] == '+' || sign[0] == '-') return Sum;
  return std::string_view("=<>|&$!").find(sign[0]) != std::string_view::npos ? Comparison : Product;
}

class OcamlPrinter : ProgramPrinter {
  using Level = OcamlLevel;

 public:
  explicit OcamlPrinter(const PrintJob& job) : ProgramPrinter(job) {}

  void part(NodeId id, Level loosest = Level::Sequence, Sequel sequel = Sequel::Nothing) {
    const bool parentheses = level_of(id) < loosest || swallows(id, sequel);
    bounded(id, parentheses, [&] {
      tree_.visit(id, [&](const auto& node) { print(id, node, parentheses ? Sequel::Nothing : sequel); });
    });
  }

 private:
  Level level_of(NodeId id) const {
    switch (tree_.kind(id)) {
      case NodeKind::Sequence: return Level::Sequence;
      case NodeKind::LetIn:
      case NodeKind::Abstraction:
      case NodeKind::CaseFunction:
      case NodeKind::CaseMatch:
      case NodeKind::If:
      case NodeKind::TypeOperation: return Level::Open;
      case NodeKind::Alias: return Level::Alias;
      case NodeKind::Alternative: return Level::Alternative;
      case NodeKind::Infix:
        return level_of_sign(tree_[tree_.get<node::Variable>(tree_.get<node::Infix>(id).sign).name]);
      case NodeKind::Cons: return Level::Cons;
      case NodeKind::TupleType: return Level::Product;
      case NodeKind::Negate:
      case NodeKind::NegateFloat:
      case NodeKind::NegativeNumber: return Level::Negation;
      case NodeKind::Application: return Level::Application;
      case NodeKind::Construct:
        return tree_.get<node::Construct>(id).argument == NodeId::none ? Level::Atom : Level::Application;
      case NodeKind::StringIndex: return Level::Index;
      case NodeKind::Prefix: return Level::Prefix;
      default: return Level::Atom;
    }
  }

  bool swallows(NodeId id, Sequel sequel) const {
    if (tree_.is<node::CaseFunction>(id) || tree_.is<node::CaseMatch>(id)) return sequel != Sequel::Nothing;
    return sequel == Sequel::More && (tree_.is<node::LetIn>(id) || tree_.is<node::Abstraction>(id));
  }

  /// What follows `=` or `->`. What takes several lines starts on one of its own.
  void body(NodeId id, Sequel sequel = Sequel::Nothing) {
    if (tree_.is<node::LetIn>(id) || tree_.is<node::CaseMatch>(id) || tree_.is<node::Sequence>(id)) {
      return indented([&] { part(id, Level::Sequence, sequel); });
    }
    out_ << ' ';
    part(id, Level::Sequence, sequel);
  }

  void parts(std::string_view open, NodeList list, std::string_view separator, Level loosest,
             std::string_view close) {
    out_ << open;
    separated(list, separator, [&](NodeId item) { part(item, loosest, Sequel::More); });
    out_ << close;
  }

  /// Only some nodes end in an expression, and must tell it what follows. Other languages' nodes never come
  /// here.
  template <class Node>
  void print(NodeId id, const Node& node, Sequel /*sequel*/) {
    if constexpr (requires { print(id, node); }) print(id, node);
  }

  void print(NodeId /*id*/, node::Program program) {
    each_of(
        program.items, [&] { out_ << ";;", new_line(); }, [&](NodeId item) { part(item); });
  }

  // Constants and names.
  void as_written(NodeId id) { out_ << compilation_.sources.text(tree_.span(id)); }
  void print(NodeId id, node::Integer /*number*/) { as_written(id); }
  void print(NodeId id, node::WideInteger /*number*/) { as_written(id); }
  void print(NodeId id, node::Float /*number*/) { as_written(id); }
  void print(NodeId /*id*/, node::String string) { string_literal(string.value); }
  void print(NodeId /*id*/, node::Boolean truth) { out_ << (truth.value ? "true" : "false"); }
  void print(NodeId /*id*/, node::Unit /*unit*/) { out_ << "()"; }
  void print(NodeId /*id*/, node::Wildcard /*any*/) { out_ << '_'; }
  void print(NodeId id, node::Variable variable) { used_name(id, variable.name); }
  void print(NodeId /*id*/, node::NamePattern pattern) { declared_name(pattern.symbol); }

  void print(NodeId /*id*/, node::Char character) {
    const bool is_plain_byte = character.value >= ' ' && character.value <= '~' && character.value != '\'' &&
                               character.value != '\\';
    out_ << (is_plain_byte ? format("'{}'", static_cast<char>(character.value))
                           : format("'\\{:03}'", character.value));
  }

  // Operators.
  void prefixed(std::string_view sign, NodeId operand) {
    out_ << sign;
    part(operand, Level::Application);
  }
  void print(NodeId /*id*/, node::NegativeNumber number) { prefixed("-", number.operand); }
  void print(NodeId /*id*/, node::Negate negation) { prefixed("- ", negation.operand); }
  void print(NodeId /*id*/, node::NegateFloat negation) { prefixed("-. ", negation.operand); }
  void print(NodeId /*id*/, node::Prefix operation) {
    part(operation.sign), part(operation.operand, Level::Atom);
  }
  void print(NodeId /*id*/, node::Section section) { out_ << "( ", part(section.sign), out_ << " )"; }

  template <class Sign>
  void infix(NodeId id, NodeId left, Sign&& sign, NodeId right) {
    const Level own = level_of(id);
    const bool groups_left = own == Level::Alias || own == Level::Alternative || own == Level::Comparison ||
                             own == Level::Sum || own == Level::Product;
    part(left, groups_left ? own : above(own));
    out_ << ' ', sign(), out_ << ' ';
    part(right, groups_left ? above(own) : own);
  }
  void print(NodeId id, node::Infix operation) {
    infix(
        id, operation.left, [&] { part(operation.sign); }, operation.right);
  }
  void print(NodeId id, node::Cons cell) {
    infix(
        id, cell.head, [&] { out_ << "::"; }, cell.tail);
  }
  void print(NodeId id, node::Alternative choice) {
    infix(
        id, choice.left, [&] { out_ << '|'; }, choice.right);
  }
  void print(NodeId id, node::Alias named) {
    infix(
        id, named.pattern, [&] { out_ << "as"; }, named.alias);
  }

  void print(NodeId /*id*/, node::StringIndex access) {
    part(access.string, Level::Index);
    out_ << ".[", part(access.index), out_ << ']';
  }

  void print(NodeId /*id*/, node::Application application) {
    part(application.function, Level::Index);
    parts(" ", application.arguments, " ", Level::Index, "");
  }

  // Data.
  void print(NodeId /*id*/, node::Tuple tuple) { parts("(", tuple.items, ", ", Level::Or, ")"); }
  void print(NodeId /*id*/, node::List list) { parts("[", list.items, "; ", Level::Open, "]"); }

  void print(NodeId id, node::Construct construct) {
    used_name(id, construct.name);
    if (construct.argument != NodeId::none) out_ << ' ', part(construct.argument, Level::Index);
  }

  // Control.
  void print(NodeId /*id*/, node::If choice, Sequel sequel) {
    out_ << "if ", part(choice.condition);
    out_ << " then ", part(choice.then_branch, Level::Assign);
    if (choice.else_branch != NodeId::none) out_ << " else ", part(choice.else_branch, Level::Open, sequel);
  }

  void print(NodeId /*id*/, node::Sequence sequence, Sequel sequel) {
    const NodeId last = tree_[sequence.items].back();
    each_of(
        sequence.items, [&] { out_ << ';', new_line(); },
        [&](NodeId item) { part(item, Level::Open, item == last ? sequel : Sequel::More); });
  }

  void print(NodeId /*id*/, node::CaseFunction function) {
    out_ << "function";
    indented([&] { cases(function.cases); });
  }

  void print(NodeId /*id*/, node::CaseMatch match) {
    out_ << "match ", part(match.subject), out_ << " with", new_line();
    cases(match.cases);
  }

  void cases(NodeList list) {
    const NodeId last = tree_[list].back();
    each_of(
        list, [&] { new_line(); },
        [&](NodeId one) { part(one, Level::Sequence, one == last ? Sequel::Nothing : Sequel::Case); });
  }

  void print(NodeId /*id*/, node::Case one, Sequel sequel) {
    out_ << "| ", part(one.pattern);
    if (one.guard != NodeId::none) out_ << " when ", part(one.guard, Level::Assign);
    out_ << " ->";
    body(one.body, sequel);
  }

  // Functions and definitions.
  void print(NodeId id, node::Abstraction /*function*/, Sequel sequel) {
    out_ << "fun";
    const NodeId result = parameters(id);
    out_ << " ->";
    body(result, sequel);
  }

  /// Prints the parameters of a function and of those that are its whole body, and returns what is left.
  NodeId parameters(NodeId id) {
    for (; tree_.is<node::Abstraction>(id); id = tree_.get<node::Abstraction>(id).body) {
      const NodeId pattern = tree_.get<node::Abstraction>(id).pattern;
      out_ << ' ';
      if (is_plain() || tree_.is<node::Ascription>(pattern)) {
        part(pattern, Level::Atom);
      } else {
        annotated(pattern, pattern, NodeId::none);
      }
    }
    return id;
  }

  /// The annotated program names its type variables itself, so it shows the solved type.
  void annotated(NodeId id, NodeId value, NodeId annotation) {
    out_ << '(', part(value), out_ << " : ";
    if (is_plain()) {
      part(annotation);
    } else {
      type(annotations_.type_of(id));
    }
    out_ << ')';
  }
  void print(NodeId id, node::Ascription ascription) {
    annotated(id, ascription.value, ascription.annotation);
  }
  void print(NodeId id, node::Declared declared) { annotated(id, declared.value, declared.annotation); }

  void print(NodeId /*id*/, node::LetIn let, Sequel sequel) {
    part(let.definition), out_ << " in", new_line();
    part(let.body, Level::Sequence, sequel);
  }

  void print(NodeId /*id*/, node::Bindings group) {
    out_ << (group.is_recursive ? "let rec " : "let ");
    with_own_type_variables([&] {
      each_of(
          group.bindings, [&] { new_line(), out_ << "and "; }, [&](NodeId binding) { part(binding); });
    });
  }

  /// Annotated, a binding has its type, and then a `fun`.
  void print(NodeId /*id*/, node::Binding binding) {
    part(binding.pattern);
    NodeId value = is_plain() && tree_.is<node::NamePattern>(binding.pattern) ? parameters(binding.value)
                                                                              : binding.value;
    if (!is_plain()) out_ << " : ", type(annotations_.type_of(binding.pattern));
    if (tree_.is<node::Declared>(value)) {
      if (is_plain()) out_ << " : ", part(tree_.get<node::Declared>(value).annotation);
      value = tree_.get<node::Declared>(value).value;
    }
    out_ << " =";
    if (is_plain() || !tree_.is<node::Abstraction>(value)) return body(value);
    indented([&] { part(value); });
  }

  // Types.
  void print(NodeId /*id*/, node::TypeGroup group) {
    out_ << "type ";
    each_of(
        group.variants, [&] { new_line(), out_ << "and "; }, [&](NodeId variant) { part(variant); });
  }

  void type_arguments(NodeList list) {
    if (tree_[list].size() == 1) parts("", list, "", Level::Atom, " ");
    if (tree_[list].size() > 1) parts("(", list, ", ", Level::Open, ") ");
  }

  void print(NodeId /*id*/, node::VariantDec variant) {
    type_arguments(variant.variables);
    declared_name(variant.symbol);
    if (variant.constructors != NodeList::none) parts(" = ", variant.constructors, " | ", Level::Atom, "");
  }

  void print(NodeId /*id*/, node::ConstructorDec constructor) {
    declared_name(constructor.symbol);
    if (constructor.arguments != NodeList::none) parts(" of ", constructor.arguments, " * ", Level::Atom, "");
  }

  void print(NodeId id, node::TypeName written) { used_name(id, written.name); }
  void print(NodeId /*id*/, node::TypeVariable variable) { out_ << tree_[variable.name]; }
  void print(NodeId /*id*/, node::TupleType tuple) { parts("", tuple.items, " * ", Level::Atom, ""); }
  void print(NodeId /*id*/, node::AppliedType applied) {
    type_arguments(applied.arguments), part(applied.type_name);
  }
  void print(NodeId id, node::TypeOperation arrow) {
    infix(
        id, arrow.left, [&] { out_ << "->"; }, arrow.right);
  }
};

}  // namespace

void print_ocaml(const PrintJob& job, NodeId id) { OcamlPrinter(job).part(id); }

}  // namespace tigc
