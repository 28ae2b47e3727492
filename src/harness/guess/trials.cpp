#include "harness/guess/trials.hpp"

#include <algorithm>

namespace tigc::guess {
namespace {

constexpr size_t most_counted_errors = 9;

constexpr uint16_t wrong_prelude = UINT16_MAX;

/// 0 for an accepted program. One error of an early phase outweighs all those that it may hide.
uint16_t gravity_of(const Compilation& program) {
  if (program.is_accepted()) return 0;
  if (program.fails_before_program()) return wrong_prelude;
  size_t gravity = 0;
  for (const Phase phase : {Phase::Lexical, Phase::Syntax, Phase::Binding, Phase::Type}) {
    gravity =
        gravity * (most_counted_errors + 1) + std::min(program.diagnostics.count(phase), most_counted_errors);
  }
  return static_cast<uint16_t>(std::max<size_t>(gravity, 1));
}

/// 0 for an explained program.
size_t distance_of(uint16_t gravity, bool is_valid) {
  if (is_valid || gravity == wrong_prelude) return gravity;
  return gravity == 0 ? 1 : 0;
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

Trials::Gravities& Trials::known_of(const Hypothesis& hypothesis) {
  return gravities_.try_emplace(hypothesis.key(), samples_.size()).first->second;
}

uint16_t Trials::gravity(const Hypothesis& hypothesis, size_t sample, Gravities& known) const {
  std::optional<uint16_t>& entry = known[sample];
  if (!entry) entry = gravity_of(*compile(hypothesis, sample));
  return *entry;
}

size_t Trials::gravity(const Hypothesis& hypothesis, const Selection& samples) {
  Gravities& known = known_of(hypothesis);
  size_t total = 0;
  for (const size_t sample : samples) total += gravity(hypothesis, sample, known);
  return total;
}

Misfit Trials::misfit(const Hypothesis& hypothesis, const Selection& samples, size_t most_unexplained) {
  if (!conflict_in(hypothesis.switches).empty()) return {SIZE_MAX, SIZE_MAX};
  Gravities& known = known_of(hypothesis);
  Misfit total;
  for (const size_t sample : samples) {
    const size_t distance = distance_of(gravity(hypothesis, sample, known), samples_[sample].is_valid);
    total.distance += distance;
    if (distance != 0 && ++total.unexplained > most_unexplained) break;
  }
  return total;
}

Selection Trials::unexplained(const Hypothesis& hypothesis, const Selection& samples) {
  Gravities& known = known_of(hypothesis);
  Selection found = samples;
  std::erase_if(found, [&](size_t sample) {
    return distance_of(gravity(hypothesis, sample, known), samples_[sample].is_valid) == 0;
  });
  return found;
}

}  // namespace tigc::guess
