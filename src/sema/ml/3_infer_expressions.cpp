// The typing rules for ML's expressions. A comment gives a rule's equations; docs/ml.md has the table.

#include "sema/ml/checker.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

struct OperatorType {
  TypeId operands;
  TypeId result;
};

OperatorType monomorphic_type_of(Operator op) {
  if (op == Operator::AndAlso || op == Operator::OrElse) return {TypeId::boolean, TypeId::boolean};
  if (op == Operator::Concat) return {TypeId::string, TypeId::string};
  return {TypeId::integer, is_comparison(op) ? TypeId::boolean : TypeId::integer};
}

}  // namespace

void check_ml(Compilation& compilation) { MlChecker(compilation).run(); }

MlChecker::MlChecker(Compilation& compilation)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      types_(annotations_.types),
      classes_(annotations_.classes),
      constraints_(compilation),
      solver_(constraints_.solver()),
      errors_(compilation, constraints_) {
  // Each use of a polymorphic name makes types, and regrowing their table is dear.
  types_.reserve(2 * size_t{index_of(tree_.next_node())});
}

void MlChecker::run() {
  for (const NodeId prelude : tree_.preludes) check_items(prelude);
  if (Trace* trace = constraints_.trace()) trace->start();
  annotations_.set_type(tree_.root, check_items(tree_.root));
}

TypeId MlChecker::check_items(NodeId program) {
  TypeId type = TypeId::unit;
  for (const NodeId item : tree_[tree_.get<node::Program>(program).items]) {
    if (!type_variables_.empty()) type_variables_ = {};
    switch (tree_.kind(item)) {
      case NodeKind::BuiltinType: break;
      case NodeKind::Signature: signature_rule(item, NameId::none, SortId::none); break;
      case NodeKind::Definition: definition_rule(item); break;
      case NodeKind::ClassDec: class_rule(item); break;
      case NodeKind::InstanceDec: instance_rule(item); break;
      case NodeKind::AbstractType: constructor_rule(item); break;
      default:
        solver_.enter_level();
        type = is_judgement(tree_.kind(item)) ? decide(item) : infer(item);
        solver_.leave_level();
        solver_.keep_monomorphic(type);
        reject_ambiguous(item);
    }
  }
  return type;
}

TypeId MlChecker::infer(NodeId id) {
  if (constraints_.is_supposed(id)) [[unlikely]] {
    return annotations_.set_type(id, constraints_.suppose([this](NodeId part) { return infer(part); }));
  }
  return annotations_.set_type(id, apply_rule(id));
}

TypeId MlChecker::apply_rule(NodeId id) {
  switch (tree_.kind(id)) {
    case NodeKind::Integer: return TypeId::integer;
    case NodeKind::String: return TypeId::string;
    case NodeKind::Boolean: return TypeId::boolean;
    case NodeKind::Unit: return TypeId::unit;
    case NodeKind::Variable: return constraints_.type_at(id, annotations_.binding_of(id));
    case NodeKind::Negate:
      expect(id, tree_.get<node::Negate>(id).operand, TypeId::integer, "the operand of `-`");
      return TypeId::integer;
    case NodeKind::Binary: return op_rule(id);
    case NodeKind::If: return if_rule(id);
    case NodeKind::Lambda:
      return abs_rule(tree_.get<node::Lambda>(id).parameters, tree_.get<node::Lambda>(id).body);
    case NodeKind::Apply: return app_rule(id);
    case NodeKind::LetIn: return let_rule(id);
    case NodeKind::Pair: return pair_rule(id);
    case NodeKind::List: return list_rule(id);
    case NodeKind::Match: return match_rule(id);
    default: return ascription_rule(id);
  }
}

bool MlChecker::expect(NodeId rule, NodeId child, TypeId expected, std::string_view what, NodeId demander) {
  return require({rule, child, infer(child), expected, demander}, what);
}

bool MlChecker::require(const Mismatch& equation, std::string_view what, Code code) {
  if (constraints_.equate(equation.rule, equation.place, equation.found, equation.expected)) return true;
  errors_.mismatch(equation, what, code);
  return false;
}

/// After a definition: a constrained variable in neither its type nor the environment can never be settled.
void MlChecker::reject_ambiguous(NodeId rule) {
  for (const TypeId variable : solver_.take_ambiguous()) {
    // After any other fault, the equation that would have settled it may be the one that failed.
    if (compilation_.diagnostics.error_count() > ambiguities_) return;
    ++ambiguities_;
    errors_.ambiguous(rule, variable);
  }
}

/// Op: each operand's type = the operator's. `=` and `::` take any one type.
TypeId MlChecker::op_rule(NodeId id) {
  const auto [op, left, right] = tree_.get<node::Binary>(id);
  if (is_equality(op)) {
    expect(id, right, infer(left), "the right side of this comparison", left);
    return TypeId::boolean;
  }
  if (op == Operator::Cons) {
    const TypeId list = types_.make(TypeKind::List, infer(left));
    return expect(id, right, list, "the right side of `::`", left) ? list : TypeId::error;
  }
  const auto [operands, result] = monomorphic_type_of(op);
  const bool left_fits = expect(id, left, operands, "this operand");
  const bool right_fits = expect(id, right, left_fits ? operands : TypeId::error, "this operand");
  return left_fits && right_fits ? result : TypeId::error;
}

