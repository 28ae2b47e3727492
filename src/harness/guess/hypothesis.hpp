#pragma once

#include <map>
#include <string>
#include <vector>

#include "dialect/switches.hpp"

namespace tigc::guess {

/// One step from a dialect to a neighbour.
struct Change {
  enum class Part : uint8_t { Switch, Library, Function };

  Part part;
  std::string name;  ///< Of the switch or the function.
  /// The switch's value, the library's name, or the function's signature, such as "(a: int): string".
  /// An empty signature takes the function away.
  std::string value;

  bool operator==(const Change&) const = default;
};

/// A dialect under trial.
struct Hypothesis {
  Dialect switches;                              ///< With its library.
  std::map<std::string, std::string> functions;  ///< The signatures of its prelude.

  Hypothesis with(const Change& change) const;
  Dialect dialect() const;
  /// Equal for two hypotheses that read programs alike.
  std::string key() const;
};

/// Every other value of every switch.
std::vector<Change> changes_of_switches(const Hypothesis& from);

/// The changes that would make a hypothesis into a built-in dialect.
std::vector<Change> changes_towards(const Dialect& base, const Hypothesis& from);

}  // namespace tigc::guess
