#pragma once

#include <unordered_map>

#include "ir/ir.hpp"
#include "tree/walk.hpp"

namespace tigc::ir {

/// From the annotated tree to three-address code. It looks up no name and infers no type.
class Lowering {
 public:
  explicit Lowering(const Compilation& compilation)
      : compilation_(compilation), tree_(compilation.tree), annotations_(compilation.annotations) {
    module_.source = &compilation;
    homes_.extend_to(tree_.next_symbol());
    function_ids_.extend_to(tree_.next_symbol());
  }

  Module run();

 private:
  using Role = SlotFacts::Role;

  /// Where a variable or a dictionary lives.
  struct Home {
    FunctionId function;
    Slot slot;
  };

  Function& function() { return module_.functions[current_]; }
  Slot temporary(TypeId type) { return function().slots.add({.type = type}); }
  uint32_t new_label() { return ++function().label_count; }

  Slot emit(NodeId origin, Instruction instruction) {
    instruction.origin = origin;
    function().code.push_back(instruction);
    return instruction.result;
  }
  /// Emits an instruction that computes the value of a node.
  Slot compute(NodeId id, Instruction instruction) {
    instruction.result = temporary(annotations_.type_of(id));
    return emit(id, instruction);
  }
  Slot integer(NodeId origin, int32_t value) {
    return emit(
        origin,
        {.opcode = Opcode::Integer, .result = temporary(TypeId::integer), .n = static_cast<uint32_t>(value)});
  }
  Slot int_operation(NodeId origin, Slot a, Operator op, Slot b) {
    const Opcode opcode = is_comparison(op) ? Opcode::Compare : Opcode::Arithmetic;
    return emit(origin, {.opcode = opcode, .op = op, .result = temporary(TypeId::integer), .a = a, .b = b});
  }
  void label(NodeId origin, uint32_t number) { emit(origin, {.opcode = Opcode::Label, .n = number}); }
  void jump(NodeId origin, uint32_t target) { emit(origin, {.opcode = Opcode::Jump, .n = target}); }
  void jump_if_zero(NodeId origin, Slot a, uint32_t target) {
    emit(origin, {.opcode = Opcode::JumpIfZero, .a = a, .n = target});
  }

  Slot load(NodeId origin, Home home) {
    SlotFacts& variable = module_.functions[home.function].slots[home.slot];
    if (home.function != current_) variable.is_captured = true;
    const Slot result =
        function().slots.add({.is_dictionary = variable.is_dictionary, .type = variable.type});
    return emit(origin, {.opcode = Opcode::Load,
                         .result = result,
                         .c = home.slot,
                         .n = module_.functions[home.function].depth});
  }
  void store(NodeId origin, Home home, Slot a) {
    if (home.function != current_) module_.functions[home.function].slots[home.slot].is_captured = true;
    emit(origin,
         {.opcode = Opcode::Store, .a = a, .c = home.slot, .n = module_.functions[home.function].depth});
  }

  Home add_variable(FunctionId owner, SymbolId symbol, Role role) {
    const SlotFacts facts{role, false, annotations_.symbols[symbol].escapes != 0,
                          annotations_.type_of(symbol), symbol};
    return homes_[symbol] = {owner, module_.functions[owner].slots.add(facts)};
  }

  // lower_expressions.cpp
  Slot lower(NodeId id);
  Slot value(NodeId id);
  Slot last_of(NodeList items);
  Slot lower(NodeId id, node::Program program);
  Slot lower(NodeId id, node::Sequence sequence);
  Slot unless_voided(NodeId id, Slot last);
  Slot lower(NodeId id, node::WideInteger literal);
  Slot lower(NodeId id, node::Float literal);
  Slot lower(NodeId id, node::Integer literal);
  Slot lower(NodeId id, node::String literal);
  Slot lower(NodeId id, node::Nil nil);
  Slot lower(NodeId id, node::Variable variable);
  Slot lower(NodeId id, node::Negate negation);
  Slot lower(NodeId id, node::Field field);
  Slot lower(NodeId id, node::Index element);
  uint32_t place_of(NodeId field);
  Slot initialise_each(NodeId id, node::NewArray array);
  Slot lower(NodeId id, node::NewArray array);
  Slot lower(NodeId id, node::NewRecord record);
  Slot lower(NodeId id, node::Binary operation);
  Instruction resolved(NodeId origin, TypeId type, Instruction instruction);
  Slot dictionary(NodeId origin, TypeId at);
  Slot short_circuit(NodeId id, node::Binary operation);
  template <class Then, class Else>
  Slot choose(NodeId id, NodeId condition, Then then_value, Else else_value);
  Slot lower(NodeId id, node::If choice);
  Slot lower(NodeId id, node::Assign assignment);
  Slot lower(NodeId id, node::While loop);
  Slot lower(NodeId id, node::For loop);
  Slot lower(NodeId id, node::Break exit);
  Slot lower(NodeId id, node::Call call);

  // lower_declarations.cpp
  Slot lower(NodeId id, node::Let let);
  Slot lower(NodeId id, node::Declarations run);
  void declare(NodeList declarations);
  void declare_function(NodeId id, FunctionId parent);
  void define_function(NodeId id);
  void call_main();

  // lower_objects.cpp
  Slot lower(NodeId id, node::NewObject object);
  Slot lower(NodeId id, node::MethodCall call);
  void declare_classes(Group types);
  ClassIndex class_of(TypeId type);
  void define_initialiser(ClassIndex index, NodeList members);
  void initialise(NodeId origin, ClassIndex index, Slot object);
  bool declares_class(NodeId after, NodeId last);
  void call_round(NodeId loop, NodeId body, Slot index);

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  Module module_{};
  FunctionId current_ = FunctionId::none;
  Table<SymbolId, Home> homes_;
  Table<SymbolId, FunctionId> function_ids_;  ///< A library function gets one at its first call.
  std::unordered_map<TypeId, Home> dictionaries_;
  std::unordered_map<NodeId, uint32_t>
      exits_;  ///< The label after each loop, in the function that holds its body.
  std::unordered_map<TypeId, ClassIndex> classes_;
  Table<NodeId, NodeId> latest_class_;  ///< The last class that is defined up to each node.
};

}  // namespace tigc::ir
