#pragma once

#include <string_view>

#include "sema/compilation.hpp"
#include "support/choices.hpp"
#include "support/output.hpp"

namespace tigc {

enum class Format : uint8_t {
  Annotated,
  Tiger,
  Json,
  Tree,
  Tokens,
  Type,
  None,
  Derivation,
  Latex,
  Constraints,
  Ir,
  Dot,
  Html,
  Proof
};
constexpr Choices<Format, 14> formats{{"annotated", "tiger", "json", "tree", "tokens", "type", "none",
                                       "derivation", "latex", "constraints", "ir", "dot", "html", "proof"}};

enum class RuleSystem : uint8_t { Check, Translate, Constraints, Declarative };
constexpr Choices<RuleSystem, 4> rule_systems{{"check", "translate", "constraints", "declarative"}};

struct ProofStyle {
  static constexpr uint64_t least_width = 30;

  RuleSystem rules = RuleSystem::Check;
  // These two are for `--emit proof` alone.
  uint64_t width = 100;
  bool is_ascii = false;
};

/// Whether a format shows a proof, for which the checker must keep more.
constexpr bool shows_proof(Format kind) {
  return kind == Format::Proof || kind == Format::Derivation || kind == Format::Latex || kind == Format::Html;
}

// One file each. They recurse over the tree, so driver/output.hpp is the way to call them.
void emit_annotated(const Compilation& compilation, Output& out);
void emit_plain(const Compilation& compilation, Output& out);
void emit_json(const Compilation& compilation, Output& out);
void emit_tree(const Compilation& compilation, Output& out);
void emit_tokens(const Compilation& compilation, Output& out);
void emit_type(const Compilation& compilation, Output& out);
void emit_derivation(const Compilation& compilation, Output& out);
void emit_proof(const Compilation& compilation, const ProofStyle& style, Output& out);
void emit_latex(const Compilation& compilation, const ProofStyle& style, Output& out);
void emit_constraints(const Compilation& compilation, Output& out);
void emit_dot(const Compilation& compilation, Output& out);
void emit_html(const Compilation& compilation, const ProofStyle& style, Output& out);

}  // namespace tigc
