#include "ir/bytecode/frames.hpp"

namespace tigc::ir {
namespace {

void place_variables(const Function& function, FrameLayout& layout) {
  layout.size = static_cast<int32_t>(function.parameter_count);
  layout.places.resize(index_of(function.slots.next_id()));
  layout.enters_display = layout.is_kept;
  for (const Slot slot : function.slots.ids()) {
    if (!function.slots[slot].is_captured) continue;
    const bool is_parameter = index_of(slot) <= function.parameter_count;
    layout.places[index_of(slot)] = layout.is_kept ? layout.scope_size++
                                    : is_parameter ? static_cast<int32_t>(slot) - 1
                                                   : layout.size++;
    layout.enters_display = function.depth > 0;
  }
  if (layout.enters_display) layout.saved_entry = layout.size++;
  layout.saved_borrowed = layout.size;
  layout.size += layout.borrowed;
}

}  // namespace

std::vector<FrameLayout> lay_out_frames(const Module& module) {
  std::vector<FrameLayout> layouts(index_of(module.functions.next_id()));
  for (const ClassIndex index : module.classes.ids()) {
    const Class& declared = module.classes[index];
    for (FunctionId id = declared.owner; id != Module::main && !layouts[index_of(id)].is_kept;
         id = module.functions[id].parent) {
      layouts[index_of(id)].is_kept = true;
    }
    for (const FunctionId method : declared.methods) {
      layouts[index_of(method)].borrowed = static_cast<int32_t>(module.functions[method].depth) - 1;
    }
  }
  for (const FunctionId id : module.functions.ids()) {
    place_variables(module.functions[id], layouts[index_of(id)]);
  }
  return layouts;
}

}  // namespace tigc::ir
