#include "harness/test/file_test.hpp"

#include <algorithm>

#include "dialect/dialect_file.hpp"
#include "driver/output.hpp"
#include "harness/programs.hpp"
#include "harness/test/expectations.hpp"
#include "source/decode.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

enum class Verdict : uint8_t { Accepted, FailsWhenRun, Rejected };
constexpr Choices<Verdict, 3> verdicts{{"accepted", "a run-time error", "rejected"}};

Verdict verdict_of(const Expectations& expectations) {
  Verdict verdict = Verdict::Accepted;
  for (const ExpectedDiagnostic& each : expectations.diagnostics) {
    const std::optional<Code> code = find_code(each.code);
    if (each.is_error) {
      verdict = std::max(verdict,
                         code && phase_of(*code) == Phase::Run ? Verdict::FailsWhenRun : Verdict::Rejected);
    }
  }
  return verdict;
}

std::vector<std::string> differences(const Expectations& found, const Expectations& expected) {
  std::vector<std::string> problems;
  const auto only_in = [&](const Expectations& one, const Expectations& other, std::string_view complaint) {
    std::vector<ExpectedDiagnostic> extra;
    std::set_difference(one.diagnostics.begin(), one.diagnostics.end(), other.diagnostics.begin(),
                        other.diagnostics.end(), std::back_inserter(extra));
    for (const ExpectedDiagnostic& each : extra) {
      problems.push_back(format("line {}: {} {} {}", each.line, complaint,
                                each.is_error ? "error" : "warning", quoted(each.code)));
    }
  };
  only_in(found, expected, "unexpected");
  only_in(expected, found, "missing");
  if (found.type != expected.type) {
    problems.push_back(format("the type is {}, but should be {}", quoted(found.type.value_or("")),
                              quoted(expected.type.value_or(""))));
  }
  if (found.output != expected.output) {
    problems.push_back("in the output, " +
                       first_difference(found.output.value_or(""), expected.output.value_or("")));
  }
  if (found.prints != expected.prints) {
    problems.push_back("when it is run, " +
                       first_difference(found.prints.value_or(""), expected.prints.value_or("")));
  }
  return problems;
}

/// Paths in a file's own options are relative to that file.
Settings with_options(const std::string& options, const std::string& path, const TestSetup& setup) {
  const Settings& defaults = setup.defaults;
  Settings settings = defaults;
  if (!options.empty()) setup.apply_options(split_command(options), settings);
  const auto move_here = [&](std::string& other) { other = path_in(folder_of(path), other); };
  if (settings.dialect != defaults.dialect && !is_builtin_dialect(settings.dialect)) {
    move_here(settings.dialect);
  }
  std::ranges::for_each(std::span(settings.preludes).subspan(defaults.preludes.size()), move_here);
  std::ranges::for_each(std::span(settings.import_folders).subspan(defaults.import_folders.size()),
                        move_here);
  return settings;
}

class FileTest {
 public:
  FileTest(const std::string& path, const TestSetup& setup) : path_(path), saved_(read_file(path)) {
    const Bytes decoded = decode({saved_.begin(), saved_.end()}, {});
    text_.assign(decoded.begin(), decoded.end());
    settings_ = settings_of_file(path_, text_, setup);
    settings_.max_errors = 0;
    settings_.suggests_options = false;
    dialect_ = Compiler(settings_).dialect_for(path_);
    expected_ = read_expectations(text_, dialect_);
  }

  TestResult check() const { return {differences(observe(*compile(saved_)), expected_)}; }

  TestResult update() const {
    const std::unique_ptr<Compilation> program = compile(saved_);
    const Expectations found = observe(*program);
    TestResult result{differences(found, expected_)};
    if (result.problems.empty()) return result;
    if (program->fails_before_program()) {
      result.problems.emplace_back("not updated: a prelude is wrong, or a file cannot be read");
      return result;
    }
    if (verdict_of(found) != verdict_of(expected_)) {
      result.problems.push_back(format("not updated: the verdict would change from {} to {}",
                                       verdicts.name_of(verdict_of(expected_)),
                                       verdicts.name_of(verdict_of(found))));
      return result;
    }
    for (const Placement placement : {Placement::OnItsLine, Placement::AtTheStart}) {
      if (const std::optional<std::string> rewritten = rewrite(found, placement)) {
        write_file(path_, *rewritten);
        return {{}, true};
      }
    }
    result.problems.emplace_back(
        "not updated: the file is not UTF-8, or writing its expectations would change them");
    return result;
  }

