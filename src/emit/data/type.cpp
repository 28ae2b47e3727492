#include "emit/emit.hpp"

namespace tigc {

void emit_type(const Compilation& compilation, Output& out) {
  const Annotations& annotations = compilation.annotations;
  TypePrinter types(annotations.types, annotations.classes, compilation.type_style(TypePrinter::complete));
  out << types.constrained_type(annotations.type_of(compilation.tree.root)) << '\n';
}

}  // namespace tigc
