#include "emit/emit.hpp"
#include "support/utf8.hpp"

namespace tigc {

void emit_tokens(const Compilation& compilation, Output& out) {
  const SourceFile& file = *compilation.main_file;
  for (const Token& token : compilation.tokens) {
    const Position at = file.position(token.span.begin);
    out << at.line << ':' << at.column << '\t' << token_name(compilation.dialect.language, token.kind) << '\t'
        << printable(file.text(token.span)) << '\n';
  }
}

}  // namespace tigc
