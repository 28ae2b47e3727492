#include "diag/diagnostics.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace tigc {

Diagnostic& Diagnostic::captioned(std::string text) {
  caption = std::move(text);
  return *this;
}

Diagnostic& Diagnostic::label(Span place, std::string text) {
  labels.push_back({place, std::move(text)});
  return *this;
}

Diagnostic& Diagnostic::note(std::string text) {
  notes.push_back(std::move(text));
  return *this;
}

Diagnostic& Diagnostic::help(std::string text, std::vector<TextEdit> edits) {
  helps.push_back({std::move(text), std::move(edits)});
  return *this;
}

Diagnostic& Diagnostic::certain_help(std::string text, std::vector<TextEdit> edits) {
  helps.push_back({std::move(text), std::move(edits), true});
  return *this;
}

Diagnostics::Diagnostics(size_t max_errors) : max_errors_(max_errors == 0 ? SIZE_MAX : max_errors) {}

Diagnostic& Diagnostics::report(Code code, Span span, std::string message) {
  // A phase does not report in strict source order, so a small limit must not decide which come first.
  const bool keep =
      ++counts_[static_cast<size_t>(phase_of(code))] <= std::max(max_errors_, default_max_errors);
  Diagnostic& diagnostic = keep ? kept_.emplace_back() : dropped_;
  diagnostic = {code, span, std::move(message), {}, {}, {}, {}};
  return diagnostic;
}

void Diagnostics::absorb(Diagnostics other) {
  kept_.insert(kept_.begin(), std::make_move_iterator(other.kept_.begin()),
               std::make_move_iterator(other.kept_.end()));
  for (size_t phase = 0; phase < counts_.size(); ++phase) counts_[phase] += other.counts_[phase];
}

void Diagnostics::withdraw(size_t index) {
  --counts_[static_cast<size_t>(phase_of(kept_[index].code))];
  kept_.erase(kept_.begin() + static_cast<ptrdiff_t>(index));
}

void Diagnostics::finish() {
  std::stable_sort(kept_.begin(), kept_.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.begin < b.span.begin; });
  size_t errors = 0;
  std::erase_if(kept_, [&](const Diagnostic& each) { return each.is_error() && ++errors > max_errors_; });
}

const Diagnostic* Diagnostics::first_error() const {
  const auto found =
      std::find_if(kept_.begin(), kept_.end(), [](const auto& each) { return each.is_error(); });
  return found == kept_.end() ? nullptr : &*found;
}

size_t Diagnostics::error_count() const {
  return std::accumulate(counts_.begin(), counts_.end(), size_t{0}) - count(Phase::Warning);
}

size_t Diagnostics::hidden_error_count() const {
  return error_count() - std::min(error_count(), max_errors_);
}

std::optional<Phase> Diagnostics::failed_phase() const {
  for (size_t phase = 0; phase < static_cast<size_t>(Phase::Warning); ++phase) {
    if (counts_[phase] > 0) return static_cast<Phase>(phase);
  }
  return std::nullopt;
}

}  // namespace tigc
