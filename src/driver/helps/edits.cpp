// Whether the edits of a help remove its fault.

#include <algorithm>

#include "driver/helps/helps.hpp"

namespace tigc {
namespace {

/// Best first.
enum class Cure : uint8_t { WholeProgram, ItsLines, ItsFault, None };

/// Compares the faults before and after some edits. Places are offsets within their own files.
class Comparison {
 public:
  Comparison(const Compilation& before, const Diagnostic& fault, const Help& help)
      : before_(before),
        fault_(fault),
        help_(help),
        file_(before.sources.file_at(help.edits.front().span.begin)) {}

  Cure cure_in(const Compilation& after) const {
    Cure cure = after.is_accepted() ? Cure::WholeProgram : Cure::ItsLines;
    for (const Diagnostic& found : after.diagnostics.all()) {
      if (!found.is_error() && found.code != fault_.code) continue;
      const SourceFile& file = after.sources.file_at(found.span.begin);
      const Span span{found.span.begin - file.span().begin, found.span.end - file.span().begin};
      if (was_there(found.code, file.name(), span.begin)) continue;
      // A later phase may find what this fault had hidden.
      if (phase_of(found.code) <= std::max(phase_of(fault_.code), Phase::Syntax)) return Cure::None;
      if (file.name() != file_.name() || !is_on_touched_line(span)) continue;
      if (!help_.is_certain) return Cure::None;
      cure = Cure::ItsFault;
    }
    return cure;
  }

 private:
  /// Where the byte at an offset of the edited file has gone. One that was replaced starts the new text.
  uint32_t moved(uint32_t offset) const {
    size_t place = offset - file_.span().begin;
    for (const TextEdit& edit : help_.edits) {
      if (edit.span.begin > offset) break;
      place -= std::min(offset, edit.span.end) - edit.span.begin;
      if (edit.span.end <= offset) place += edit.text.size();
    }
    return static_cast<uint32_t>(place);
  }

  bool was_there(Code code, const std::string& name, uint32_t offset) const {
    const std::vector<Diagnostic>& old = before_.diagnostics.all();
    // Past the last fault that was kept, nothing is known.
    const bool is_cut_short = before_.diagnostics.error_count() > old.size();
    return std::any_of(old.begin(), old.end(), [&](const Diagnostic& each) {
      const SourceFile& file = before_.sources.file_at(each.span.begin);
      if (file.name() != name) return false;
      // A trial does without blame.
      const auto [old_code, span] = each.as_found.value_or(std::pair(each.code, each.span));
      const uint32_t now = &file == &file_ ? moved(span.begin) : span.begin - file.span().begin;
      if (is_cut_short && &each == &old.back() && offset > now) return true;
      return &each != &fault_ && old_code == code && now == offset;
    });
  }

  bool is_on_touched_line(Span span) const {
    return std::any_of(help_.edits.begin(), help_.edits.end(), [&](const TextEdit& edit) {
      const uint32_t first = file_.line_span(file_.position(edit.span.begin).line).begin;
      const uint32_t last = file_.line_span(file_.position(edit.span.end).line).end;
      return span.begin <= moved(last) && span.end + edit.text.size() >= moved(first);
    });
  }

  const Compilation& before_;
  const Diagnostic& fault_;
  const Help& help_;
  const SourceFile& file_;
};

void erase_inline_text(Diagnostic& fault, const std::string& text) {
  if (fault.caption == text) fault.caption.clear();
  std::erase_if(fault.labels, [&](const Label& label) { return label.text == text; });
}

}  // namespace

bool keep_best_edit(const Compilation& compilation, Diagnostic& fault, Trials& trials) {
  const std::vector<Help> helps = std::exchange(fault.helps, {});
  const Help* best = nullptr;
  Cure best_cure = Cure::None;
  for (const Help& help : helps) {
    const std::unique_ptr<Compilation> after =
        best_cure == Cure::WholeProgram ? nullptr : trials.with_edits(help.edits);
    const Cure cure = after ? Comparison(compilation, fault, help).cure_in(*after) : Cure::None;
    if (cure >= best_cure) continue;
    best = &help;
    best_cure = cure;
  }
  for (const Help& help : helps) {
    if (&help == best) {
      fault.helps.push_back(help);
    } else if (help.is_inline) {
      erase_inline_text(fault, help.text);
    }
  }
  return best_cure == Cure::WholeProgram;
}

}  // namespace tigc
