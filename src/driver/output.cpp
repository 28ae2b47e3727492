#include "driver/output.hpp"

#include "ir/text.hpp"
#include "support/deep_stack.hpp"

namespace tigc {
namespace {

void emit_as(const Settings& settings, const Compilation& compilation, Output& out) {
  switch (settings.format) {
    case Format::Annotated: return emit_annotated(compilation, out);
    case Format::Tiger: return emit_plain(compilation, out);
    case Format::Json: return emit_json(compilation, out);
    case Format::Tree: return emit_tree(compilation, out);
    case Format::Tokens: return emit_tokens(compilation, out);
    case Format::Type: return emit_type(compilation, out);
    case Format::Proof: return emit_proof(compilation, settings.proof, out);
    case Format::Derivation: return emit_derivation(compilation, out);
    case Format::Latex: return emit_latex(compilation, settings.proof, out);
    case Format::Constraints: return emit_constraints(compilation, out);
    case Format::Ir: return ir::emit(compilation, out);
    case Format::Dot: return emit_dot(compilation, out);
    case Format::Html: return emit_html(compilation, settings.proof, out);
    case Format::None: return;
  }
}

bool shows_faults(Format kind) { return shows_proof(kind) || kind == Format::Constraints; }

}  // namespace

bool is_ready_by(Format kind, Stage stage) {
  return stage == Stage::Check || kind == Format::None || kind == Format::Tokens ||
         (kind == Format::Tree && stage != Stage::Lex);
}

bool has_output(const Compilation& compilation, const Settings& settings) {
  if (settings.format == Format::None || compilation.main_file == nullptr) return false;
  if (settings.stop_after == Stage::Check) return compilation.is_accepted() || shows_faults(settings.format);
  return compilation.is_accepted() && is_ready_by(settings.format, settings.stop_after);
}

void write_output(const Compilation& compilation, const Settings& settings, Output& out) {
  if (!has_output(compilation, settings)) return;
  with_stack_for(compilation.tree.depth, [&] { emit_as(settings, compilation, out); });
}

std::string output_text(const Compilation& compilation, const Settings& settings) {
  return captured([&](Output& out) { write_output(compilation, settings, out); });
}

std::string extension_for(Format kind, Language language) {
  if (kind == Format::Tiger) return language != Language::Tiger ? ".renamed.ml" : ".renamed.tig";
  return kind == Format::Latex ? ".tex" : "." + std::string(formats.name_of(kind));
}

}  // namespace tigc
