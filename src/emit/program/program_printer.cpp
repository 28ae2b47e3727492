#include "emit/program/program_printer.hpp"

#include "emit/emit.hpp"
#include "syntax/lexical/escapes.hpp"

namespace tigc {
namespace {

void print_program(const Compilation& compilation, Output& out, PrintMode mode) {
  TypePrinter types(compilation.annotations.types, compilation.annotations.classes,
                    compilation.type_style(TypePrinter::ordinary));
  const size_t before = out.size();
  print_node({compilation, out, types, mode}, compilation.tree.root);
  if (out.size() > before) out << '\n';
}

}  // namespace

void emit_annotated(const Compilation& compilation, Output& out) {
  print_program(compilation, out, PrintMode::Annotated);
}

void emit_plain(const Compilation& compilation, Output& out) {
  print_program(compilation, out, PrintMode::Plain);
}

void print_node(const PrintJob& job, NodeId id) {
  if (job.compilation.dialect.language == Language::Ml) return print_ml(job, id);
  if (job.compilation.dialect.language == Language::Ocaml) return print_ocaml(job, id);
  print_tiger(job, id);
}

void ProgramPrinter::used_name(NodeId use, NameId spelling) {
  const SymbolId symbol = annotations_.binding_of(use);
  if (symbol == SymbolId::none) {
    out_ << tree_[spelling];
    return;
  }
  name(symbol);
  if (annotations_.symbols[symbol].constrained == TypeList::none || is_plain() ||
      tree_.is<node::Method>(use)) {
    return;
  }
  std::string_view separator = "[";
  for (const TypeId at : annotations_.overload_types(use)) {
    out_ << std::exchange(separator, ", ");
    type(at);
  }
  out_ << ']';
}

void ProgramPrinter::operator_sign(const node::Binary& operation) {
  out_ << ' ' << spelling_of(operation.op);
  if (!is_plain()) {
    out_ << '[';
    type(annotations_.operand_type(operation));
    out_ << ']';
  }
  out_ << ' ';
}

void ProgramPrinter::type(TypeId id) {
  const TypeId root = annotations_.types.resolve(id);
  switch (annotations_.types[root].kind) {
    case TypeKind::Int: out_ << "int"; break;
    case TypeKind::String: out_ << "string"; break;
    case TypeKind::Unit: out_ << "unit"; break;
    case TypeKind::Record:
    case TypeKind::Class:
    case TypeKind::Array: name(compilation_.maker_of(root)); break;
    default: out_ << types_.type(root);
  }
}

void ProgramPrinter::string_literal(StringId value) {
  write_string_literal(out_, tree_[value], compilation_.dialect);
}

}  // namespace tigc
