#include "harness/guess/trials.hpp"

#include <algorithm>

namespace tigc::guess {
namespace {

constexpr size_t most_counted_errors = 9;

/// 0 for an explained program. One error of an early phase outweighs all those that it may hide.
uint16_t distance_of(const Compilation& program, bool is_valid) {
  if (program.fails_before_program()) return UINT16_MAX;
  if (!is_valid) return program.is_accepted() ? 1 : 0;
  size_t distance = 0;
  for (const Phase phase : {Phase::Lexical, Phase::Syntax, Phase::Binding, Phase::Type}) {
    distance = distance * (most_counted_errors + 1) +
               std::min(program.diagnostics.count(phase), most_counted_errors);
  }
  return static_cast<uint16_t>(program.is_accepted() ? 0 : std::max<size_t>(distance, 1));
}

}  // namespace

Trials::Trials(const Request& request) : samples_(request.samples), settings_(request.settings) {
  settings_.suggests_options = false;
  settings_.format = Format::None;
  settings_.max_errors = 1;
}

std::unique_ptr<Compilation> Trials::compile(const Hypothesis& hypothesis, size_t sample) const {
  return Compiler(settings_, hypothesis.dialect()).compile_text(samples_[sample].path, samples_[sample].text);
}

Misfit Trials::misfit(const Hypothesis& hypothesis, const Selection& samples, size_t most_unexplained) {
  if (!conflict_in(hypothesis.switches).empty()) return {SIZE_MAX, SIZE_MAX};
  std::vector<std::optional<uint16_t>>& known = distances_[hypothesis.key()];
  known.resize(samples_.size());
  Misfit total;
  for (const size_t sample : samples) {
    std::optional<uint16_t>& distance = known[sample];
    if (!distance) distance = distance_of(*compile(hypothesis, sample), samples_[sample].is_valid);
    total.distance += *distance;
    if (*distance != 0 && ++total.unexplained > most_unexplained) break;
  }
  return total;
}

Selection Trials::unexplained(const Hypothesis& hypothesis, const Selection& samples) {
  misfit(hypothesis, samples);
  Selection found = samples;
  std::erase_if(found,
                [&known = distances_.at(hypothesis.key())](size_t sample) { return known[sample] == 0; });
  return found;
}

}  // namespace tigc::guess
