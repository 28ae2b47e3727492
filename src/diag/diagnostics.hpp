#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "diag/codes.hpp"
#include "source/span.hpp"

namespace tigc {

struct Label {
  Span span;
  std::string text;
};

/// A change to a file: `text` takes the place of `span`.
struct TextEdit {
  Span span;
  std::string text;
};

/// What to do about a fault. The driver tries each help's edits, and keeps the best of those that remove
/// the fault. Advice that cannot be tried is a note.
struct Help {
  std::string text;
  std::vector<TextEdit> edits;  ///< In one file, and in order. None, if the help names an option.
  bool is_certain = false;      ///< It is no guess, so a later phase may still find fault with its line.
  bool is_inline = false;       ///< The text already stands as the caption, or as a label.
};

struct Diagnostic {
  Code code{};
  Span span{};
  std::string message;
  std::string caption;  ///< Stands beside the carets.
  std::vector<Label> labels;
  std::vector<std::string> notes;
  std::vector<Help> helps;
  std::vector<Label> suspects = {};  ///< The next most likely places of the fault, the best first.
  /// The code and the place that the checker gave it, if blame has since moved it.
  std::optional<std::pair<Code, Span>> as_found = {};

  bool is_error() const { return phase_of(code) != Phase::Warning; }

  Diagnostic& captioned(std::string text);
  Diagnostic& label(Span place, std::string text);
  Diagnostic& note(std::string text);
  Diagnostic& help(std::string text, std::vector<TextEdit> edits);
  Diagnostic& certain_help(std::string text, std::vector<TextEdit> edits);
};

/// Collects what the phases find. It counts every fault, but keeps only as many as will be shown.
class Diagnostics {
 public:
  static constexpr size_t default_max_errors = 100;

  /// Zero keeps them all.
  explicit Diagnostics(size_t max_errors = default_max_errors);

  /// The result is for adding labels, and is valid until the next report.
  Diagnostic& report(Code code, Span span, std::string message);

  /// Adds what another thread has found.
  void absorb(Diagnostics other);

  /// Takes back a diagnostic, by its index in `all`.
  void withdraw(size_t index);

  /// Puts the diagnostics in source order and drops those past the limit.
  void finish();

  const std::vector<Diagnostic>& all() const { return kept_; }
  std::vector<Diagnostic>& all() { return kept_; }
  const Diagnostic* first_error() const;

  size_t count(Phase phase) const { return counts_[static_cast<size_t>(phase)]; }
  size_t max_errors() const { return max_errors_; }
  size_t error_count() const;
  size_t hidden_error_count() const;
  /// The phase that decides the exit status, if there is any error.
  std::optional<Phase> failed_phase() const;

 private:
  size_t max_errors_;
  std::vector<Diagnostic> kept_;
  std::array<size_t, phases.names.size()> counts_{};
  Diagnostic dropped_;
};

}  // namespace tigc
