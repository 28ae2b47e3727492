// Lowers classes. Each gets an initialiser, and a function for each of its methods.

#include <algorithm>

#include "ir/lowering.hpp"

namespace tigc::ir {
namespace {

NodeList members_of(const Tree& tree, NodeId declaration) {
  return tree.get<node::ClassType>(tree.get<node::TypeDec>(declaration).definition).members;
}

}  // namespace

Slot Lowering::lower(NodeId id, node::NewObject /*object*/) {
  const ClassIndex index = class_of(annotations_.type_of(id));
  const Slot object = compute(id, {.opcode = Opcode::NewObject, .n = index_of(index)});
  initialise(id, index, object);
  return object;
}

Slot Lowering::lower(NodeId id, node::MethodCall call) {
  std::vector<Slot> arguments{value(call.receiver)};
  for (const NodeId argument : tree_[call.arguments]) arguments.push_back(value(argument));
  const Instruction send{.opcode = Opcode::Send,
                         .n = index_of(function_ids_[annotations_.binding_of(id)]),
                         .list = module_.lists.add(arguments)};
  return annotations_.type_of(id) == TypeId::unit ? emit(id, send) : compute(id, send);
}

void Lowering::initialise(NodeId origin, ClassIndex index, Slot object) {
  const FunctionId initialiser = module_.classes[index].initialiser;
  if (initialiser == FunctionId::none) return;
  emit(origin, {.opcode = Opcode::Call, .n = index_of(initialiser), .list = module_.lists.add({&object, 1})});
}

/// A class gets its row, and its ancestors theirs before it, when it is first mentioned.
ClassIndex Lowering::class_of(TypeId type) {
  std::vector<TypeId> unlisted;
  for (TypeId at = type; at != TypeId::none && !classes_.contains(at);
       at = annotations_.hierarchy.parent_of(at)) {
    unlisted.push_back(at);
  }
  const auto is_attribute = [&](NodeId member) { return tree_.is<node::Attribute>(member); };
  for (; !unlisted.empty(); unlisted.pop_back()) {
    Class row;
    row.type = unlisted.back();
    row.owner = Module::main;
    if (const TypeId parent = annotations_.hierarchy.parent_of(row.type); parent != TypeId::none) {
      const NodeList members = members_of(tree_, tree_[compilation_.maker_of(row.type)].node);
      row.parent = classes_.at(parent);
      row.owner = current_;
      row.size = module_.classes[row.parent].size +
                 static_cast<uint32_t>(std::ranges::count_if(tree_[members], is_attribute));
    }
    classes_[unlisted.back()] = module_.classes.add(std::move(row));
  }
  return classes_.at(type);
}

/// Any body may mention any class of the group, so all functions are declared before one is defined.
void Lowering::declare_classes(Group types) {
  std::vector<std::pair<ClassIndex, NodeList>> declared;
  for (const NodeId id : types) {
    const auto [symbol, definition] = tree_.get<node::TypeDec>(id);
    if (!tree_.is<node::ClassType>(definition)) continue;
    const auto [index, members] =
        declared.emplace_back(class_of(annotations_.type_of(symbol)), members_of(tree_, id));
    Function initialiser;
    initialiser.symbol = initialiser.member_of = symbol;
    initialiser.parent = current_;
    initialiser.depth = function().depth + 1;
    initialiser.parameter_count = 1;
    initialiser.result = TypeId::unit;
    initialiser.slots.add({.role = Role::Parameter, .type = annotations_.type_of(symbol)});
    module_.classes[index].initialiser = module_.functions.add(std::move(initialiser));
    for (const NodeId member : tree_[members]) {
      if (!tree_.is<node::MethodDec>(member)) continue;
      declare_function(member, current_);
      const FunctionId method = function_ids_[declared_by(tree_, member)];
      module_.functions[method].member_of = symbol;
      module_.classes[index].methods.push_back(method);
    }
  }
  for (const auto& [index, members] : declared) {
    define_initialiser(index, members);
    for (const NodeId member : tree_[members]) {
      if (tree_.is<node::MethodDec>(member)) define_function(member);
    }
  }
}

/// The ancestors' attributes come first, and then the class's own, in source order.
void Lowering::define_initialiser(ClassIndex index, NodeList members) {
  const FunctionId outer = std::exchange(current_, module_.classes[index].initialiser);
  const NodeId declaration = tree_[function().symbol].node;
  const Slot object = load(declaration, {current_, Slot{1}});
  initialise(declaration, module_.classes[index].parent, object);
  for (const NodeId member : tree_[members]) {
    if (!tree_.is<node::Attribute>(member)) continue;
    const auto attribute = tree_.get<node::Attribute>(member);
    emit(member, {.opcode = Opcode::SetField,
                  .a = object,
                  .b = value(attribute.value),
                  .n = annotations_.attribute_places.at(attribute.symbol)});
  }
  emit(declaration, {.opcode = Opcode::Return});
  current_ = outer;
}

/// Whether one of the nodes after `after`, up to `last`, is a class.
bool Lowering::declares_class(NodeId after, NodeId last) {
  while (latest_class_.next_id() <= last) {
    const NodeId next = latest_class_.next_id();
    latest_class_.add(tree_.is<node::ClassType>(next) ? next : latest_class_[NodeId{index_of(next) - 1}]);
  }
  return latest_class_[last] > after;
}

/// An object keeps the variables around its class, and each round of a loop has its own. So a body that
/// declares a class becomes a function of the loop's index, which gives 0 after a `break`.
void Lowering::call_round(NodeId loop, NodeId body, Slot index) {
  Function round;
  round.parent = current_;
  round.depth = function().depth + 1;
  round.parameter_count = index == Slot::none ? 0 : 1;
  round.result = TypeId::integer;
  const uint32_t end = exits_.at(loop);
  const FunctionId callee = module_.functions.add(std::move(round));
  const FunctionId outer = std::exchange(current_, callee);
  if (index != Slot::none) add_variable(callee, declared_by(tree_, loop), Role::Parameter);
  const uint32_t broken = exits_[loop] = new_label();
  lower(body);
  emit(loop, {.opcode = Opcode::Return, .a = integer(loop, 1)});
  label(loop, broken);
  emit(loop, {.opcode = Opcode::Return, .a = integer(loop, 0)});
  current_ = outer;
  const SlotList arguments = module_.lists.add({&index, module_.functions[callee].parameter_count});
  jump_if_zero(loop,
               emit(loop, {.opcode = Opcode::Call,
                           .result = temporary(TypeId::integer),
                           .n = index_of(callee),
                           .list = arguments}),
               end);
}

}  // namespace tigc::ir
