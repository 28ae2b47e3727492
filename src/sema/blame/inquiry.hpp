#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sema/blame/conflict.hpp"
#include "sema/blame/laboratory.hpp"
#include "sema/blame/slips.hpp"

namespace tigc::blame {

/// An expression that takes part in a conflict: with a hole in its place, the program has fewer faults.
struct Suspect {
  NodeId node = NodeId::none;
  size_t faults_left = 0;
  bool leaves_first_fault = false;
  /// One type for the hole is enough. If not, the hole helps only by being polymorphic.
  bool has_one_type = false;
  /// The expression is sound by itself, and only its type does not fit.
  bool is_sound_inside = false;
  TypeKind own = TypeKind::Error;
  TypeKind needed = TypeKind::Error;
  Conflict conflict = {};
  std::optional<Slip> slip = {};
  std::vector<std::string> signals = {};
  int score = 0;
};

/// The search for the cause of one error.
struct Inquiry {
  Diagnostic& error;
  size_t faults = 0;                   ///< Of the unchanged program, or of the part of it that matters here.
  NodeId stop = NodeId::none;          ///< The smallest node around the place where the checker stopped.
  std::vector<Suspect> suspects = {};  ///< Each before those inside it, until they are ranked.
};

}  // namespace tigc::blame
