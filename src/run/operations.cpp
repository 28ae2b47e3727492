// The operations that are too long or too rare to stand in the loop.

#include <algorithm>

#include "run/arithmetic.hpp"
#include "run/machine.hpp"
#include "support/format.hpp"

namespace tigc::ir {

Representation Machine::representation() const {
  return current_->representation == Representation::Polymorphic ? dictionary_ : current_->representation;
}

Value Machine::literal() {
  const Value string = runtime_.strings.make(source_.tree[static_cast<StringId>(current_->b)]);
  return literals_[static_cast<size_t>(current_->b)] = string;
}

Value Machine::arithmetic() {
  const Value a = frame_[current_->b];
  const Value b = frame_[current_->c];
  return representation() == Representation::Float
             ? from_float(float_arithmetic(current_->op, as_float(a), as_float(b)))
             : runtime_.wrapped(int_arithmetic(current_->op, a, b));
}

Value Machine::negate() {
  const Value a = frame_[current_->b];
  return representation() == Representation::Float
             ? from_float(-as_float(a))
             : runtime_.wrapped(int_arithmetic(Operator::Subtract, 0, a));
}

/// `nil`, records, arrays and objects compare by identity, which is their address.
Value Machine::compare() {
  if (representation() == Representation::String) return compare_strings();
  const Value a = frame_[current_->b];
  const Value b = frame_[current_->c];
  return holds(current_->orders, representation() == Representation::Float
                                     ? order_of(as_float(a), as_float(b))
                                     : order_of(a, b));
}

Value Machine::compare_strings() {
  const Value a = frame_[current_->b];
  const Value b = frame_[current_->c];
  const Orders orders = current_->orders;
  if (holds(orders, order::less) != holds(orders, order::greater)) {
    return holds(orders, order_of(text_of(a).compare(text_of(b)), 0));
  }
  const bool are_equal = a == b || (a != 0 && b != 0 && have_same_text(a, b));
  return holds(orders, are_equal ? order::equal : order::less);
}

void Machine::print() {
  const Value a = frame_[current_->a];
  switch (representation()) {
    case Representation::String: runtime_.print(text_of(a)); return;
    case Representation::Float: runtime_.print(float_text(as_float(a))); break;
    default: runtime_.print(a);
  }
  if (current_->b != 0) runtime_.print('\n');
}

Value Machine::new_array() {
  const Value size = frame_[current_->b];
  if (size < 0) throw Trap{Code::NegativeSize, format("an array cannot have the size {}", size)};
  const auto cells = static_cast<uint64_t>(size);
  Block* array = runtime_.heap.allocate(kind_for(current_), cells, cells);
  std::fill_n(array->cells(), array->size, frame_[current_->c]);
  return reference_to(array);
}

/// After its attributes, an object holds the scope around its class, unless that is the program's, and then
/// its class.
Value Machine::new_object() {
  const Class& made = module_.classes[static_cast<ClassIndex>(current_->b)];
  const uint32_t depth = module_.functions[made.owner].depth;
  const uint32_t size = made.size + (depth > 0 ? 2 : 1);
  Block* object = runtime_.heap.allocate(BlockKind::Mixed, size, size);
  std::fill_n(object->cells(), made.size, 0);
  object->cells()[made.size] = display_[depth];
  object->cells()[size - 1] = current_->b;
  return reference_to(object);
}

void Machine::enter_kept() {
  const auto depth = static_cast<size_t>(current_->b);
  const auto size = static_cast<uint32_t>(current_->c);
  Block* scope = runtime_.heap.allocate(BlockKind::Mixed, size, size);
  std::fill_n(scope->cells(), size, 0);
  scope->cells()[0] = display_[depth - 1];
  frame_[current_->a] = std::exchange(display_[depth], reference_to(scope));
}

/// An inherited method may have been declared further out than the object's class.
void Machine::borrow() {
  Block* self = address_in(frame_[0]);
  const Class& maker = module_.classes[static_cast<ClassIndex>(self->cells()[self->size - 1])];
  Value scope = self->cells()[maker.size];
  Value* saved = frame_ + current_->a;
  for (uint32_t depth = module_.functions[maker.owner].depth; depth > 0;
       --depth, scope = cells_of(scope)[0]) {
    if (depth <= static_cast<uint32_t>(current_->b)) saved[depth - 1] = std::exchange(display_[depth], scope);
  }
}

}  // namespace tigc::ir
