// Tiger's renaming. Binding has tied each use to its declaration, so only declarations need new names.

#include "sema/shared/unique_names.hpp"
#include "sema/tiger/passes.hpp"

namespace tigc {

/// Every x that the program declares becomes x_N, but for the names that something outside it knows:
/// a primitive's, and `_main`. The members of a class keep theirs as fields do, and so does `self`.
void rename_tiger(Compilation& compilation) {
  const Tree& tree = compilation.tree;
  const NameId main = tree.names.find("_main");
  number_declarations(compilation, [&](const Symbol& symbol) {
    return symbol.is_primitive || symbol.name == main || is_object_node(symbol.kind);
  });
}

}  // namespace tigc
