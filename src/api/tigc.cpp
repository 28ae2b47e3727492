#include "tigc/tigc.hpp"

#include <utility>

#include "api/settings.hpp"
#include "diag/explain.hpp"
#include "diag/render.hpp"
#include "dialect/dialect_file.hpp"
#include "driver/output.hpp"
#include "run/interpreter.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

template <class Target, class Enum, size_t Count>
void choose(Target& target, std::string_view option, const std::string& name,
            const Choices<Enum, Count>& choices) {
  if (name.empty()) return;
  const std::optional<Enum> found = choices.find(name);
  if (!found) throw UsageError(no_such_choice(name, option, choices.all()));
  target = *found;
}

}  // namespace

Settings settings_from(const Options& options) {
  Settings settings;
  settings.dialect = options.dialect;
  settings.encoding = options.encoding;
  settings.preludes = options.preludes;
  settings.import_folders = options.import_folders;
  settings.max_errors = options.max_errors;
  choose(settings.inference, "inference", options.inference, inferences);
  choose(settings.format, "emit", options.emit, formats);
  choose(settings.stop_after, "stop_after", options.stop_after, early_stages);
  choose(settings.proof.rules, "rules", options.rules, rule_systems);
  if (options.width < ProofStyle::least_width) {
    throw UsageError(format("`width` must be at least {}", ProofStyle::least_width));
  }
  settings.proof.width = options.width;
  return settings;
}

namespace {

Message message_from(const Diagnostic& diagnostic, const Sources& sources) {
  const Position begin = sources.position(diagnostic.span.begin);
  const Position end = sources.position(diagnostic.span.end);
  return {diagnostic.is_error(),
          std::string(name_of(diagnostic.code)),
          diagnostic.message,
          sources.file_at(diagnostic.span.begin).name(),
          begin.line,
          begin.column,
          end.line,
          end.column};
}

Result result_or_complaint(const std::function<Result()>& work) {
  try {
    return work();
  } catch (const std::exception& error) {
    Complaint complaint = complaint_about(error);
    return {complaint.status, "", std::move(complaint.text), {}};
  }
}

Result verdict_on(const Compilation& program) {
  Result result{program.status(), "", render(program.diagnostics, program.sources, {}), {}};
  for (const Diagnostic& each : program.diagnostics.all()) {
    result.messages.push_back(message_from(each, program.sources));
  }
  return result;
}

template <class Compile>
Result result_of(const Options& options, Compile compile) {
  return result_or_complaint([&] {
    const Compiler compiler(settings_from(options));
    const std::unique_ptr<Compilation> program = compile(compiler);
    Result result = verdict_on(*program);
    result.output = output_text(*program, compiler.settings());
    return result;
  });
}

void execute_into(Result& result, const Compilation& program, const RunOptions& options) {
  std::string unread = options.input;
  ir::Environment environment{[&] { return std::exchange(unread, ""); }, options.on_output,
                              [&](std::string_view text) { result.diagnostics += text; }};
  if (!environment.out) environment.out = [&](std::string_view text) { result.output += text; };
  environment.flushes_always = options.on_output != nullptr;
  environment.max_steps = options.max_steps;
  const ir::Outcome outcome = ir::execute(ir::lower_verified(program), environment);
  result.status = outcome.status;
  if (!outcome.error) return;
  result.diagnostics += render(*outcome.error, program.sources, {});
  result.messages.push_back(message_from(*outcome.error, program.sources));
}

}  // namespace

Result check(std::string_view source, const Options& options, const std::string& name) {
  return result_of(options, [&](const Compiler& compiler) { return compiler.compile_text(name, source); });
}

Result check_file(const std::string& path, const Options& options) {
  return result_of(options, [&](const Compiler& compiler) { return compiler.compile_file(path); });
}

Result run(std::string_view source, const Options& options, const RunOptions& run_options,
           const std::string& name) {
  return result_or_complaint([&] {
    Settings settings = settings_from(options);
    settings.format = Format::Ir;
    settings.stop_after = Stage::Check;
    const std::unique_ptr<Compilation> program = Compiler(settings).compile_text(name, source);
    Result result = verdict_on(*program);
    if (program->is_accepted()) execute_into(result, *program, run_options);
    return result;
  });
}

Result explain(std::string_view code) {
  return result_or_complaint([&] { return Result{0, to_text(explanation_of(code_named(code))), "", {}}; });
}

std::vector<DialectSummary> dialects() {
  std::vector<DialectSummary> all;
  for (const std::string& name : builtin_dialect_names()) {
    all.push_back({name, std::string(languages.name_of(load_dialect(name).language)),
                   std::string(summary_of_dialect(name))});
  }
  return all;
}

std::string_view version() { return TIGC_VERSION; }

}  // namespace tigc
