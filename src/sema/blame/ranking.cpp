#include "sema/blame/ranking.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "support/embedded.hpp"
#include "support/text.hpp"

namespace tigc::blame {
namespace {

/// A suspect gains the weight if it has all the signals. Whole numbers add up alike on every machine.
struct WeightedRule {
  int weight = 0;
  std::vector<std::string_view> signals;
};

std::vector<WeightedRule> read_rules() {
  std::vector<WeightedRule> rules;
  for (std::string_view line : split(embedded_file("src/sema/blame/weights.txt"), '\n')) {
    const std::string_view number = take_word(line);
    if (number.empty() || number.starts_with('#')) continue;
    WeightedRule& rule = rules.emplace_back();
    std::from_chars(number.data(), number.data() + number.size(), rule.weight);
    while (!trimmed(line).empty()) rule.signals.push_back(take_word(line));
  }
  return rules;
}

int score_of(const Suspect& suspect) {
  static const std::vector<WeightedRule> rules = read_rules();
  const std::unordered_set<std::string_view> signals(suspect.signals.begin(), suspect.signals.end());
  int score = 0;
  for (const WeightedRule& rule : rules) {
    if (std::ranges::all_of(rule.signals,
                            [&](std::string_view signal) { return signals.contains(signal); })) {
      score += rule.weight;
    }
  }
  return score;
}

}  // namespace

void rank(std::vector<Suspect>& suspects) {
  for (Suspect& suspect : suspects) suspect.score = score_of(suspect);
  std::ranges::stable_sort(suspects, std::greater{}, &Suspect::score);
}

}  // namespace tigc::blame
