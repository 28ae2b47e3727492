#pragma once

#include <optional>
#include <vector>

#include "lsp/json.hpp"
#include "lsp/workspace.hpp"

namespace tigc::lsp {

/// What the editor has said that it can show.
struct Client {
  bool reads_markdown = false;
  bool nests_symbols = false;
  bool reads_label_offsets = false;
};

/// One answer about a document that has a program, and the shapes that many answers share.
struct Answer {
  const Document& document;
  const Client& client;
  Writer& json;

  const view::Program& program() const { return *document.program; }
  size_t offset_of(const Json& position) const {
    return document.lines.front().offset_of(point_from(position));
  }
  /// The request's position; none if the text has no such line.
  std::optional<size_t> cursor(const Json& parameters) const;

  void write_point(size_t file, size_t offset) const;
  void write_range(std::string_view name, view::Range range) const;
  void write_location(view::Range range) const;
  void write_workspace_edit(const std::vector<view::Edit>& edits) const;
};

// diagnostics.cpp
void write_diagnostics(const Answer& answer);
void answer_code_action(const Answer& answer, const Json& parameters);
bool has_diagnostic_in(const Answer& answer, const Json& range);

// navigation.cpp
void answer_definition(const Answer& answer, const Json& parameters);
void answer_references(const Answer& answer, const Json& parameters);
void answer_highlight(const Answer& answer, const Json& parameters);
void answer_prepare_rename(const Answer& answer, const Json& parameters);
void answer_rename(const Answer& answer, const Json& parameters);

// assistance.cpp
void answer_hover(const Answer& answer, const Json& parameters);
void answer_completion(const Answer& answer, const Json& parameters);
void answer_signature_help(const Answer& answer, const Json& parameters);
void answer_inlay_hints(const Answer& answer, const Json& parameters);

// outline.cpp
void answer_symbols(const Answer& answer, const Json& parameters);

// colours.cpp
void write_token_legend(Writer& json);
void answer_semantic_tokens(const Answer& answer, const Json& parameters);

}  // namespace tigc::lsp
