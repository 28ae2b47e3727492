// Whether a program fails only because of its dialect is best answered by trying others.

#include <algorithm>

#include "dialect/dialect_file.hpp"
#include "dialect/library.hpp"
#include "dialect/switches.hpp"
#include "driver/helps/helps.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

/// The switches that can make a fault of this kind go away, the likeliest first.
std::string_view switches_behind(Code code) {
  switch (code) {
    case Code::StrayCharacter: return "power-operator remainder-operator primed-names main-name scalars-only";
    case Code::UnclosedComment: return "nested-comments";
    case Code::UnclosedString: return "multiline-strings";
    case Code::BadEscape: return "escapes";
    case Code::IntegerTooLarge: return "wide-integers";
    case Code::MalformedNumber: return "strict-numbers";
    case Code::UnescapedByte: return "ascii-strings";
    case Code::LeadingZero: return "leading-zeros";
    case Code::ReservedWord:
      return "objects reserved-object-words fun-keyword scalars-only primitives imports";
    case Code::WrongOperator: return "either-sign";
    case Code::ExtraSeparator:
    case Code::MissingToken:
    case Code::UnexpectedToken:
      return "floats fun-keyword optional-end declaration-programs top-level-items primitives imports "
             "objects "
             "trailing-semicolon postfix-anywhere scalars-only nested-comments";
    case Code::UndefinedType: return "unit-type floats objects";
    case Code::UndefinedVariable: return "scalars-only";
    case Code::DuplicateName: return "redeclare-in-let overloads function-namespace";
    case Code::BreakOutsideLoop: return "break-in-declarations";
    case Code::ReservedName: return "reserved-library";
    case Code::NotAFunction:
    case Code::NotAVariable: return "function-namespace";
    case Code::ArgumentCount: return "overloads";
    case Code::DiscardedValue: return "discard-values";
    case Code::TypeMismatch:
    case Code::BranchMismatch: return "nil-references nil-is-unit";
    case Code::MissingInstance: return "unit-equality";
    case Code::UntypedNil: return "typed-nil";
    case Code::ArrayCycle: return "array-cycles";
    case Code::UnitVariable: return "unit-variables";
    case Code::EscapingType: return "types-escape";
    default: return "";
  }
}

class OptionSearch {
 public:
  OptionSearch(const Compilation& compilation, const Diagnostic& first, Trials& trials)
      : compilation_(compilation), dialect_(compilation.dialect), first_(first), trials_(trials) {}

  std::string run() {
    if (phase_of(first_.code) == Phase::Type || first_.code == Code::MissingAnnotation) {
      if (std::string help = by_inference(); !help.empty()) return help;
    }
    if (dialect_.language == Language::Ml) return by_ocaml();
    if (dialect_.language != Language::Tiger) return "";
    if (std::string help = by_library(); !help.empty()) return help;
    for (const std::string_view key : split(switches_behind(first_.code), ' ')) {
      const Switch& target = *find_switch(key);
      for (size_t value = 0; value < target.values.size(); ++value) {
        if (value == target.get(dialect_)) continue;
        if (std::string help = by_switch(target, value); !help.empty()) return help;
      }
    }
    return "";
  }

 private:
  bool accepts(const Dialect& other) {
    const std::unique_ptr<Compilation> trial =
        conflict_in(other).empty() ? trials_.in_dialect(other) : nullptr;
    return trial && trial->is_accepted();
  }

  std::string by_inference() {
    for (const Inference inference : {Inference::Mono, Inference::Poly}) {
      Dialect other = dialect_;
      other.inference = inference;
      if (inference > dialect_.inference && accepts(other)) {
        return format("the whole program is accepted with `--inference {}`", inferences.name_of(inference));
      }
    }
    return "";
  }

