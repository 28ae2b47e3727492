#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "diag/diagnostics.hpp"
#include "dialect/dialect.hpp"
#include "source/sources.hpp"
#include "tree/tree.hpp"

namespace tigc {

/// What a file is read as. All but a program and a judgement hold only declarations.
enum class FileRole : uint8_t { Program, Import, Prelude, Library, Judgement };

struct ParsedFile {
  NodeId root = NodeId::none;  ///< `none` if a fault left the tree in doubt.
  uint32_t depth = 0;
  /// If the file was mended: from here on, the tree is a guess.
  std::optional<uint32_t> first_doubt = {};
};

/// Finds and parses an imported file, or reports at `place` why it cannot.
using Importer = std::function<ParsedFile(std::string_view path, Span place)>;

struct ParseJob {
  const SourceFile& file;
  FileRole role = {};
  const Dialect& dialect;
  Tree& tree;
  Diagnostics& diagnostics;
  bool mends = false;    ///< A file that does not parse gets the tree of its repaired tokens.
  bool recovers = true;  ///< If not, the first syntax error is only pointed at, and ends the parse.
};

/// Adds a file to the tree, and reports all its lexical and syntax errors.
ParsedFile parse(const ParseJob& job, const Importer& importer);

struct Token {
  int kind;
  Span span;
};

/// A file's tokens, with its lexical errors reported.
std::vector<Token> tokenize(const ParseJob& job);

/// A keyword or sign itself, or "name", "integer", "string" or "type variable".
std::string_view token_name(Language language, int kind);

}  // namespace tigc
