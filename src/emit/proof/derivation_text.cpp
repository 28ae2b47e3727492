#include "emit/emit.hpp"
#include "emit/proof/derivation.hpp"

namespace tigc {
namespace {

constexpr Widths text_widths{60, 120};

void write_judgement(const Derivation& derivation, size_t index, size_t depth, Output& out) {
  const Judgement& judgement = derivation.judgements[index];
  out.indent(depth) << '[' << judgement.rule << "] " << to_text(judgement);
  out << (judgement.state == Judgement::State::Fails ? "   <-- fails here\n" : "\n");
  for (const size_t premise : judgement.premises) write_judgement(derivation, premise, depth + 1, out);
}

}  // namespace

void emit_derivation(const Compilation& compilation, Output& out) {
  const Derivation derivation = derive(compilation, text_widths);
  if (derivation.judgements.empty()) {
    out << "no derivation: " << derivation.fault << '\n';
    return;
  }
  write_judgement(derivation, 0, 0, out);
  out << '\n' << environments_text(derivation);
  if (!derivation.fault.empty()) out << '\n' << derivation.fault << '\n';
}

}  // namespace tigc
