#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "diag/codes.hpp"
#include "dialect/dialect.hpp"

/// Writes random Tiger programs whose answers it knows by construction. It asks the checker only what the
/// library and the preludes declare.
namespace tigc::gen {

enum class FeatureSet : uint8_t { Full, Core };
constexpr Choices<FeatureSet, 2> feature_sets{{"full", "core"}};

/// How many of the annotations that the dialect can infer are written all the same.
enum class Annotating : uint8_t { Some, All, None };
constexpr Choices<Annotating, 3> annotatings{{"some", "all", "none"}};

struct Recipe {
  Dialect dialect;
  uint64_t seed = 0;
  uint64_t size = 20;  ///< About how many statements a program has.
  FeatureSet features = FeatureSet::Full;
  Annotating annotating = Annotating::Some;
  std::string fault;  ///< "" for none, a kind, or "any" for each kind in turn.
};

struct FaultKind {
  std::string_view name;
  Code code;
};

struct Program {
  std::string text;
  std::optional<FaultKind> fault;
  uint32_t fault_line = 0;
};

/// The kinds of fault that the recipe's dialect and feature set allow.
std::vector<FaultKind> fault_kinds(const Recipe& recipe);

/// One program of a series. Throws UsageError if the recipe cannot be followed.
Program generate(const Recipe& recipe, uint64_t index);

/// Writes programs 0 to count - 1 into a folder, with the files that they import. The names say nothing of
/// the answers. With `options`, each file gets its answer and those options as expectations for `tigc test`.
void write_suite(const Recipe& recipe, uint64_t count, const std::string& folder,
                 const std::optional<std::string>& options);

}  // namespace tigc::gen
