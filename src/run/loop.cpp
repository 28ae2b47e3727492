// The interpreter's loop. ir/bytecode/bytecode.hpp says what each operation does.

#include <algorithm>

#include "run/arithmetic.hpp"
#include "run/machine.hpp"

namespace tigc::ir {

inline Value& Machine::field(const Operation* op, Value record) {
  if (record == 0) fail_on_nil_record(op);
  return cells_of(record)[op->c];
}

inline Value& Machine::element(const Operation* op, Value array, Value index) {
  if (array == 0 || static_cast<uint64_t>(index) >= address_in(array)->size) fail_on_index(op, array, index);
  return cells_of(array)[index];
}

inline Value Machine::new_record(const Operation* op, Value* frame) {
  stand_at(op, frame);
  const auto size = static_cast<uint32_t>(op->c);
  Block* record = runtime_.heap.allocate(kind_for(op), size, size);
  const Value* values = frame + op->b;
  for (uint32_t at = 0; at < size; ++at) record->cells()[at] = values[at];
  return reference_to(record);
}

inline const Operation* Machine::method_for(const Operation* op, Value object) {
  if (object == 0) fail_on_nil_receiver(op);
  const Value maker = cells_of(object)[address_in(object)->size - 1];
  return methods_.entry_of(static_cast<ClassIndex>(maker), static_cast<FunctionId>(op->c));
}

inline Value Machine::call_primitive(const Operation* op, Value* frame) {
  stand_at(op, frame);
  const Primitive primitive = primitives_[static_cast<FunctionId>(op->c)];
  if (primitive == nullptr) fail_on_unknown_primitive();
  return primitive(runtime_, frame + op->b);
}

// This is a `switch` in a loop, but for the table of labels, which GCC and Clang both have. With it, each
// operation jumps straight to the next, and the processor learns what tends to follow what.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
// clang-format off
template <class Int>
Value Machine::interpret() {  // NOLINT(readability-function-size): a call for each operation would be slower.
#define TIGC_LABEL(name) &&name,
  static const void* const labels[] = {TIGC_ACTIONS(TIGC_LABEL)};
#undef TIGC_LABEL
  const auto bits = [](Value value) { return static_cast<uint64_t>(value); };
  const auto wrapped = [](auto value) { return static_cast<Int>(value); };

  Value* r = stack_.data();                // The running function's registers.
  const Operation** calls = calls_.data();  // Where the next call is noted.
  Value* const display = display_.data();
  const Operation* callee = nullptr;
  Value result = 0;

  for (const Operation* op = bytecode_.operations.data();; ++op) {
    goto *labels[static_cast<size_t>(op->action)];

    Move:        r[op->a] = r[op->b]; continue;
    Integer:     r[op->a] = op->b; continue;
    Bits:        r[op->a] = Value{op->c} << 32 | static_cast<uint32_t>(op->b); continue;
    String:
      result = literals_[static_cast<size_t>(op->b)];
      if (result == 0) [[unlikely]] { stand_at(op, r); result = literal(); }
      r[op->a] = result;
      continue;
    LoadGlobal:  r[op->a] = stack_[static_cast<size_t>(op->c)]; continue;
    LoadOuter:   r[op->a] = stack_[static_cast<size_t>(display[op->b] + op->c)]; continue;
    LoadKept:    r[op->a] = cells_of(display[op->b])[op->c]; continue;
    StoreGlobal: stack_[static_cast<size_t>(op->c)] = r[op->a]; continue;
    StoreOuter:  stack_[static_cast<size_t>(display[op->b] + op->c)] = r[op->a]; continue;
    StoreKept:   cells_of(display[op->b])[op->c] = r[op->a]; continue;

    Add:               r[op->a] = wrapped(bits(r[op->b]) + bits(r[op->c])); continue;
    Subtract:          r[op->a] = wrapped(bits(r[op->b]) - bits(r[op->c])); continue;
    Multiply:          r[op->a] = wrapped(bits(r[op->b]) * bits(r[op->c])); continue;
    Divide:
      if (r[op->c] <= 0) [[unlikely]] goto Arithmetic;
      r[op->a] = wrapped(r[op->b]) / wrapped(r[op->c]);
      continue;
    AddNumber:         r[op->a] = wrapped(bits(r[op->b]) + bits(op->c)); continue;
    MultiplyByNumber:  r[op->a] = wrapped(bits(r[op->b]) * bits(op->c)); continue;
    DivideByNumber:    r[op->a] = wrapped(r[op->b]) / op->c; continue;
    RemainderByNumber: r[op->a] = wrapped(r[op->b]) % op->c; continue;
    AddFloats:         r[op->a] = from_float(as_float(r[op->b]) + as_float(r[op->c])); continue;
    SubtractFloats:    r[op->a] = from_float(as_float(r[op->b]) - as_float(r[op->c])); continue;
    MultiplyFloats:    r[op->a] = from_float(as_float(r[op->b]) * as_float(r[op->c])); continue;
    DivideFloats:      r[op->a] = from_float(as_float(r[op->b]) / as_float(r[op->c])); continue;
    ToFloat:           r[op->a] = from_float(static_cast<double>(r[op->b])); continue;
    CompareIntegers:   r[op->a] = holds(op->orders, order_of(r[op->b], r[op->c])); continue;

    UseDictionary:  dictionary_ = static_cast<Representation>(r[op->a]); continue;
    CompareStrings: stand_at(op, r); r[op->a] = compare_strings(); continue;
    Compare:        stand_at(op, r); r[op->a] = compare(); continue;
    Arithmetic:     stand_at(op, r); r[op->a] = arithmetic(); continue;
    Negate:         stand_at(op, r); r[op->a] = negate(); continue;
    Print:          stand_at(op, r); print(); continue;

    NewRecord:  r[op->a] = new_record(op, r); continue;
    NewArray:   stand_at(op, r); r[op->a] = new_array(); continue;
    NewObject:  stand_at(op, r); r[op->a] = new_object(); continue;
    CheckField: field(op, r[op->b]); continue;
    GetField:   r[op->a] = field(op, r[op->b]); continue;
    SetField:   field(op, r[op->b]) = r[op->a]; continue;
    CheckIndex: element(op, r[op->b], r[op->c]); continue;
    GetElement: r[op->a] = element(op, r[op->b], r[op->c]); continue;
    SetElement: element(op, r[op->b], r[op->c]) = r[op->a]; continue;

    CallPrimitive: r[op->a] = call_primitive(op, r); continue;
    Send:          callee = method_for(op, r[op->b]); goto call;
    Call:          callee = op + 1 + op->c;
    call:
      if (calls == calls_.data() + calls_.size()) [[unlikely]] { stand_at(op, r); calls = grow_calls(); }
      if (r + op->b > last_frame_) [[unlikely]] {
        stand_at(op, r);
        r = grow_stack(static_cast<size_t>(r + op->b - stack_.data())) - op->b;
      }
      r += op->b;
      *calls++ = op;
      op = callee - 1;
      continue;
    ReturnNumber: result = op->a; goto back;
    Return:       result = r[op->a];
    back:
      op = *--calls;
      r -= op->b;
      r[op->a] = result;
      continue;
    Stop: return r[op->a];

    Enter:     r[op->a] = std::exchange(display[op->b], r - stack_.data()); continue;
    EnterKept: stand_at(op, r); enter_kept(); continue;
    Leave:     display[op->b] = r[op->a]; continue;
    Borrow:    stand_at(op, r); borrow(); continue;
    GiveBack:  std::copy_n(r + op->a, op->b, display + 1); continue;
    Spend:
      if (bits(op->a) > steps_left_) fail_on_steps(op);
      steps_left_ -= bits(op->a);
      continue;

    Jump:                op += op->c; continue;
    JumpIfLess:          if (r[op->a] < r[op->b]) op += op->c; continue;
    JumpIfEqual:         if (r[op->a] == r[op->b]) op += op->c; continue;
    JumpIfAtMost:        if (r[op->a] <= r[op->b]) op += op->c; continue;
    JumpIfGreater:       if (r[op->a] > r[op->b]) op += op->c; continue;
    JumpIfUnequal:       if (r[op->a] != r[op->b]) op += op->c; continue;
    JumpIfAtLeast:       if (r[op->a] >= r[op->b]) op += op->c; continue;
    JumpIfLessNumber:    if (r[op->a] < op->b) op += op->c; continue;
    JumpIfEqualNumber:   if (r[op->a] == op->b) op += op->c; continue;
    JumpIfAtMostNumber:  if (r[op->a] <= op->b) op += op->c; continue;
    JumpIfGreaterNumber: if (r[op->a] > op->b) op += op->c; continue;
    JumpIfUnequalNumber: if (r[op->a] != op->b) op += op->c; continue;
    JumpIfAtLeastNumber: if (r[op->a] >= op->b) op += op->c; continue;
    JumpIfFloats:
      if (holds(op->orders, order_of(as_float(r[op->a]), as_float(r[op->b]))) != 0) op += op->c;
      continue;
    Loop:         if (r[op->a] < r[op->b]) { ++r[op->a]; op += op->c; } continue;
    LoopToNumber: if (r[op->a] < op->b) { ++r[op->a]; op += op->c; }
  }
}
// clang-format on
#pragma GCC diagnostic pop

Value Machine::interpret_at_width() {
  return source_.dialect.wide_integers ? interpret<int64_t>() : interpret<int32_t>();
}

}  // namespace tigc::ir
