#pragma once

#include <string>

#include "diag/diagnostics.hpp"
#include "dialect/dialect.hpp"
#include "sema/annotations.hpp"
#include "source/sources.hpp"
#include "syntax/parse.hpp"
#include "tree/tree.hpp"

namespace tigc {

/// One program on its way through the front end. Data moves one way: sources, tree, annotations.
struct Compilation {
  Compilation(Dialect chosen, size_t max_errors) : dialect(std::move(chosen)), diagnostics(max_errors) {}
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  Dialect dialect;
  Sources sources;
  const SourceFile* main_file = nullptr;
  std::vector<Token> tokens;  ///< Of the main file, and only if they were asked for.
  Tree tree;
  Annotations annotations;
  Diagnostics diagnostics;
  /// If a file was mended: from here on, the tree is a guess.
  std::optional<uint32_t> first_doubt;
  bool is_bound = false;
  bool is_typed = false;

  bool is_accepted() const { return diagnostics.error_count() == 0; }
  /// Whether the first error is not the program's own: a file cannot be read, or a prelude is wrong.
  bool fails_before_program() const;
  /// The dialect's exit status for what was found.
  int status() const;

  /// The unique name of a declaration, such as `x_2`.
  std::string new_name(SymbolId symbol) const;
  /// The name whose declaration made a record, array or class type; `none` for any other type.
  SymbolId maker_of(TypeId type) const;
  /// Prints records and arrays under their new names.
  TypePrinter::Style type_style(size_t budget) const;

  /// Reports a fault of the rule for one node. The derivation of the program stops at the first.
  Diagnostic& reject(NodeId rule, Code code, Span span, std::string message);
};

}  // namespace tigc
