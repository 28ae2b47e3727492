#pragma once

#include <rapidcheck.h>

#include <set>

#include "driver/output.hpp"
#include "harness/diff/diff.hpp"
#include "helpers/harness.hpp"

// For use inside rc::check.
namespace tigc::testing {

inline size_t below(size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<size_t>(0, bound));
}

/// Checks the renamed program against the original. Returns it.
inline std::unique_ptr<Compilation> assert_survives_printing(const Compiler& compiler,
                                                             const Compilation& program) {
  static const Settings as_source = settings_for("--emit tiger");
  static const Settings as_type = settings_for("--emit type");
  std::unique_ptr<Compilation> again =
      compiler.compile_text(program.main_file->name(), output_text(program, as_source));
  RC_ASSERT(again->is_accepted());
  RC_ASSERT(output_text(*again, as_type) == output_text(program, as_type));
  // The same tree, and every use still refers to its own declaration.
  RC_ASSERT(!compare_programs(program, *again));
  std::set<std::string> new_names;
  for (const SymbolId symbol : program.tree.symbols()) {
    if (program.annotations.symbols[symbol].number != 0) {
      RC_ASSERT(new_names.insert(program.new_name(symbol)).second);
    }
  }
  return again;
}

}  // namespace tigc::testing