  /// OCaml is worth naming even if it only reads the program, since it then finds the real fault.
  std::string by_ocaml() {
    Dialect ocaml = load_dialect("ocaml");
    ocaml.preludes = dialect_.preludes;
    const std::unique_ptr<Compilation> trial = trials_.in_dialect(std::move(ocaml));
    if (!trial) return "";
    if (trial->is_accepted()) return "this is OCaml: the whole program is accepted with `--dialect ocaml`";
    const bool gets_farther = trial->is_typed && trial->diagnostics.failed_phase() > phase_of(first_.code);
    return gets_farther ? "this is OCaml, which `--dialect ocaml` reads; that finds another fault in it" : "";
  }

  /// A function that this library lacks; or `print`, which takes more in some.
  std::string by_library() {
    const bool is_missing = first_.code == Code::UndefinedFunction;
    const bool is_print =
        first_.code == Code::TypeMismatch && first_.message.find(" of `print` ") != std::string::npos;
    if (!is_missing && !is_print) return "";
    const std::string_view name = is_missing ? compilation_.sources.text(first_.span) : "print";
    const std::string other = accepting_dialect([&](const Dialect& each) {
      return is_missing ? has_library_function(each, name)
                        : library_source(each).find("primitive print(text: string)") == std::string::npos;
    });
    if (other.empty()) return "";
    return format("{} {} `--dialect {}`, which accepts the whole program", quoted(name),
                  is_missing ? "is in the library of" : "takes this in", other);
  }

  std::string by_switch(const Switch& target, size_t value) {
    Dialect changed = dialect_;
    target.set(changed, value);
    const std::string setting = quoted(target.setting_in(changed));
    const std::unique_ptr<Compilation> trial =
        conflict_in(changed).empty() ? trials_.in_dialect(changed) : nullptr;
    if (trial && has_same_fault(*trial)) return "";
    const std::string other =
        accepting_dialect([&](const Dialect& each) { return target.get(each) == value; });
    if (!other.empty() && (trial || !accepts_without(other, target))) {
      return format("this needs {}, as in `--dialect {}`, which accepts the whole program", setting, other);
    }
    return trial && trial->is_accepted()
               ? format("with {} in a dialect file, the whole program is accepted", setting)
               : "";
  }

  bool accepts_without(const std::string& name, const Switch& target) {
    Dialect other = load_dialect(name);
    other.preludes = dialect_.preludes;
    other.prelude_text = dialect_.prelude_text;
    target.set(other, target.get(dialect_));
    return accepts(other);
  }

  bool has_same_fault(const Compilation& trial) const {
    const std::vector<Diagnostic>& all = trial.diagnostics.all();
    const auto place = [](const Compilation& in, const Diagnostic& fault) {
      return fault.span.begin - in.sources.file_at(fault.span.begin).span().begin;
    };
    return std::any_of(all.begin(), all.end(), [&](const Diagnostic& each) {
      return each.is_error() && place(trial, each) <= place(compilation_, first_) &&
             phase_of(each.code) <= std::max(phase_of(first_.code), Phase::Syntax);
    });
  }

  /// The name of the nearest built-in dialect that qualifies and accepts the program; or "".
  template <class Qualifies>
  std::string accepting_dialect(Qualifies qualifies) {
    constexpr size_t most_tried = 4;
    std::vector<std::pair<ptrdiff_t, const Dialect*>> nearest;
    for (const Dialect& each : builtin_tiger_dialects()) {
      if (each.name == dialect_.name || !qualifies(each)) continue;
      const auto differs = [&](const Switch& one) { return one.get(each) != one.get(dialect_); };
      nearest.emplace_back(std::count_if(switches().begin(), switches().end(), differs), &each);
    }
    std::sort(nearest.begin(), nearest.end());
    nearest.resize(std::min(nearest.size(), most_tried));
    for (const auto& [distance, each] : nearest) {
      Dialect other = *each;
      other.preludes = dialect_.preludes;
      other.prelude_text = dialect_.prelude_text;
      if (accepts(other)) return other.name;
    }
    return "";
  }

  const Compilation& compilation_;
  const Dialect& dialect_;
  const Diagnostic& first_;
  Trials& trials_;
};

}  // namespace

std::string accepting_option(const Compilation& compilation, const Diagnostic& first, Trials& trials) {
  return OptionSearch(compilation, first, trials).run();
}

}  // namespace tigc