/// If: t1 = bool, t2 = t3.
TypeId MlChecker::if_rule(NodeId id) {
  const auto [condition, then_branch, else_branch] = tree_.get<node::If>(id);
  expect(id, condition, TypeId::boolean, "the condition of `if`");
  const TypeId type = infer(then_branch);
  const Mismatch branches{id, else_branch, infer(else_branch), type, then_branch};
  return require(branches, "the `else` branch", Code::BranchMismatch) ? type : TypeId::error;
}

/// Abs: with x : a fresh, the type is a -> t.
TypeId MlChecker::abs_rule(NodeList parameters, NodeId body) {
  assume(parameters);
  return arrows(parameters, infer(body));
}

void MlChecker::assume(NodeList parameters) {
  for (const NodeId parameter : tree_[parameters]) {
    const auto [symbol, annotation] = tree_.get<node::Parameter>(parameter);
    if (type_of(symbol) != TypeId::none) continue;
    type_of(symbol) = annotation != NodeId::none ? written_type(annotation) : constraints_.assume(parameter);
  }
}

TypeId MlChecker::arrows(NodeList parameters, TypeId result) {
  const std::span<const NodeId> all = tree_[parameters];
  for (auto parameter = all.rbegin(); parameter != all.rend(); ++parameter) {
    result = arrow(type_of(tree_.get<node::Parameter>(*parameter).symbol), result);
  }
  return result;
}

/// App: t1 = t2 -> a, with a fresh.
TypeId MlChecker::app_rule(NodeId id) {
  const auto [function, argument] = tree_.get<node::Apply>(id);
  const TypeId callee = infer(function);
  const TypeId given = infer(argument);
  if (types_.find(callee) == TypeId::error) return TypeId::error;
  if (const std::optional<TypeId> result = constraints_.apply(id, argument, callee, given)) return *result;
  errors_.application(id, callee, given);
  return TypeId::error;
}

/// Let: the body's type, in G with the definition.
TypeId MlChecker::let_rule(NodeId id) {
  const auto [definition, body] = tree_.get<node::LetIn>(id);
  definition_rule(definition);
  return infer(body);
}

/// Def: x gets e's type, generalised under poly.
void MlChecker::definition_rule(NodeId id) {
  const auto [symbol, is_recursive, parameters, body, scheme] = tree_.get<node::Definition>(id);
  solver_.enter_level();
  const TypeId type = scheme != NodeId::none ? stated_rule(id)
                      : is_recursive         ? rec_rule(id)
                                             : abs_rule(parameters, body);
  type_of(symbol) = type;
  solver_.leave_level();

  if (compilation_.dialect.inference == Inference::Poly || !quantifiers_of(tree_, scheme).empty()) {
    constraints_.generalise({&symbol, 1});
  } else {
    solver_.keep_monomorphic(type);
  }
  reject_ambiguous(id);
}

/// Rec: x : a fresh inside e, and a = t. The arrows of t are known before its body is checked, so that a
/// wrong recursive call fails where it stands. A trace does without that, and shows the textbook's one
/// equation.
TypeId MlChecker::rec_rule(NodeId id) {
  const auto definition = tree_.get<node::Definition>(id);
  const TypeId inside = type_of(definition.symbol) = constraints_.assume(id);
  NodeId blamed = id;
  if (constraints_.trace() == nullptr) {
    blamed = definition.body;
    constraints_.equate(id, id, function_shape(definition.parameters, blamed), inside);
  }
  const TypeId type = abs_rule(definition.parameters, definition.body);
  return require({id, blamed, type, inside}, "by its own uses, this definition") ? type : TypeId::error;
}

/// a1 -> ... -> an -> b, for these parameters and those of the `fun`s that follow. Moves `body` past those.
TypeId MlChecker::function_shape(NodeList parameters, NodeId& body) {
  assume(parameters);
  if (!tree_.is<node::Lambda>(body)) return arrows(parameters, constraints_.fresh(body));
  const auto lambda = tree_.get<node::Lambda>(body);
  body = lambda.body;
  return arrows(parameters, function_shape(lambda.parameters, body));
}

/// Pair: the type is t1 * t2.
TypeId MlChecker::pair_rule(NodeId id) {
  const auto [left, right] = tree_.get<node::Pair>(id);
  const TypeId first = infer(left);
  return types_.make(TypeKind::Pair, first, infer(right));
}

/// List: each element's type = the first's.
TypeId MlChecker::list_rule(NodeId id) {
  const std::span<const NodeId> items = tree_[tree_.get<node::List>(id).items];
  if (items.empty()) return types_.make(TypeKind::List, constraints_.fresh(id));
  const TypeId element = infer(items.front());
  for (const NodeId item : items.subspan(1)) expect(id, item, element, "this element", items.front());
  return types_.make(TypeKind::List, element);
}

/// Match: t = a + b, t1 = a -> c, t2 = b -> c, with a, b and c fresh.
TypeId MlChecker::match_rule(NodeId id) {
  const auto [subject, left, right] = tree_.get<node::Match>(id);
  const TypeId a = constraints_.fresh(id);
  const TypeId b = constraints_.fresh(id);
  const TypeId c = constraints_.fresh(id);
  expect(id, subject, types_.make(TypeKind::Sum, a, b), "what `match` takes apart");
  expect(id, left, arrow(a, c), "the first branch");
  return expect(id, right, arrow(b, c), "the second branch") ? c : TypeId::error;
}

/// Annot: e's type = the written one.
TypeId MlChecker::ascription_rule(NodeId id) {
  const auto [value, annotation] = tree_.get<node::Ascription>(id);
  const TypeId written = written_type(annotation);
  expect(id, value, written, "this expression", annotation);
  return written;
}

}  // namespace tigc
