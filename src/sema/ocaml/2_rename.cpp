// OCaml's renaming. Binding has tied each use to its declaration, so only declarations need new names.

#include "sema/ocaml/passes.hpp"
#include "sema/shared/unique_names.hpp"

namespace tigc {

/// Every x that the program declares becomes x_N. A type is declared only once, so it keeps its name.
void rename_ocaml(Compilation& compilation) {
  const Tree& tree = compilation.tree;
  Annotations& annotations = compilation.annotations;
  const auto partner_of = [&](const Symbol& symbol) { return annotations.binding_of(symbol.node); };

  NameNumbers numbers(tree.names);
  for (const SymbolId symbol : tree.symbols()) {
    if (!tree.is_in_program(symbol)) {
      numbers.reserve(tree.name_of(symbol));
    } else if (const SymbolId partner = partner_of(tree[symbol]); partner != SymbolId::none) {
      // Both sides of `p | p` bind one variable.
      annotations.symbols[symbol].number = annotations.symbols[partner].number;
    } else if (tree[symbol].kind != NodeKind::VariantDec) {
      annotations.symbols[symbol].number = numbers.next(tree[symbol].name);
    }
  }
}

}  // namespace tigc
