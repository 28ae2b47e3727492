// ML's renaming. Binding has tied each use to its declaration, so only declarations need new names.

#include "sema/ml/passes.hpp"
#include "sema/shared/unique_names.hpp"

namespace tigc {

/// Every x that the program declares becomes x_N. A class or a type is declared only once, and keeps its
/// name.
void rename_ml(Compilation& compilation) {
  const NameId main = compilation.tree.names.find("_main");
  number_declarations(compilation, [&](const Symbol& symbol) {
    return symbol.kind == NodeKind::ClassDec || symbol.kind == NodeKind::AbstractType || symbol.name == main;
  });
}

}  // namespace tigc
