#include "driver/compiler.hpp"

#include "dialect/dialect_file.hpp"
#include "dialect/switches.hpp"
#include "driver/follow_on.hpp"
#include "driver/helps/encodings.hpp"
#include "driver/helps/helps.hpp"
#include "driver/phases.hpp"
#include "sema/blame/blame.hpp"
#include "sema/ml/passes.hpp"
#include "sema/ocaml/passes.hpp"
#include "sema/tiger/passes.hpp"
#include "source/decode.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

void keep_what_format_needs(Compilation& compilation, const Settings& settings) {
  Annotations& annotations = compilation.annotations;
  if (shows_proof(settings.format)) annotations.for_proofs = std::make_unique<Annotations::ForProofs>();
  // The judgements that are about types alone are proved by the solver's steps.
  const NodeId judgement = judgement_in(compilation.tree);
  const bool shows_steps = settings.proof.rules == RuleSystem::Constraints ||
                           (judgement != NodeId::none && !compilation.tree.is<node::Judgement>(judgement));
  if (settings.format != Format::Constraints && !(annotations.for_proofs && shows_steps)) return;
  TypePrinter::Style style = compilation.type_style(TypePrinter::brief);
  if (judgement != NodeId::none) style.given_names = &annotations.given_names;
  annotations.trace = std::make_unique<Trace>(annotations.types, annotations.classes, std::move(style));
}

void analyse(Compilation& compilation, const Settings& settings) {
  Annotations& annotations = compilation.annotations;
  const bool is_ml = compilation.dialect.language == Language::Ml;
  const bool is_ocaml = compilation.dialect.language == Language::Ocaml;
  annotations.make_room_for(compilation.tree);

  if (settings.probe) annotations.probe = {compilation.main_file->span().begin + *settings.probe};

  CallGraph calls;
  if (is_ml) {
    bind_ml(compilation);
    rename_ml(compilation);
  } else if (is_ocaml) {
    bind_ocaml(compilation);
    rename_ocaml(compilation);
  } else {
    calls = bind_tiger(compilation);
    rename_tiger(compilation);
  }
  compilation.is_bound = true;
  if (settings.stop_after == Stage::Bind) return;

  keep_what_format_needs(compilation, settings);
  if (is_ml) {
    check_ml(compilation);
  } else if (is_ocaml) {
    check_ocaml(compilation);
  } else {
    check_tiger(compilation, std::move(calls));
  }
  annotations.finish();
  compilation.is_typed = true;
  // Only in OCaml does blame decide an error's place. Elsewhere it is advice, like the helps.
  const bool may_blame = settings.ranks_blame && !settings.is_judgement && !compilation.first_doubt;
  if (may_blame && (is_ocaml || settings.suggests_options)) blame_type_errors(compilation);
}

}  // namespace

void run_phases(Compilation& compilation, const Settings& settings, Loader& loader, const std::string& name,
                Bytes text) {
  if (settings.stop_after == Stage::Lex) {
    loader.scan(name, std::move(text));
  } else {
    loader.parse_all(name, std::move(text));
  }
  const bool has_tree = compilation.tree.root != NodeId::none && settings.stop_after >= Stage::Bind;
  const auto run_passes = [&] {
    with_stack_for(compilation.tree.depth, [&] { analyse(compilation, settings); });
  };
  if (has_tree && !compilation.first_doubt) run_passes();
  loader.withdraw_repeated_faults();
  explain_encodings(compilation, settings.encoding, loader.misread_files());
  offer_helps(compilation, settings);
  if (has_tree && compilation.first_doubt) without_follow_on_errors(compilation, run_passes);
  compilation.diagnostics.finish();
}

Compiler::Compiler(Settings settings)
    : settings_(std::move(settings)),
      dialect_(load_dialect(settings_.dialect.empty() ? "mini" : settings_.dialect)) {
  if (!settings_.encoding.empty() && !is_known_encoding(settings_.encoding)) {
    throw UsageError(
        format("unknown encoding {}; `iconv -l` lists the known ones", quoted(settings_.encoding)));
  }
}

Compiler::Compiler(Settings settings, Dialect dialect)
    : settings_(std::move(settings)), dialect_(std::move(dialect)) {
  settings_.dialect = dialect_.name;
}

Dialect Compiler::dialect_for(std::string_view path) const {
  Dialect dialect = settings_.dialect.empty() && extension_of(path) == ".ml" ? load_dialect("ml") : dialect_;
  dialect.inference = settings_.inference.value_or(dialect.inference);
  dialect.preludes.insert(dialect.preludes.end(), settings_.preludes.begin(), settings_.preludes.end());
  if (settings_.is_judgement && dialect.language == Language::Tiger) {
    // A judgement must be able to name any type, and is no whole program.
    dialect.unit_type = true;
    dialect.int_program = false;
  }
  if (settings_.is_judgement && dialect.language == Language::Ocaml) {
    throw UsageError("judgements are posed in Tiger, or with `--dialect ml`");
  }
  if (dialect.language != Language::Tiger && dialect.inference == Inference::None) {
    throw UsageError("ML has no annotations on its parameters, so its inference must be mono or poly");
  }
  if (dialect.language != Language::Tiger && settings_.format == Format::Ir) {
    throw UsageError("only Tiger programs can be lowered to IR and run; ML programs are only type-checked");
  }
  if (const std::string conflict = settings_.inference ? conflict_in(dialect) : ""; !conflict.empty()) {
    throw UsageError(conflict);
  }
  return dialect;
}

std::unique_ptr<Compilation> Compiler::compile_file(const std::string& path) const {
  auto compilation = std::make_unique<Compilation>(dialect_for(path), settings_.max_errors);
  Loader loader(*compilation, settings_);
  if (std::optional<Bytes> text = loader.read(path)) {
    run_phases(*compilation, settings_, loader, display_name(path), std::move(*text));
  }
  return compilation;
}

std::unique_ptr<Compilation> Compiler::compile_text(const std::string& name, std::string_view text) const {
  auto compilation = std::make_unique<Compilation>(dialect_for(name), settings_.max_errors);
  Loader loader(*compilation, settings_);
  if (std::optional<Bytes> decoded = loader.take(name, text)) {
    run_phases(*compilation, settings_, loader, name, std::move(*decoded));
  }
  return compilation;
}

}  // namespace tigc
