#pragma once

#include "ir/ir.hpp"

namespace tigc::ir {

/// The fixed start of a function's frame: its parameters, its captured variables, and the entries of the
/// display that it replaces. The other variables and the temporaries share the registers after these.
struct FrameLayout {
  /// A class is declared somewhere inside, whose methods may run when the function has returned. So its
  /// captured variables are in the heap, in a scope, whose first cell is the scope around it.
  bool is_kept = false;
  bool enters_display = false;
  int32_t borrowed = 0;  ///< How many scopes a method takes from its object.
  int32_t saved_entry = 0;
  int32_t saved_borrowed = 0;
  int32_t size = 0;
  int32_t scope_size = 1;
  std::vector<int32_t> places;  ///< For each captured slot, its register, or its cell of the scope.
};

/// One for each function, by the index of its id.
std::vector<FrameLayout> lay_out_frames(const Module& module);

}  // namespace tigc::ir
