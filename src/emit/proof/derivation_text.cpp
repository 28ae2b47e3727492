// A proof by the translating rules, as an indented list.

#include "emit/proof/proof.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

constexpr ProofRequest list_request{RuleSystem::Translate, Notation::List, 60, 120};

std::string list_entry(const ProofLine& line) {
  if (line.form == ProofLine::Form::Statement) return line.subject;
  const std::string start = format("{} |- {} {} ", line.context, line.subject,
                                   line.form == ProofLine::Form::Declaration ? "gives" : ":");
  if (line.state != ProofLine::State::Holds) return start + "?";
  return start + line.outcome + (line.term.empty() ? "" : " => " + line.term);
}

void write_entries(const Proof& proof, size_t index, size_t depth, Output& out) {
  const ProofLine& line = proof.lines[index];
  out.indent(depth) << '[' << line.rule << "] " << list_entry(line);
  out << (line.state == ProofLine::State::Fails ? "   <-- fails here\n" : "\n");
  for (const size_t premise : line.premises) write_entries(proof, premise, depth + 1, out);
}

}  // namespace

void emit_derivation(const Compilation& compilation, Output& out) {
  const Proof proof = prove(compilation, list_request);
  if (proof.lines.empty()) {
    out << "no derivation: " << proof.fault << '\n';
    return;
  }
  write_entries(proof, 0, 0, out);
  out << '\n';
  for (const Abbreviation& each : proof.legend) out << each.name << " = " << each.meaning << '\n';
  if (!proof.fault.empty()) out << '\n' << proof.fault << '\n';
}

}  // namespace tigc
