#pragma once

#include <string>

#include "sema/compilation.hpp"

namespace tigc {

/// Describes single nodes for the dumps that show the tree as it is. Each says what the phases that ran know.
class NodeSummary {
 public:
  explicit NodeSummary(const Compilation& compilation);

  /// The kind, and the parts that are not nodes: `binary +[int]`, `call f_1`.
  std::string heading(NodeId id);
  /// The type of an expression or of a declared name, or "".
  std::string type(NodeId id);

 private:
  std::string name(NodeId id, NameId spelling);

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  TypePrinter types_;
};

}  // namespace tigc
