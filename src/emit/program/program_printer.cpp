#include "emit/program/program_printer.hpp"

#include <algorithm>

#include "emit/emit.hpp"
#include "support/deep_stack.hpp"
#include "support/parallel.hpp"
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

/// Type variables are named in the order in which they are met, so only a program with none can be split.
bool ProgramPrinter::print_in_pieces(NodeList list, void (*print)(const PrintJob&, std::span<const NodeId>)) {
  constexpr uint32_t piece_bytes = 64 << 10;
  const std::span<const NodeId> all = tree_[list];
  // A piece waits in memory for its turn, so a huge declaration is split further in.
  const auto is_unfit = [&](NodeId id) {
    return tree_.is<node::Import>(id) || tree_.span(id).end - tree_.span(id).begin > 2 * worth_a_thread;
  };
  if (is_piece_ || all.size() < 2 ||
      tree_.span(all.back()).begin - tree_.span(all.front()).begin < worth_a_thread ||
      mode_ != PrintMode::Annotated || ranges_ != nullptr ||
      compilation_.dialect.inference != Inference::None || std::any_of(all.begin(), all.end(), is_unfit)) {
    return false;
  }
  std::vector<size_t> starts{0};
  for (size_t at = 1; at < all.size(); ++at) {
    if (tree_.span(all[at]).begin - tree_.span(all[starts.back()]).begin >= piece_bytes) starts.push_back(at);
  }
  starts.push_back(all.size());
  write_in_pieces(out_, starts.size() - 1, [&](size_t piece, Output& out) {
    TypePrinter types(annotations_.types, annotations_.classes,
                      compilation_.type_style(TypePrinter::ordinary));
    if (piece > 0) (out << '\n').indent(indent_);
    with_stack_for(tree_.depth, [&] {
      print({compilation_, out, types, mode_, nullptr, indent_, true},
            all.subspan(starts[piece], starts[piece + 1] - starts[piece]));
    });
  });
  return true;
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
