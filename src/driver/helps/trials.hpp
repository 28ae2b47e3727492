#pragma once

#include <memory>

#include "driver/compiler.hpp"

namespace tigc {

/// Compiles a faulty program again, with some change, to see whether a help is true.
/// All trials share a budget that no clock enters, so the helps are the same on every machine.
class Trials {
 public:
  Trials(const Compilation& original, Settings settings);

  // Both give null once the budget is spent.
  std::unique_ptr<Compilation> with_edits(const std::vector<TextEdit>& edits);
  std::unique_ptr<Compilation> in_dialect(Dialect dialect);

 private:
  std::unique_ptr<Compilation> compile(Dialect dialect, const SourceFile& changed, std::string_view text);

  const Compilation& original_;
  Settings settings_;
  size_t cost_;  ///< Of the last compilation: the best guess at that of the next.
  size_t spent_ = 0;
};

/// A file's text after the edits, which are in order.
std::string edited_text(const SourceFile& file, const std::vector<TextEdit>& edits);

}  // namespace tigc