 private:
  std::unique_ptr<Compilation> compile(std::string_view saved) const {
    return Compiler(settings_).compile_text(path_, saved);
  }

  /// A warning that is younger than the format of test files counts only in a file that mentions it.
  static bool is_optional(Code code) { return code == Code::DiscardedComparison; }

  bool expects(Code code) const {
    return std::ranges::count(expected_.diagnostics, name_of(code), &ExpectedDiagnostic::code) > 0;
  }

  /// What the expectations would be if they were right. It looks only at what the file asks about.
  Expectations observe(const Compilation& program) const {
    Expectations found;
    const auto note = [&](const Diagnostic& each) {
      // A fault in an import or a prelude has no line in this file, and counts for the first.
      const bool is_here = program.main_file != nullptr && program.main_file->span().contains(each.span);
      found.diagnostics.push_back({is_here ? program.sources.position(each.span.begin).line : 1,
                                   each.is_error(), std::string(name_of(each.code))});
    };
    for (const Diagnostic& each : program.diagnostics.all()) {
      if (!is_optional(each.code) || expects(each.code)) note(each);
    }

    Settings for_type = settings_;
    for_type.format = Format::Type;
    if (expected_.type) found.type = trimmed(output_text(program, for_type));
    if (expected_.output) found.output = output_text(program, settings_);
    if (expected_.prints || verdict_of(expected_) == Verdict::FailsWhenRun) {
      const Execution execution = run(program);
      if (expected_.prints) found.prints = execution.printed;
      if (execution.outcome.error) note(*execution.outcome.error);
    }
    std::sort(found.diagnostics.begin(), found.diagnostics.end());
    return found;
  }

  static Execution run(const Compilation& program) {
    if (!program.is_accepted()) return {};
    if (program.dialect.language != Language::Tiger || !program.is_typed) {
      throw UsageError("only a checked Tiger program can be run");
    }
    Execution execution = execute_captured(program);
    if (execution.was_cut_short) throw UsageError("the program runs or prints too long to be a test");
    return execution;
  }

  /// New comments can move lines, and with them what is observed: so this goes round until nothing moves.
  std::optional<std::string> rewrite(Expectations found, Placement placement) const {
    constexpr int most_rounds = 4;
    const auto codes_of = [](const Expectations& expectations) {
      std::vector<std::string> codes;
      for (const ExpectedDiagnostic& each : expectations.diagnostics) codes.push_back(each.code);
      return codes;
    };
    for (int round = 0; round < most_rounds; ++round) {
      const std::string text = write_expectations(text_, dialect_, found, placement);
      std::optional<std::string> saved = saved_as_before(text);
      if (!saved) break;
      const Expectations again = observe(*compile(*saved));
      if (codes_of(again) != codes_of(found) || again.prints != found.prints) break;
      if (differences(again, read_expectations(text, dialect_)).empty()) return saved;
      found = again;
    }
    return std::nullopt;
  }

  /// With the byte-order mark and the line ends that the file had.
  std::optional<std::string> saved_as_before(std::string_view text) const {
    for (const std::string mark : {"", "\xEF\xBB\xBF"}) {
      for (const std::string_view line_end : {"\n", "\r\n", "\r"}) {
        if (mark + replaced(text_, "\n", line_end) == saved_) return mark + replaced(text, "\n", line_end);
      }
    }
    return std::nullopt;
  }

  std::string path_;
  std::string saved_;
  std::string text_;
  Expectations expected_;
  Settings settings_;
  Dialect dialect_;
};

}  // namespace

/// The options choose the scanner that finds them, so they are read until the two agree.
Settings settings_of_file(const std::string& path, std::string_view text, const TestSetup& setup) {
  constexpr int most_rounds = 3;
  Settings settings = setup.defaults;
  std::string options;
  for (int round = 0; round < most_rounds && may_have_options(text); ++round) {
    const std::string found = read_options(text, Compiler(settings).dialect_for(path));
    if (found == options) break;
    options = found;
    settings = with_options(options, path, setup);
  }
  return settings;
}

TestResult run_file_test(const std::string& path, const TestSetup& setup) {
  try {
    const FileTest test(path, setup);
    return setup.updates ? test.update() : test.check();
  } catch (const UsageError& error) {
    return {{error.what()}};
  } catch (const FileError& error) {
    return {{error.what()}};
  }
}

}  // namespace tigc
