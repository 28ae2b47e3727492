// Lowers the program, its variables and its functions.

#include "ir/lowering.hpp"
#include "support/deep_stack.hpp"

namespace tigc::ir {

Module lower(const Compilation& compilation) {
  Module module{};
  with_stack_for(compilation.tree.depth, [&] { module = Lowering(compilation).run(); });
  return module;
}

Module Lowering::run() {
  current_ = module_.functions.add({});
  function().result = annotations_.type_of(tree_.root);
  for (const NodeId prelude : std::span(tree_.preludes).subspan(1)) lower(prelude);
  const Slot result = lower(tree_.root);
  call_main();
  emit(tree_.root, {.opcode = Opcode::Return, .a = result});
  return std::move(module_);
}

Slot Lowering::lower(NodeId id, node::Let let) {
  declare(let.declarations);
  return unless_voided(id, lower(let.body));
}

Slot Lowering::lower(NodeId /*id*/, node::Declarations run) {
  declare(run.declarations);
  return Slot::none;
}

void Lowering::declare(NodeList declarations) {
  for_each_group(tree_, declarations, [&](NodeKind kind, Group group) {
    if (kind == NodeKind::VarDec) {
      const auto variable = tree_.get<node::VarDec>(group.front());
      const Slot initial = value(variable.value);
      store(group.front(), add_variable(current_, variable.symbol, Role::Local), initial);
    } else if (kind == NodeKind::FunDec) {
      for (const NodeId id : group) declare_function(id, current_);
      for (const NodeId id : group) define_function(id);
    } else if (compilation_.dialect.objects) {
      declare_classes(group);
    }
  });
}

void Lowering::declare_function(NodeId id, FunctionId parent) {
  const node::FunDec declaration = as_function(tree_, id);
  const FunctionId own = function_ids_[declaration.symbol] = module_.functions.add({});
  for (const TypeId variable : annotations_.constrained_variables(declaration.symbol)) {
    module_.functions[own].slots.add({.role = Role::Parameter, .is_dictionary = true, .type = variable});
  }
  if (tree_.is<node::MethodDec>(id)) {
    add_variable(own, declared_by(tree_, tree_.get<node::MethodDec>(id).receiver), Role::Parameter);
  }
  for (const NodeId parameter : tree_[declaration.parameters]) {
    add_variable(own, declared_by(tree_, parameter), Role::Parameter);
  }
  Function& declared = module_.functions[own];
  declared.symbol = declaration.symbol;
  declared.parent = parent;
  declared.depth = module_.functions[parent].depth + 1;
  declared.is_primitive = declaration.body == NodeId::none;
  declared.parameter_count = index_of(declared.slots.next_id()) - 1;
  declared.result = annotations_.result_type_of(declaration.symbol);
}

void Lowering::define_function(NodeId id) {
  const node::FunDec declaration = as_function(tree_, id);
  if (declaration.body == NodeId::none) return;
  const FunctionId outer = std::exchange(current_, function_ids_[declaration.symbol]);
  for (const Slot slot : function().parameters()) {
    if (function().slots[slot].is_dictionary) dictionaries_[function().slots[slot].type] = {current_, slot};
  }
  const Slot result = lower(declaration.body);
  emit(id, {.opcode = Opcode::Return, .a = result});
  current_ = outer;
}

/// An EPITA program that is only declarations starts at `_main`.
void Lowering::call_main() {
  const std::span<const NodeId> items = tree_[tree_.get<node::Program>(tree_.root).items];
  if (items.empty() || !tree_.is<node::Declarations>(items.back())) return;
  SymbolId main = SymbolId::none;
  for_each_group(
      tree_, tree_.get<node::Declarations>(items.back()).declarations, [&](NodeKind kind, Group group) {
        for (const NodeId id : group) {
          if (kind != NodeKind::FunDec || tree_.name_of(declared_by(tree_, id)) != "_main") continue;
          const bool is_overload =
              compilation_.dialect.overloads && tree_.get<node::FunDec>(id).parameters != NodeList::none;
          if (!is_overload) main = declared_by(tree_, id);
        }
      });
  if (main == SymbolId::none || module_.functions[function_ids_[main]].parameter_count > 0) return;
  const TypeId type = module_.functions[function_ids_[main]].result;
  const Slot result = type == TypeId::unit ? Slot::none : temporary(type);
  emit(tree_[main].node, {.opcode = Opcode::Call, .result = result, .n = index_of(function_ids_[main])});
}

}  // namespace tigc::ir
