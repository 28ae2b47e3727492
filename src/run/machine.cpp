// Starts and ends a run, and looks after the stacks.

#include "run/machine.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace tigc::ir {

Outcome execute(const Module& module, const Environment& environment) {
  return std::make_unique<Machine>(module, environment)->run();
}

Machine::Machine(const Module& module, const Environment& environment)
    : module_(module),
      source_(*module.source),
      environment_(environment),
      bytecode_(translate(module, environment.max_steps != UINT64_MAX)),
      runtime_(environment, source_.dialect, [this] { mark_roots(); }),
      methods_(module, bytecode_),
      steps_left_(environment.max_steps) {
  for (const FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    primitives_.add(function.is_primitive ? find_primitive(signature_of(function)) : nullptr);
    if (display_.size() <= function.depth) display_.resize(function.depth + 1);
  }
  for (const Operation& operation : bytecode_.operations) {
    const auto id = static_cast<size_t>(operation.b);
    if (operation.action == Action::String && literals_.size() <= id) literals_.resize(id + 1);
  }
}

Outcome Machine::run() {
  Outcome outcome;
  try {
    grow_stack(0);
    const Value value = interpret_at_width();
    if (source_.dialect.exit_with_value && module_.functions[Module::main].result == TypeId::integer) {
      outcome.status = Exit(value).status;
    }
  } catch (const Exit& exit) {
    outcome.status = exit.status;
  } catch (const Trap& trap) {
    outcome = failure(trap);
  } catch (const std::bad_alloc&) {
    outcome = failure({Code::OutOfMemory, "the machine has no more memory for the program"});
  }
  runtime_.out.flush();
  return outcome;
}

std::string Machine::signature_of(const Function& primitive) const {
  const Annotations& annotations = source_.annotations;
  TypePrinter types(annotations.types, annotations.classes,
                    {[](Origin) { return std::string("a declared type"); }});
  return format("{} : {}", source_.tree.name_of(primitive.symbol),
                types.type(annotations.type_of(primitive.symbol)));
}

/// The stack moves, so frames refer to each other only by distances and indexes. Returns the new frame.
Value* Machine::grow_stack(size_t frame_start) {
  const size_t last_frame = frame_start + frame_start / 2 + 256;
  const size_t size = last_frame + bytecode_.largest_frame;
  runtime_.heap.charge(uint64_t{size - stack_.size()} * sizeof(Value));
  stack_.reserve(size);
  stack_.resize(size, 0);
  last_frame_ = stack_.data() + last_frame;
  return stack_.data() + frame_start;
}

/// Returns the first of the new places.
const Operation** Machine::grow_calls() {
  const size_t depth = calls_.size();
  if (depth == limits::call_depth) {
    throw Trap{Code::CallsTooDeep,
               format("calls are nested more than {} deep; does this recursion end?", limits::call_depth)};
  }
  calls_.resize(std::min(2 * depth + 256, limits::call_depth));
  return calls_.data() + depth;
}

/// A polymorphic function does not know which of its values are references, so registers have no types here.
void Machine::mark_roots() {
  if (current_ != nullptr) runtime_.heap.mark_from({stack_.data(), frame_ + site().live_registers});
  runtime_.heap.mark_from(display_);
  runtime_.heap.mark_from(literals_);
  runtime_.strings.mark_roots();
}

}  // namespace tigc::ir
