#include "harness/grade/weights.hpp"

#include <charconv>
#include <filesystem>

#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc::grading {
namespace {

namespace fs = std::filesystem;

double points_in(const std::string& weight) {
  constexpr double most_points = 1e6;
  const size_t sign = weight.rfind('=');
  const char* end = weight.data() + weight.size();
  double points = -1;
  if (sign == std::string::npos || sign == 0 ||
      std::from_chars(weight.data() + sign + 1, end, points).ptr != end ||
      !(points >= 0 && points <= most_points)) {
    throw UsageError(format("a weight is FOLDER=POINTS, such as `hard=2.5`, not {}", quoted(weight)));
  }
  return points;
}

/// How far along the program's path the folder ends; 0 if the program is not under it.
size_t depth_of(const fs::path& folder, const fs::path& program) {
  const std::string path = fs::absolute(program).lexically_normal();
  const std::string whole = (fs::absolute(folder) / "").lexically_normal();
  if (path.starts_with(whole)) return whole.size();
  // By its end, a folder is sought only in the path as it was given, not above the current folder.
  const std::string given = "/" + program.lexically_normal().string();
  const std::string end = "/" + (folder / "").lexically_normal().string();
  const size_t found = given.rfind(end);
  return found == std::string::npos ? 0 : path.size() - (given.size() - found - end.size());
}

}  // namespace

std::vector<double> weigh(const std::vector<std::string>& programs, const std::vector<std::string>& weights) {
  std::vector<double> worth(programs.size(), 1);
  std::vector<size_t> depths(programs.size(), 1);
  for (const std::string& weight : weights) {
    const double points = points_in(weight);
    const std::string folder = weight.substr(0, weight.rfind('='));
    bool is_used = false;
    for (size_t i = 0; i < programs.size(); ++i) {
      const size_t depth = depth_of(folder, programs[i]);
      is_used |= depth > 0;
      if (depth < depths[i]) continue;
      depths[i] = depth;
      worth[i] = points;
    }
    if (!is_used) throw UsageError(format("no program is under the weighted folder {}", quoted(folder)));
  }
  return worth;
}

}  // namespace tigc::grading
