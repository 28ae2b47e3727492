#include "harness/suite/points.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace tigc::suite {
namespace {

/// Points are counted in thousandths, so that they add up exactly.
constexpr int64_t per_point = 1000;
constexpr int64_t all_points = 100 * per_point;
constexpr int64_t most_for_a_rule = 2 * per_point;

/// Of scanning, parsing, binding and typing, and then of the whole programs.
constexpr std::array<double, 5> shares = {6, 14, 25, 47, 8};

size_t share_of(const Rule& rule) {
  return rule.is_whole_program ? shares.size() - 1 : static_cast<size_t>(rule.phase);
}

std::vector<double> claims_of(const std::vector<Rule>& rules) {
  std::array<double, shares.size()> weights{};
  for (const Rule& rule : rules) weights[share_of(rule)] += rule.weight;
  // Where a whole phase is left out, the whole programs must not grow past their tenth.
  double plain_shares = 0;
  for (size_t i = 0; i + 1 < shares.size(); ++i) plain_shares += weights[i] > 0 ? shares[i] : 0;
  const double whole_scale = plain_shares > 0 ? plain_shares / (100 - shares.back()) : 1;

  std::vector<double> claims;
  claims.reserve(rules.size());
  for (const Rule& rule : rules) {
    const double share = shares[share_of(rule)] * (rule.is_whole_program ? whole_scale : 1);
    claims.push_back(share * rule.weight / weights[share_of(rule)]);
  }
  return claims;
}

}  // namespace

std::vector<double> share_points(const std::vector<Rule>& rules) {
  const std::vector<double> claims = claims_of(rules);
  std::vector<size_t> order(rules.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](size_t left, size_t right) { return claims[left] > claims[right]; });

  // The largest claims come first, so that what the cap takes from them goes to all the rest.
  const bool is_capped = std::ssize(rules) * most_for_a_rule >= all_points;
  double claims_left = std::accumulate(claims.begin(), claims.end(), 0.0);
  int64_t points_left = all_points;
  std::vector<double> points(rules.size());
  for (const size_t rule : order) {
    const int64_t due = std::llround(static_cast<double>(points_left) * claims[rule] / claims_left);
    const int64_t given = is_capped ? std::min(due, most_for_a_rule) : due;
    points[rule] = static_cast<double>(given) / per_point;
    points_left -= given;
    claims_left -= claims[rule];
  }
  return points;
}

}  // namespace tigc::suite
