#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "sema/compilation.hpp"

// The ways to make a program smaller. The tree says where to cut, but the cuts are made in the text, so what
// is left keeps its spelling: that may be just what a compiler trips on. Many edits spoil the program.
namespace tigc::shrink {

struct Cut {
  Span span;
  std::string_view filling = {};
};

class Edit {
 public:
  /// Of cuts that overlap, the first is kept.
  explicit Edit(std::vector<Cut> cuts);
  std::string applied_to(const SourceFile& file) const;

  /// Makes it worth trying even if the text gets no shorter.
  void count_as_simpler() { saving = std::max<size_t>(saving, 1); }

  size_t saving = 0;  ///< In bytes; 0 if the text would be no shorter.

 private:
  std::vector<Cut> cuts_;
};

/// Puts a part or a literal in a node's place, or drops items from a list. None if there is no tree.
std::vector<Edit> tree_edits(const Compilation& program);

/// Drops runs of tokens, brackets and comments. These work on a program that does not parse, too.
std::vector<Edit> token_edits(const Compilation& program);

/// Tidies the white space that the others leave.
std::vector<Edit> layout_edits(const Compilation& program);

}  // namespace tigc::shrink
