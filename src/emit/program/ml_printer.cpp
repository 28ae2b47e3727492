// Lays out an ML program, with only the parentheses that it needs.

#include "emit/program/program_printer.hpp"

namespace tigc {
namespace {

struct MlContext {
  Precedence loosest = Precedence::Open;
  bool operator_follows = false;  ///< `fun`, `let`, `if` and `match` would swallow it.
};

class MlPrinter : ProgramPrinter {
 public:
  explicit MlPrinter(const PrintJob& job) : ProgramPrinter(job) {}

  void expression(NodeId id, MlContext context = {}) {
    const bool parentheses = needs_parentheses(id, context);
    bounded(id, parentheses, [&] {
      tree_.visit(id, [&](const auto& node) { print(id, node, context.operator_follows && !parentheses); });
    });
  }

 private:
  bool needs_parentheses(NodeId id, MlContext context) const {
    switch (tree_.kind(id)) {
      case NodeKind::Binary: return facts_of(tree_.get<node::Binary>(id).op).precedence < context.loosest;
      case NodeKind::TypeOperation:
        return facts_of(tree_.get<node::TypeOperation>(id).op).precedence < context.loosest;
      case NodeKind::Negate: return Precedence::Negation < context.loosest;
      case NodeKind::Apply: return Precedence::Application < context.loosest;
      case NodeKind::Lambda:
      case NodeKind::LetIn:
      case NodeKind::If:
      case NodeKind::Match: return context.operator_follows || context.loosest >= Precedence::Application;
      default: return false;
    }
  }

  /// What follows `=` or `->`. A chain of `let`s starts on a line of its own.
  void body(NodeId id) {
    if (tree_.is<node::LetIn>(id)) return indented([&] { expression(id); });
    out_ << ' ';
    expression(id);
  }

  /// Prints each part after its text.
  void phrase(std::initializer_list<std::pair<std::string_view, NodeId>> parts, std::string_view end = "") {
    for (const auto& [text, part] : parts) {
      out_ << text;
      expression(part);
    }
    out_ << end;
  }

  void items(std::string_view open, NodeList list, std::string_view separator, std::string_view close) {
    out_ << open;
    separated(list, separator, [&](NodeId item) { expression(item); });
    out_ << close;
  }

  /// Only operators end in an operand, and must tell it what follows. Tiger's nodes never come here.
  template <class Node>
  void print(NodeId id, const Node& node, bool /*operator_follows*/) {
    if constexpr (requires { print(id, node); }) print(id, node);
  }

  void print(NodeId /*id*/, node::Program program) {
    each_of(
        program.items, [&] { out_ << ";;", new_line(); }, [&](NodeId item) { expression(item); });
  }

  void print(NodeId /*id*/, node::Integer integer) { out_ << integer.value; }
  void print(NodeId /*id*/, node::String string) { string_literal(string.value); }
  void print(NodeId /*id*/, node::Boolean truth) { out_ << (truth.value ? "true" : "false"); }
  void print(NodeId /*id*/, node::Unit /*unit*/) { out_ << "()"; }
  void print(NodeId id, node::Variable variable) { used_name(id, variable.name); }
  void print(NodeId /*id*/, node::List list) { items("[", list.items, "; ", "]"); }

  void print(NodeId /*id*/, node::Negate negation, bool operator_follows) {
    out_ << '-';
    expression(negation.operand, {Precedence::Negation, operator_follows});
  }

  void print(NodeId /*id*/, node::Binary operation, bool operator_follows) {
    const OperatorFacts& facts = facts_of(operation.op);
    expression(operation.left, {facts.groups_right ? tighter(facts.precedence) : facts.precedence, true});
    operator_sign(operation);
    expression(operation.right,
               {facts.groups_right ? facts.precedence : tighter(facts.precedence), operator_follows});
  }

  void print(NodeId /*id*/, node::Apply application) {
    expression(application.function, {Precedence::Application});
    out_ << ' ';
    expression(application.argument, {Precedence::Atom});
  }

  void print(NodeId /*id*/, node::If choice) {
    phrase({{"if ", choice.condition}, {" then ", choice.then_branch}, {" else ", choice.else_branch}});
  }

  void print(NodeId /*id*/, node::Match match) {
    phrase({{"match ", match.subject}, {" with ", match.left}, {" | ", match.right}});
  }

  void print(NodeId /*id*/, node::Pair pair) {
    out_ << '(';
    expression(pair.left, {Precedence::Open, true});
    phrase({{", ", pair.right}}, ")");
  }

  /// The annotated program names its type variables itself, so it shows the solved type.
  void print(NodeId id, node::Ascription ascription) {
    phrase({{"(", ascription.value}}, " : ");
    annotation(ascription.annotation, annotations_.type_of(id));
  }

