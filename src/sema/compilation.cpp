#include "sema/compilation.hpp"

#include "support/errors.hpp"
#include "tree/walk.hpp"
#include "types/solver.hpp"

namespace tigc {

bool Compilation::fails_before_program() const {
  const Diagnostic* error = diagnostics.first_error();
  if (error == nullptr) return false;
  return error->code == Code::UnreadableFile ||
         (main_file != nullptr && error->span.begin < main_file->span().begin);
}

int Compilation::status() const {
  switch (diagnostics.failed_phase().value_or(Phase::Warning)) {
    case Phase::File: return status::failure;
    case Phase::Lexical: return dialect.exit_codes.lexical;
    case Phase::Syntax: return dialect.exit_codes.syntax;
    case Phase::Binding: return dialect.exit_codes.binding;
    case Phase::Type: return dialect.exit_codes.type;
    case Phase::Limit: return status::limit;
    case Phase::Run: return status::run_time;
    case Phase::Warning: break;
  }
  return status::success;
}

std::string Compilation::new_name(SymbolId symbol) const {
  const uint32_t number = annotations.symbols[symbol].number;
  return std::string(tree.name_of(symbol)).append(number == 0 ? "" : "_" + std::to_string(number));
}

SymbolId Compilation::maker_of(TypeId type) const {
  const TypeStore& types = annotations.types;
  const TypeId root = types.resolve(type);
  if (!types[root].is_nominal()) return SymbolId::none;
  const NodeId declaration = node_of(types.nominal(root).declaration);
  return tree.is<node::TypeDec>(declaration) ? tree.get<node::TypeDec>(declaration).symbol
                                             : tree.get<node::BuiltinType>(declaration).symbol;
}

TypePrinter::Style Compilation::type_style(size_t budget) const {
  return {[this](Origin declaration) { return new_name(declared_by(tree, node_of(declaration))); }, budget,
          false, dialect.language == Language::Ocaml ? Solver::top_level : 0};
}

Diagnostic& Compilation::reject(NodeId rule, Code code, Span span, std::string message) {
  std::optional<FailedRule>& first = annotations.failure;
  // Binding runs before typing, so its faults take their turn by their place in the source.
  if (!first || (phase_of(first->code) == Phase::Binding && span.begin < first->span.begin)) {
    first = {rule, code, span, message};
  }
  return diagnostics.report(code, span, std::move(message));
}

}  // namespace tigc
