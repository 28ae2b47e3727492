#pragma once

#include <optional>
#include <unordered_map>

#include "harness/guess/guess.hpp"
#include "harness/guess/hypothesis.hpp"

namespace tigc::guess {

/// How badly a hypothesis does; less is better. `distance` lets a search cross a plain, where a program
/// needs several changes before it is accepted.
struct Misfit {
  size_t unexplained = 0;
  size_t distance = 0;

  auto operator<=>(const Misfit&) const =
      default;  // NOLINT(modernize-use-nullptr): it sees the hidden `< 0`.
};

/// Indices into the samples.
using Selection = std::vector<size_t>;

/// Checks samples under hypotheses, each pair at most once.
class Trials {
 public:
  explicit Trials(const Request& request);

  std::unique_ptr<Compilation> compile(const Hypothesis& hypothesis, size_t sample) const;

  /// It stops counting once more than `most_unexplained` are, and gives the worst misfit to switches in
  /// conflict.
  Misfit misfit(const Hypothesis& hypothesis, const Selection& samples, size_t most_unexplained = SIZE_MAX);
  Selection unexplained(const Hypothesis& hypothesis, const Selection& samples);
  /// How many errors the samples get, and how early.
  size_t gravity(const Hypothesis& hypothesis, const Selection& samples);

 private:
  using Gravities = std::vector<std::optional<uint16_t>>;

  uint16_t gravity(const Hypothesis& hypothesis, size_t sample, Gravities& known) const;
  Gravities& known_of(const Hypothesis& hypothesis);

  const std::vector<Sample>& samples_;
  Settings settings_;
  std::unordered_map<std::string, Gravities> gravities_;
};

}  // namespace tigc::guess
