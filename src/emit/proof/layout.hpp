#pragma once

#include <string>
#include <vector>

#include "emit/proof/proof.hpp"

namespace tigc {

/// Fits a proof to a width, in cells of a terminal. A subproof that does not fit is named, and becomes a part
/// of its own, as in a textbook. The text, the LaTeX and the page all draw this.
class ProofLayout {
 public:
  /// What stands over a bar: a subproof in place, or some text.
  struct Item {
    size_t line = 0;  ///< 0 for text: a side condition, or the names of parts.
    std::string text = {};
    size_t part = 0;  ///< The first part that the text names, if any.
    size_t left = 0;
    size_t width = 0;
  };

  /// A line with all that is drawn over it. Offsets are from its own left edge.
  struct Box {
    std::string conclusion;
    std::string label;
    std::vector<std::vector<Item>> rows;  ///< Of premises. There are several only if all are text.
    size_t width = 0;
    size_t height = 0;  ///< In rows of text.
    size_t bar_left = 0;
    size_t bar_width = 0;
    size_t conclusion_left = 0;
    size_t conclusion_width = 0;
    bool fails = false;
  };

  ProofLayout(const Compilation& compilation, RuleSystem rules, Notation notation, size_t width);

  /// The lines that start a tree of their own, by their number. The first is the conclusion; none if nothing
  /// parsed.
  const std::vector<size_t>& parts() const { return parts_; }
  const Box& box(size_t line) const { return boxes_[line]; }
  const std::vector<Abbreviation>& legend() const { return proof_.legend; }
  const std::string& fault() const { return proof_.fault; }

 private:
  void measure(size_t index);
  std::string fitted(const ProofLine& line, size_t room) const;
  std::vector<Item> items_over(size_t index, size_t room);
  void place(Box& box, std::vector<Item> items, size_t room);
  void name_parts(size_t index);
  std::string spelled(std::string_view text) const;

  Notation notation_;
  size_t width_;
  Proof proof_;
  std::vector<Box> boxes_;
  std::vector<bool> stands_apart_;
  std::vector<size_t> parts_;
  size_t name_width_;  ///< Of the name of any part.
};

size_t cells_of(std::string_view text);

}  // namespace tigc
