#include "harness/grade/answer.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

/// The first error; or, where statuses are compared, the first of those that decide the status.
const Diagnostic* deciding_error(const Diagnostics& found, Level level) {
  if (level != Level::Phase) return found.first_error();
  for (const Diagnostic& each : found.all()) {
    if (phase_of(each.code) == found.failed_phase()) return &each;
  }
  return found.first_error();
}

/// The node just around a fault, unless that only lists things, and so is not itself at fault.
Span node_around(const Tree& tree, Span fault) {
  if (tree.root == NodeId::none) return fault;
  for (const NodeId id : tree.program_nodes()) {
    if (tree.span(id) == fault || !tree.span(id).contains(fault)) continue;
    const bool is_list = tree.is<node::Program>(id) || tree.is<node::Declarations>(id) ||
                         tree.is<node::Let>(id) || tree.is<node::Sequence>(id) || tree.is<node::LetIn>(id);
    return is_list ? fault : tree.span(id);
  }
  return fault;
}

Span faulty_construct(const Compilation& program, const Diagnostic& error) {
  const SourceFile& file = program.sources.file_at(error.span.begin);
  Span span = node_around(program.tree, error.span);
  switch (error.code) {
    case Code::UnclosedComment:
    case Code::UnclosedString: return {span.begin, file.span().end};
    case Code::DuplicateName:
    case Code::AliasCycle:
    case Code::ArrayCycle:
    case Code::InheritanceCycle:
      // Each of the declarations is as much to blame.
      for (const Label& label : error.labels) {
        if (!file.span().contains(label.span)) continue;
        span = {std::min(span.begin, label.span.begin), std::max(span.end, label.span.end)};
      }
      return span;
    case Code::MissingToken:
    case Code::ExtraSeparator: {
      // A parser notices these only at the next token.
      const size_t next = file.text({span.end, file.span().end}).find_first_not_of(" \t\r\n");
      return {span.begin,
              next == std::string::npos ? file.span().end : span.end + static_cast<uint32_t>(next)};
    }
    default: return span;
  }
}

std::map<std::string, std::string> imports_beside(const Compilation& program) {
  const std::string folder = folder_of(program.main_file->name());
  std::map<std::string, std::string> imports;
  for (const auto& file : program.sources.files()) {
    if (file->span().begin <= program.main_file->span().begin || !file->name().starts_with(folder)) continue;
    const std::string path = file->name().substr(folder.size());
    if (!path.starts_with('/') && path.find("..") == path.npos) imports[path] = read_file(file->name());
  }
  return imports;
}

std::string expectation_of_valid(const Answer& answer, Level level) {
  if (level == Level::Rename) return "accepted, and printed with unique names";
  if (!answer.execution) return "accepted, with status 0";
  const std::optional<Diagnostic>& trap = answer.execution->outcome.error;
  if (!trap && answer.execution->printed.empty()) {
    return format("prints nothing, and ends with status {}", answer.status);
  }
  return format("prints {}{}", quoted(answer.execution->printed),
                trap ? format(", then fails: {}", trap->message) : "");
}

}  // namespace

Compiler reference_for(const Assignment& assignment) {
  Settings settings = assignment.settings;
  settings.suggests_options = false;
  settings.format = assignment.level == Level::Output ? Format::Ir : Format::None;
  return Compiler(settings);
}

Answer answer_for(const Compilation& program, std::string text, Level level, uint64_t most_steps) {
  require_sound_preludes(program);
  Answer answer;
  answer.text = std::move(text);
  answer.status = program.status();
  answer.is_known = program.diagnostics.failed_phase() != Phase::Limit;
  if (program.main_file == nullptr) return answer;
  answer.path = program.main_file->name();
  answer.imports = imports_beside(program);
  if (const std::optional<std::string> input = input_file_of(answer.path); input && level == Level::Output) {
    answer.input = read_file(*input);
  }

  if (const Diagnostic* error = deciding_error(program.diagnostics, level)) {
    const Span construct = faulty_construct(program, *error);
    const SourceFile& file = program.sources.file_at(error->span.begin);
    answer.fault = error->code;
    answer.line = file.position(error->span.begin).line;
    answer.construct = {file.position(construct.begin).line, file.position(construct.end).line};
    answer.expectation = format("rejected{}; line {}: {} [{}]",
                                level == Level::Phase ? format(" with status {}", answer.status) : "",
                                answer.line, printable(error->message), name_of(error->code));
    return answer;
  }
  if (level == Level::Output) {
    const Execution& execution = answer.execution.emplace(execute_captured(program, most_steps));
    answer.status = execution.outcome.status;
    answer.is_known = !execution.was_cut_short;
  }
  answer.expectation = expectation_of_valid(answer, level);
  return answer;
}

Answer answer_for_file(const Compiler& reference, const std::string& path, Level level) {
  const std::unique_ptr<Compilation> program = reference.compile_file(path);
  return answer_for(*program, program->main_file != nullptr ? read_file(path) : "", level);
}

}  // namespace tigc::grading
