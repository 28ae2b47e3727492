// The typing rules for Tiger's expressions. `e : t` in a comment is a premise; docs/tiger.md has the table.

#include <algorithm>

#include "sema/tiger/checker.hpp"

namespace tigc {

void check_tiger(Compilation& compilation, CallGraph calls) {
  TigerChecker(compilation, std::move(calls)).run();
}

TigerChecker::TigerChecker(Compilation& compilation, CallGraph calls)
    : compilation_(compilation),
      tree_(compilation.tree),
      dialect_(compilation.dialect),
      annotations_(compilation.annotations),
      types_(annotations_.types),
      sorts_(annotations_.classes.add_tiger_classes(
          {dialect_.unit_equality, dialect_.nil_references, dialect_.floats})),
      constraints_(compilation),
      solver_(constraints_.solver()),
      errors_(compilation, constraints_),
      calls_(std::move(calls)) {
  std::sort(calls_.begin(), calls_.end());
}

void TigerChecker::run() {
  declare_library(tree_.preludes.front());
  for (const NodeId prelude : std::span(tree_.preludes).subspan(1)) infer(prelude);
  if (Trace* trace = constraints_.trace()) trace->start();
  const TypeId program = infer(tree_.root);
  if (dialect_.int_program) require(tree_.root, tree_.root, program, TypeId::integer);
  if (solver_.is_exhausted()) return;
  solver_.leave_level();
  settle_accesses();
  reject_untyped_nils();
  if (dialect_.typed_nil) courses_.reject_loose_nils();
  if (!dialect_.unit_variables) courses_.reject_unit_variables();
  if (compilation_.is_accepted()) default_to_int();
}

TypeId TigerChecker::infer(NodeId id) {
  if (constraints_.is_supposed(id)) [[unlikely]] {
    return annotations_.set_type(id, constraints_.suppose([this](NodeId part) { return infer(part); }));
  }
  return annotations_.set_type(id, apply_rule(id));
}

TypeId TigerChecker::apply_rule(NodeId id) {
  switch (tree_.kind(id)) {
    case NodeKind::WideInteger:
    case NodeKind::Integer: return TypeId::integer;
    case NodeKind::String: return TypeId::string;
    case NodeKind::Unit: return TypeId::unit;
    case NodeKind::Break: return annotations_.loop_of(id) != NodeId::none ? TypeId::unit : TypeId::error;
    case NodeKind::Nil: return nil_rule(id);
    case NodeKind::Variable: return var_rule(id);
    case NodeKind::Field: return field_rule(id);
    case NodeKind::Index: return index_rule(id);
    case NodeKind::Negate: return dialect_.floats ? floats_.negate_rule(id) : negate_rule(id);
    case NodeKind::Binary: return op_rule(id);
    case NodeKind::Assign: return assign_rule(id);
    case NodeKind::Sequence: return seq_rule(id, tree_.get<node::Sequence>(id).items);
    case NodeKind::Program: return seq_rule(id, tree_.get<node::Program>(id).items);
    case NodeKind::If: return if_rule(id);
    case NodeKind::While: return while_rule(id);
    case NodeKind::For: return for_rule(id);
    case NodeKind::Call: return dialect_.overloads ? overloads_.call_rule(id) : call_rule(id);
    case NodeKind::Let: return let_rule(id);
    case NodeKind::NewRecord: return record_rule(id);
    case NodeKind::NewArray: return array_rule(id);
    case NodeKind::Float: return TypeId::floating;
    case NodeKind::NewObject: return objects_.new_rule(id);
    case NodeKind::MethodCall: return objects_.send_rule(id);
    case NodeKind::Judgement: return judgement_rule(id);
    default: declare(tree_.get<node::Declarations>(id).declarations); return TypeId::unit;
  }
}

/// A procedure that returns a value, or uses its own, has one fault: its result type was forgotten.
/// From then on that type fits everything.
void TigerChecker::reject(const Mismatch& equation) {
  errors_.premise(equation);
  const bool is_own_result =
      tree_.is<node::Call>(equation.place) && equation.found == TypeId::unit &&
      tree_.span(tree_[annotations_.binding_of(equation.place)].node).contains(tree_.span(equation.place));
  const NodeId suspect = is_own_result ? tree_[annotations_.binding_of(equation.place)].node : equation.rule;
  if (tree_.is<node::FunDec>(suspect) && tree_.get<node::FunDec>(suspect).annotation == NodeId::none) {
    types_[type_of(declared_by(tree_, suspect))].second = TypeId::error;
  }
}

/// After a fault nothing says what type an operand should have, but it may hold faults of its own.
void TigerChecker::skip(NodeId unchecked) { constraints_.abandon(infer(unchecked)); }

/// Nil: some record type, which its context may name.
TypeId TigerChecker::nil_rule(NodeId id) {
  return dialect_.nil_is_unit ? TypeId::unit : constraints_.fresh(id, sorts_.record);
}

/// Var: G(x) = t. Functions are not values.
TypeId TigerChecker::var_rule(NodeId id) {
  const SymbolId symbol = annotations_.binding_of(id);
  if (symbol == SymbolId::none) return TypeId::error;
  if (tree_[symbol].kind == NodeKind::FunDec) return errors_.not_a_variable(id);
  return type_of(symbol);
}

/// Neg: e : int.
TypeId TigerChecker::negate_rule(NodeId id) {
  return expect(id, tree_.get<node::Negate>(id).operand, TypeId::integer) ? TypeId::integer : TypeId::error;
}

TypeId TigerChecker::op_rule(NodeId id) {
  const auto operation = tree_.get<node::Binary>(id);
  if (dialect_.floats && operation.op <= Operator::Divide) return floats_.arithmetic_rule(id);
  return is_comparison(operation.op) ? comparison_rule(id, operation) : arithmetic_rule(id, operation);
}

/// Op, for + - * / & |: e1 : int, e2 : int. Two strings joined with + are one mistake, not two.
TypeId TigerChecker::arithmetic_rule(NodeId id, node::Binary operation) {
  if (expect(id, operation.left, TypeId::integer)) {
    return expect(id, operation.right, TypeId::integer) ? TypeId::integer : TypeId::error;
  }
  skip(operation.right);
  return TypeId::error;
}

/// Op, for comparisons: e1 : t, e2 : t, and t is in class Eq or Ord.
TypeId TigerChecker::comparison_rule(NodeId id, node::Binary operation) {
  TypeId left = infer(operation.left);
  TypeId right = infer(operation.right);
  if (dialect_.floats) floats_.balance(operation, left, right);
  if (dialect_.nil_references && courses_.rejects_order_of_nil(id, left, right)) return TypeId::integer;
  const SortId sort = is_equality(operation.op) ? sorts_.eq : sorts_.ord;
  if (require(id, operation.right, right, left) && !constraints_.constrain(id, left, sort)) {
    errors_.missing_instance(id);
  }
  return TypeId::integer;
}

/// Assign: the target : t, e : t. Only its loop changes a loop index.
TypeId TigerChecker::assign_rule(NodeId id) {
  const auto [target, value] = tree_.get<node::Assign>(id);
  if (tree_.is<node::Variable>(target)) {
    const NodeKind declaration = tree_[annotations_.binding_of(target)].kind;
    if (declaration == NodeKind::For) errors_.assigned_loop_index(id);
    if (declaration == NodeKind::Receiver) objects_.reject_assignment_to_self(id);
  }
  expect(id, value, infer(target));
  return TypeId::unit;
}

/// Seq: each item but the last : unit, unless the dialect lets values be discarded. The last gives the type.
TypeId TigerChecker::seq_rule(NodeId id, NodeList items) {
  const std::span<const NodeId> all = tree_[items];
  if (all.empty()) return TypeId::unit;
  for (const NodeId item : all.first(all.size() - 1)) {
    const TypeId type = infer(item);
    if (!dialect_.discard_values && !tree_.is<node::Declarations>(item)) {
      require(id, item, type, TypeId::unit);
    } else if (dialect_.warnings && types_.find(type) == TypeId::integer) {
      errors_.discarded_comparison(item);
    }
  }
  const TypeId last = infer(all.back());
  return dialect_.break_voids_sequence && courses_.is_left_by_break(id) ? TypeId::unit : last;
}

/// If: e0 : int, e1 : t, e2 : t. With no else, t is unit.
TypeId TigerChecker::if_rule(NodeId id) {
  const auto [condition, then_branch, else_branch] = tree_.get<node::If>(id);
  expect(id, condition, TypeId::integer);
  if (else_branch == NodeId::none) {
    return expect(id, then_branch, TypeId::unit) ? TypeId::unit : TypeId::error;
  }
  const TypeId first = infer(then_branch);
  const TypeId second = infer(else_branch);
  const TypeId type = dialect_.objects ? objects_.join(first, second) : first;
  return require(id, else_branch, dialect_.objects ? objects_.upcast(second, type) : second, type)
             ? type
             : TypeId::error;
}

/// While: e0 : int, e1 : unit.
TypeId TigerChecker::while_rule(NodeId id) {
  const auto [condition, body] = tree_.get<node::While>(id);
  expect(id, condition, TypeId::integer);
  expect(id, body, TypeId::unit);
  return TypeId::unit;
}

/// For: both bounds : int, and the body : unit in G, i : int.
TypeId TigerChecker::for_rule(NodeId id) {
  const auto [index, low, high, body] = tree_.get<node::For>(id);
  expect(id, low, TypeId::integer);
  expect(id, high, TypeId::integer);
  type_of(index) = TypeId::integer;
  expect(id, body, TypeId::unit);
  return TypeId::unit;
}

/// Call: G(f) = (t1..tn) -> t, and each ei : ti.
TypeId TigerChecker::call_rule(NodeId id) {
  const SymbolId callee = annotations_.binding_of(id);
  const bool is_variable = callee != SymbolId::none && tree_[callee].kind != NodeKind::FunDec;
  return apply_signature(id, is_variable ? errors_.not_a_function(id) : constraints_.type_at(id, callee));
}

TypeId TigerChecker::apply_signature(NodeId call, TypeId signature) {
  const std::span<const NodeId> arguments = tree_[as_call(tree_, call).arguments];
  const SymbolId callee = annotations_.binding_of(call);
  if (signature == TypeId::error || parameter_count(callee) != arguments.size()) {
    if (signature != TypeId::error) errors_.argument_count(call, parameter_count(callee));
    for (const NodeId argument : arguments) skip(argument);
    return TypeId::error;
  }
  const NodeId* argument = arguments.data();
  bool all_fit = true;
  types_.for_each_parameter(signature,
                            [&](TypeId parameter) { all_fit &= expect(call, *argument++, parameter); });
  return all_fit ? types_[signature].second : TypeId::error;
}

/// Let: the declarations give D, and e : t in G, D.
TypeId TigerChecker::let_rule(NodeId id) {
  const auto [declarations, body] = tree_.get<node::Let>(id);
  const size_t outer_overloads = overloads_.mark();
  declare(declarations);
  const TypeId type = infer(body);
  if (dialect_.overloads) overloads_.leave(outer_overloads);
  if (dialect_.break_voids_sequence && courses_.is_left_by_break(body)) return TypeId::unit;
  return dialect_.types_escape ? type : courses_.confine(id, type);
}

/// Record: T is {f1 : t1, ..., fn : tn}, the same fields are given in the same order, and each ei : ti.
TypeId TigerChecker::record_rule(NodeId id) {
  const auto [name, values] = tree_.get<node::NewRecord>(id);
  TypeId record = named_type(name);
  if (types_[record].kind != TypeKind::Record) {
    record = errors_.wrong_kind(id, name, record, TypeKind::Record);
  }
  const bool is_record = record != TypeId::error;
  if (is_record &&
      !std::ranges::equal(tree_[values], types_.fields(record), [&](NodeId value, RecordField field) {
        return tree_.get<node::FieldValue>(value).name == field.name;
      })) {
    errors_.wrong_fields(id, record);
  }
  for (const NodeId given : tree_[values]) {
    const auto [field_name, value] = tree_.get<node::FieldValue>(given);
    const RecordField* field = is_record ? types_.find_field(record, field_name) : nullptr;
    expect(given, value, field != nullptr ? field->type : TypeId::error);
  }
  return record;
}

/// Array: T is array of t, the size : int, and the initial value : t.
TypeId TigerChecker::array_rule(NodeId id) {
  const auto [name, size, initial] = tree_.get<node::NewArray>(id);
  TypeId array = named_type(name);
  if (types_[array].kind != TypeKind::Array) array = errors_.wrong_kind(id, name, array, TypeKind::Array);
  expect(id, size, TypeId::integer);
  expect(id, initial, array == TypeId::error ? array : types_.nominal(array).element);
  return array;
}

/// Field: e is a record with a field x : t.
TypeId TigerChecker::field_rule(NodeId id) {
  const NodeId record = tree_.get<node::Field>(id).record;
  return access(id, record, infer(record));
}

/// Index: e0 is an array of t, and e1 : int.
TypeId TigerChecker::index_rule(NodeId id) {
  const auto [array, index] = tree_.get<node::Index>(id);
  const TypeId element = access(id, array, infer(array));
  expect(id, index, TypeId::integer);
  return element;
}

/// The type of `p.x` or `a[i]`, where the subject's type is known.
TypeId TigerChecker::select(NodeId id, NodeId subject, TypeId known) {
  const TypeKind wanted = tree_.is<node::Field>(id) ? TypeKind::Record : TypeKind::Array;
  if (types_[known].kind == TypeKind::Class && wanted == TypeKind::Record) {
    return objects_.attribute_rule(id, known);
  }
  if (types_[known].kind != wanted) return errors_.wrong_kind(id, subject, known, wanted);
  if (wanted == TypeKind::Array) return types_.nominal(known).element;

  const NameId name = tree_.get<node::Field>(id).name;
  const RecordField* field = types_.find_field(known, name);
  if (field == nullptr) return errors_.unknown_field(id, name, known);
  annotations_.set_referent(id, field - types_.fields(known).data());
  return field->type;
}

}  // namespace tigc
