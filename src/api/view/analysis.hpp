#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "driver/compiler.hpp"
#include "tigc/view.hpp"

namespace tigc::view {

/// What stands behind a Program. The tables that only some questions need are made when first asked for.
struct Analysis {
  Analysis(std::string_view source, Settings chosen, const std::string& name);
  explicit Analysis(const std::exception& error);

  /// The same program with other texts for some of its files, by their indices.
  Analysis changed(const std::map<size_t, std::string>& texts, std::optional<uint32_t> probe = {}) const;

  bool has_tree() const { return compilation != nullptr && compilation->is_typed; }
  const Tree& tree() const { return compilation->tree; }
  const Annotations& annotations() const { return compilation->annotations; }

  // analysis.cpp
  Range range_of(Span span) const;
  std::string_view text(Range range) const {
    return files[range.file].text.substr(range.begin, range.end - range.begin);
  }
  NodeId parent_of(NodeId id) const;
  /// The innermost; `none` if there is none.
  NodeId node_at(size_t offset) const;

  // lexemes.cpp
  const std::vector<Token>& tokens_of(size_t file) const;
  /// The index of the first token that ends after an offset.
  size_t token_from(size_t file, size_t offset) const;

  // symbols.cpp. A record's field is no symbol of the tree, so its Id is its node's, after all the symbols'.
  Id id_of_field(NodeId declaration) const {
    return size_t{index_of(tree().next_symbol())} + index_of(declaration);
  }
  bool is_field(Id symbol) const { return symbol >= index_of(tree().next_symbol()); }
  NodeId declaration_of(Id symbol) const;
  NameId name_of(Id symbol) const;
  SymbolKind kind_of(Id symbol) const;
  /// A record's fields, or the attributes and methods of a class and then of its ancestors.
  std::vector<Id> members_of(TypeId type) const;
  /// What the name in a node stands for; 0 if it has none, or it is undefined.
  Id referent_of(NodeId id) const;
  Id family_of(Id symbol) const;
  std::optional<Mention> mention_in(NodeId id) const;

  // types.cpp
  /// A type's variables are named as in the declarations around `place`.
  std::string type_text(TypeId type, NodeId place, bool is_for_source = false) const;
  std::string type_text(Id symbol) const;

  Settings settings;
  std::unique_ptr<Compilation> compilation;
  int status = 0;
  std::string complaint;
  std::vector<File> files;
  std::map<const SourceFile*, size_t> file_indices;  ///< A file that was read twice has one index.

  mutable Table<NodeId, NodeId> parents;
  mutable std::map<size_t, std::vector<Token>> tokens;  ///< Their spans count from their file's start.
  mutable std::optional<std::vector<Mention>> mentions;
};

inline SymbolId as_symbol(Id id) { return SymbolId{static_cast<uint32_t>(id)}; }

}  // namespace tigc::view
