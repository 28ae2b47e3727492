#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emit/program/program_printer.hpp"
#include "support/output.hpp"

namespace tigc {

/// Any bytes as text for an element or a quoted attribute.
void write_html_text(Output& out, std::string_view text);

/// A message to show under the line where its range starts.
struct PaneNote {
  size_t begin;
  size_t end;
  bool is_error;
  std::string message;
};

/// Writes a program as lines of flat spans, each knowing its innermost expression and its symbol.
/// Flat, because browsers give up on deep nesting. The notes are in the order of their starts.
void write_pane(Output& out, std::string_view text, std::vector<PrintedRange> ranges,
                const std::vector<PaneNote>& notes);

}  // namespace tigc
