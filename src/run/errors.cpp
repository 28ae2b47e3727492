// Words the errors that the loop finds, and gives every error its place.

#include "support/errors.hpp"

#include "run/machine.hpp"
#include "support/format.hpp"

namespace tigc::ir {

void Machine::fail_on_nil_record(const Operation* op) {
  current_ = op;
  const auto [subject, name] = source_.tree.get<node::Field>(site().origin);
  const bool is_object =
      source_.annotations.types.kind(source_.annotations.type_of(subject)) == TypeKind::Class;
  throw Trap{Code::NilAccess, format("this {} is nil, so it has no {} {}", is_object ? "object" : "record",
                                     is_object ? "attribute" : "field", quoted(source_.tree[name]))};
}

void Machine::fail_on_nil_receiver(const Operation* op) {
  current_ = op;
  const NameId name = source_.tree.get<node::MethodCall>(site().origin).name;
  throw Trap{Code::NilAccess,
             format("this object is nil, so it has no method {}", quoted(source_.tree[name]))};
}

void Machine::fail_on_index(const Operation* op, Value array, Value index) {
  current_ = op;
  if (array == 0) throw Trap{Code::NilAccess, "this array is nil, so it has no elements"};
  throw Trap{Code::IndexOutOfRange,
             format("the index {} is outside an array of size {}", index, address_in(array)->size)};
}

void Machine::fail_on_steps(const Operation* op) {
  current_ = op;
  throw Trap{Code::TooManySteps, ""};
}

void Machine::fail_on_unknown_primitive() const {
  const Function& callee = module_.functions[static_cast<FunctionId>(current_->c)];
  throw Trap{Code::UnknownPrimitive, format("no library has the primitive {}", quoted(signature_of(callee)))};
}

/// Steps are counted in arrears, so they may have run out before the instruction that failed.
Outcome Machine::failure(Trap trap) const {
  NodeId place = current_ != nullptr ? site().origin : source_.tree.root;
  if (current_ != nullptr && site().unspent.size() > steps_left_) {
    place = site().unspent[static_cast<size_t>(steps_left_)].origin;
    trap = {Code::TooManySteps, format("the program has not ended after {} steps", environment_.max_steps)};
  }
  return {status::run_time, Diagnostic{trap.code, source_.tree.span(place), trap.message, {}, {}, {}, {}}};
}

}  // namespace tigc::ir