  void annotation(NodeId written, TypeId solved) {
    if (is_plain()) {
      expression(written);
    } else {
      type(solved);
    }
    out_ << ')';
  }

  void print(NodeId /*id*/, node::Lambda lambda) { function(lambda.parameters, lambda.body); }

  void function(NodeList parameters, NodeId result) {
    items("fun ", parameters, " ", " ->");
    body(result);
  }

  void print(NodeId /*id*/, node::Parameter parameter) {
    if (is_plain() && parameter.annotation == NodeId::none) return declared_name(parameter.symbol);
    out_ << '(';
    declared_name(parameter.symbol);
    out_ << " : ";
    annotation(parameter.annotation, annotations_.type_of(parameter.symbol));
  }

  void print(NodeId /*id*/, node::LetIn let) {
    phrase({{"", let.definition}}, " in");
    new_line();
    expression(let.body);
  }

  void print(NodeId /*id*/, node::Definition definition) {
    out_ << (definition.is_recursive ? "let rec " : "let ");
    declared_name(definition.symbol);
    if (is_plain() && definition.scheme != NodeId::none) phrase({{" : ", definition.scheme}});
    with_own_type_variables(
        [&] { defining(annotations_.type_of(definition.symbol), definition.parameters, definition.body); });
  }

  /// What follows the name in a definition. Annotated, that is the scheme, and then a `fun`.
  void defining(TypeId scheme, NodeList parameters, NodeId result) {
    const bool has_parameters = parameters != NodeList::none;
    if (is_plain()) {
      items(has_parameters ? " " : "", parameters, " ", " =");
      return body(result);
    }
    out_ << " : " << types_.scheme(scheme) << " =";
    if (!has_parameters) return body(result);
    indented([&] { function(parameters, result); });
  }

  void print(NodeId /*id*/, node::ClassDec type_class) {
    phrase({{"class ", type_class.variable}}, " : ");
    declared_name(type_class.symbol);
    if (type_class.superclasses != NodeId::none) phrase({{" <= ", type_class.superclasses}});
    members(type_class.methods);
  }

  void print(NodeId /*id*/, node::InstanceDec instance) {
    phrase({{"inst ", instance.type_name}}, " : ");
    if (instance.sorts != NodeList::none) items("(", instance.sorts, ", ", ") ");
    expression(instance.class_name);
    with_own_type_variables([&] {
      // Names the arguments 'a and 'b, in the order of their sorts.
      types_.type(annotations_.type_of(instance.type_name));
      members(instance.methods);
    });
  }

  void members(NodeList methods) {
    if (methods == NodeList::none) return;
    out_ << " where";
    indented([&] {
      each_of(
          methods, [&] { new_line(), out_ << "and "; }, [&](NodeId method) { expression(method); });
    });
  }

  void print(NodeId /*id*/, node::Signature signature) {
    declared_name(signature.symbol);
    phrase({{" : ", signature.annotation}});
  }

  void print(NodeId id, node::Method method) {
    used_name(id, method.name);
    defining(annotations_.type_of(id), method.parameters, method.body);
  }

  void print(NodeId /*id*/, node::Sort sort) {
    const bool is_one_class = tree_[sort.classes].size() == 1;
    items(is_one_class ? "" : "{", sort.classes, ", ", is_one_class ? "" : "}");
  }

  void print(NodeId /*id*/, node::AbstractType declaration) {
    out_ << "type ";
    declared_name(declaration.symbol);
    out_ << ' ' << declaration.arity;
  }

  void print(NodeId /*id*/, node::Scheme scheme) {
    items("forall ", scheme.quantifiers, " ", ". ");
    expression(scheme.body);
  }

  void print(NodeId /*id*/, node::Quantifier quantifier) {
    out_ << tree_[quantifier.name];
    if (quantifier.sort != NodeId::none) phrase({{" : ", quantifier.sort}});
  }

  void print(NodeId /*id*/, node::TypeArguments arguments) { items("(", arguments.items, ", ", ")"); }
  void print(NodeId id, node::ClassName type_class) { used_name(id, type_class.name); }
  void print(NodeId id, node::TypeName written) { used_name(id, written.name); }
  void print(NodeId /*id*/, node::TypeVariable variable) { out_ << tree_[variable.name]; }

  void print(NodeId /*id*/, node::TypeApply applied) {
    expression(applied.argument, {Precedence::Atom});
    phrase({{" ", applied.type_name}});
  }

  void print(NodeId /*id*/, node::TypeOperation operation) {
    const OperatorFacts& facts = facts_of(operation.op);
    expression(operation.left, {tighter(facts.precedence)});
    out_ << ' ' << facts.spelling << ' ';
    expression(operation.right, {facts.groups_right ? facts.precedence : tighter(facts.precedence)});
  }
};

}  // namespace

void print_ml(const PrintJob& job, NodeId id) { MlPrinter(job).expression(id); }

}  // namespace tigc
