#include "driver/compiler.hpp"

#include <algorithm>

#include "dialect/dialect_file.hpp"
#include "dialect/switches.hpp"
#include "driver/loader.hpp"
#include "sema/ml/passes.hpp"
#include "sema/tiger/passes.hpp"
#include "source/decode.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

void analyse(Compilation& compilation, const Settings& settings) {
  Annotations& annotations = compilation.annotations;
  const bool is_ml = compilation.dialect.language == Language::Ml;
  annotations.make_room_for(compilation.tree);

  CallGraph calls;
  if (is_ml) {
    bind_ml(compilation);
    rename_ml(compilation);
  } else {
    calls = bind_tiger(compilation);
    rename_tiger(compilation);
  }
  compilation.is_bound = true;
  if (settings.stop_after == Stage::Bind) return;

  if (settings.format == Format::Constraints) {
    annotations.trace = std::make_unique<Trace>(annotations.types, annotations.classes,
                                                compilation.type_style(TypePrinter::brief));
  }
  if (is_ml) {
    check_ml(compilation);
  } else {
    check_tiger(compilation, std::move(calls));
  }
  annotations.finish();
  compilation.is_typed = true;
}

void run_phases(Compilation& compilation, const Settings& settings, Loader& loader, const std::string& name,
                Bytes text) {
  if (settings.stop_after == Stage::Lex) {
    loader.scan(name, std::move(text));
  } else {
    loader.parse_all(name, std::move(text));
  }
  if (compilation.tree.root != NodeId::none && settings.stop_after >= Stage::Bind) {
    with_stack_for(compilation.tree.depth, [&] { analyse(compilation, settings); });
  }
  compilation.diagnostics.finish();
}

/// The other ways to read a program that are worth trying, each with the option that asks for it.
std::vector<std::pair<std::string, Dialect>> alternatives_to(const Dialect& dialect) {
  std::vector<std::pair<std::string, Dialect>> alternatives;
  for (const Inference inference : {Inference::Mono, Inference::Poly}) {
    if (inference <= dialect.inference || dialect.objects || dialect.overloads) continue;
    alternatives.emplace_back(format("--inference {}", inferences.name_of(inference)), dialect)
        .second.inference = inference;
  }
  for (const char* name : {"appel", "mini", "epita"}) {
    if (dialect.language != Language::Tiger || dialect.name == name) continue;
    alternatives.emplace_back(format("--dialect {}", name), load_dialect(name)).second.preludes =
        dialect.preludes;
  }
  return alternatives;
}

}  // namespace

Compiler::Compiler(Settings settings)
    : settings_(std::move(settings)),
      dialect_(load_dialect(settings_.dialect.empty() ? "mini" : settings_.dialect)) {
  if (!settings_.encoding.empty() && !is_known_encoding(settings_.encoding)) {
    throw UsageError(
        format("unknown encoding {}; `iconv -l` lists the known ones", quoted(settings_.encoding)));
  }
}

Dialect Compiler::dialect_for(std::string_view path) const {
  Dialect dialect = settings_.dialect.empty() && extension_of(path) == ".ml" ? load_dialect("ml") : dialect_;
  dialect.inference = settings_.inference.value_or(dialect.inference);
  dialect.preludes.insert(dialect.preludes.end(), settings_.preludes.begin(), settings_.preludes.end());
  if (dialect.language == Language::Ml && dialect.inference == Inference::None) {
    throw UsageError("ML has no annotations on its parameters, so its inference must be mono or poly");
  }
  if (dialect.language == Language::Ml && settings_.format == Format::Ir) {
    throw UsageError("only Tiger programs can be lowered to IR and run; ML programs are only type-checked");
  }
  if (const std::string conflict = settings_.inference ? conflict_in(dialect) : ""; !conflict.empty())
    throw UsageError(conflict);
  return dialect;
}

std::unique_ptr<Compilation> Compiler::compile_file(const std::string& path) const {
  auto compilation = std::make_unique<Compilation>(dialect_for(path), settings_.max_errors);
  Loader loader(*compilation, settings_);
  if (std::optional<Bytes> text = loader.read(path)) {
    run_phases(*compilation, settings_, loader, display_name(path), std::move(*text));
    suggest_other_options(*compilation);
  }
  return compilation;
}

std::unique_ptr<Compilation> Compiler::compile_text(const std::string& name, std::string_view text) const {
  auto compilation = std::make_unique<Compilation>(dialect_for(name), settings_.max_errors);
  Loader loader(*compilation, settings_);
  if (std::optional<Bytes> decoded = loader.take(name, text)) {
    run_phases(*compilation, settings_, loader, name, std::move(*decoded));
    suggest_other_options(*compilation);
  }
  return compilation;
}

/// Whether a program fails only because of its dialect is best answered by trying the others.
void Compiler::suggest_other_options(Compilation& rejected) const {
  constexpr size_t largest_retried = 256 << 10;
  const std::optional<Phase> phase = rejected.diagnostics.failed_phase();
  if (!phase || phase == Phase::File || rejected.diagnostics.count(Phase::Limit) > 0 ||
      !settings_.suggests_options) {
    return;
  }
  const std::string_view text = rejected.main_file->text();
  if (text.size() > largest_retried || settings_.stop_after != Stage::Check) return;

  Settings quiet = settings_;
  quiet.format = Format::None;
  for (auto& [option, dialect] : alternatives_to(rejected.dialect)) {
    Compilation attempt(std::move(dialect), 1);
    Loader loader(attempt, quiet);
    run_phases(attempt, quiet, loader, rejected.main_file->name(), {text.begin(), text.end()});
    if (!attempt.is_accepted()) continue;
    std::vector<Diagnostic>& all = rejected.diagnostics.all();
    std::find_if(all.begin(), all.end(), [](const Diagnostic& each) {
      return each.is_error();
    })->help(format("the whole program is accepted with `{}`", option));
    return;
  }
}

}  // namespace tigc
