#pragma once

#include "ir/bytecode/bytecode.hpp"
#include "run/methods.hpp"
#include "run/runtime.hpp"

namespace tigc::ir {

/// Runs bytecode. Calls are frames on a stack of its own, so a program's recursion never touches the
/// processor's, and the collector finds every root in the members below.
class Machine {
 public:
  Machine(const Module& module, const Environment& environment);

  Outcome run();

 private:
  // loop.cpp: the common operations. `Int` is the type at whose width ints wrap.
  Value interpret_at_width();
  template <class Int>
  Value interpret();
  Value& field(const Operation* op, Value record);
  Value& element(const Operation* op, Value array, Value index);
  Value new_record(const Operation* op, Value* frame);
  const Operation* method_for(const Operation* op, Value object);
  Value call_primitive(const Operation* op, Value* frame);

  static BlockKind kind_for(const Operation* op) {
    return op->representation == Representation::Int         ? BlockKind::Numbers
           : op->representation == Representation::Reference ? BlockKind::References
                                                             : BlockKind::Mixed;
  }

  /// Must come before anything that may fail or collect.
  void stand_at(const Operation* op, Value* frame) {
    current_ = op;
    frame_ = frame;
  }

  // operations.cpp: the others, which act on `current_` and `frame_`.
  Representation representation() const;
  Value literal();
  Value arithmetic();
  Value negate();
  Value compare();
  Value compare_strings();
  void print();
  Value new_array();
  Value new_object();
  void enter_kept();
  void borrow();

  // errors.cpp
  [[noreturn]] void fail_on_nil_record(const Operation* op);
  [[noreturn]] void fail_on_nil_receiver(const Operation* op);
  [[noreturn]] void fail_on_index(const Operation* op, Value array, Value index);
  [[noreturn]] void fail_on_steps(const Operation* op);
  [[noreturn]] void fail_on_unknown_primitive() const;
  Outcome failure(Trap trap) const;

  // machine.cpp
  const Site& site() const {
    return bytecode_.sites[static_cast<size_t>(current_ - bytecode_.operations.data())];
  }
  std::string signature_of(const Function& primitive) const;
  Value* grow_stack(size_t frame_start);
  const Operation** grow_calls();
  void mark_roots();

  const Module& module_;
  const Compilation& source_;
  const Environment& environment_;
  const Bytecode bytecode_;
  Runtime runtime_;
  Methods methods_;
  Table<FunctionId, Primitive> primitives_;
  std::vector<Value> literals_;  ///< By the id of each string; 0 until it is first needed.

  BigVector<Value> stack_;
  const Value* last_frame_ = nullptr;  ///< Any function's frame fits if it starts here or before.
  BigVector<const Operation*> calls_;  ///< Room for the calls that have not returned.
  /// For each depth, the index in `stack_` of the enclosing function's frame, or its scope if it is kept.
  std::vector<Value> display_;
  Representation dictionary_{};
  uint64_t steps_left_;
  const Operation* current_ = nullptr;
  Value* frame_ = nullptr;
};

}  // namespace tigc::ir
