#include "driver/output.hpp"

#include "ir/text.hpp"
#include "support/deep_stack.hpp"

namespace tigc {
namespace {

using Emitter = void (*)(const Compilation&, Output&);

Emitter emitter_for(Format kind) {
  switch (kind) {
    case Format::Annotated: return emit_annotated;
    case Format::Tiger: return emit_plain;
    case Format::Json: return emit_json;
    case Format::Tree: return emit_tree;
    case Format::Tokens: return emit_tokens;
    case Format::Type: return emit_type;
    case Format::Derivation: return emit_derivation;
    case Format::Latex: return emit_latex;
    case Format::Constraints: return emit_constraints;
    case Format::Ir: return ir::emit;
    case Format::Dot: return emit_dot;
    case Format::Html: return emit_html;
    case Format::None: break;
  }
  return nullptr;
}

bool shows_faults(Format kind) {
  return kind == Format::Derivation || kind == Format::Latex || kind == Format::Constraints ||
         kind == Format::Html;
}

}  // namespace

bool has_output(const Compilation& compilation, const Settings& settings) {
  if (settings.format == Format::None || compilation.main_file == nullptr) return false;
  if (settings.stop_after == Stage::Check) return compilation.is_accepted() || shows_faults(settings.format);
  const bool has_tree = settings.stop_after != Stage::Lex;
  return compilation.is_accepted() &&
         (settings.format == Format::Tokens || (settings.format == Format::Tree && has_tree));
}

void write_output(const Compilation& compilation, const Settings& settings, Output& out) {
  if (!has_output(compilation, settings)) return;
  with_stack_for(compilation.tree.depth, [&] { emitter_for(settings.format)(compilation, out); });
}

std::string output_text(const Compilation& compilation, const Settings& settings) {
  return captured([&](Output& out) { write_output(compilation, settings, out); });
}

std::string extension_for(Format kind, Language language) {
  if (kind == Format::Tiger) return language != Language::Tiger ? ".renamed.ml" : ".renamed.tig";
  return kind == Format::Latex ? ".tex" : "." + std::string(formats.name_of(kind));
}

}  // namespace tigc
