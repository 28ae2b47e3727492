#include "syntax/recovery/mending.hpp"

#include <algorithm>

#include "syntax/recovery/repairs.hpp"

namespace tigc {
namespace {

class Mender {
 public:
  Mender(const Parser& parser, const TokenText& tokens, const Checkpoint& start)
      : tokens_(tokens), recognizer_(parser, tokens.all(), start), last_(tokens.all().size() - 1) {
    // What ends a phrase comes before what could also prolong one.
    for (const char* name :
         {")", "]",    "}",  "end", "in", "then", "do", "to", "with",   "else",    "->",          "=",
          "|", "name", ":=", "of",  ":",  ".",    "(",  "{",  "string", "integer", "constructor", "let"}) {
      if (const std::optional<int> kind = tokens.kind_named(name)) fillers_.push_back(*kind);
    }
  }

  std::vector<Edit> run() {
    constexpr size_t most_edits = 1000;
    std::vector<Edit> edits;
    while (edits.empty() || edits.back().resume != last_) {
      const std::optional<size_t> at = recognizer_.find_error();
      if (!at && !recognizer_.is_exhausted()) break;
      std::optional<Edit> edit = at && edits.size() < most_edits ? mend(*at) : std::nullopt;
      if (!edit) edit = cut_off();
      if (!edit) return {};
      recognizer_.apply(*edit);
      edits.push_back(std::move(*edit));
    }
    return edits;
  }

 private:
  /// Nothing is wrong with a text that is only unfinished, so none of it is changed.
  std::optional<Edit> mend(size_t at) {
    if (at == last_) return std::nullopt;
    const Repair repair = find_repair(recognizer_, tokens_, at);
    if (repair.edit.popped == 0 && repair.mistake != Repair::Mistake::Unknown &&
        repair.mistake != Repair::Mistake::BareDeclaration) {
      return with_holes(repair.edit);
    }
    for (size_t resume = at; resume < last_ && !recognizer_.is_exhausted(); ++resume) {
      if (recognizer_.reach({at, resume}) > resume + 2) return Edit{at, resume};
      if (std::optional<Edit> edit = recognizer_.bridge({at, resume}, fillers_)) return edit;
    }
    return std::nullopt;
  }

  std::optional<Edit> cut_off() {
    recognizer_.renew_budget();
    const Edit rest{recognizer_.next(), last_};
    return recognizer_.reach(rest) == Recognizer::clear ? rest : recognizer_.bridge(rest, fillers_);
  }

  /// A repair puts in an integer for any expression. A name with no letters has every type.
  Edit with_holes(const Edit& edit) {
    Edit holed = edit;
    std::replace(holed.inserted.begin(), holed.inserted.end(), tokens_.kind_named("integer").value(),
                 tokens_.kind_named("name").value());
    return recognizer_.reach(holed) >= recognizer_.reach(edit) ? holed : edit;
  }

  const TokenText& tokens_;
  Recognizer recognizer_;
  size_t last_;
  std::vector<int> fillers_;
};

}  // namespace

std::vector<Edit> find_mending(const Parser& parser, const TokenText& tokens, const Checkpoint& start) {
  return Mender(parser, tokens, start).run();
}

}  // namespace tigc
