#include "emit/emit.hpp"
#include "emit/proof/answer.hpp"
#include "tree/walk.hpp"

namespace tigc {

void emit_type(const Compilation& compilation, Output& out) {
  if (judgement_in(compilation.tree) != NodeId::none) {
    out << answer_to(compilation) << '\n';
    return;
  }
  const Annotations& annotations = compilation.annotations;
  TypePrinter types(annotations.types, annotations.classes, compilation.type_style(TypePrinter::complete));
  out << types.constrained_type(annotations.type_of(compilation.tree.root)) << '\n';
}

}  // namespace tigc
