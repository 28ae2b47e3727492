#include "harness/guess/hypothesis.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace tigc::guess {

Hypothesis Hypothesis::with(const Change& change) const {
  Hypothesis changed = *this;
  if (change.part == Change::Part::Switch) {
    const Switch& target = *find_switch(change.name);
    target.set(changed.switches,
               static_cast<size_t>(std::ranges::find(target.values, change.value) - target.values.begin()));
  } else if (change.part == Change::Part::Library) {
    changed.switches.library = change.value;
  } else if (change.value.empty()) {
    changed.functions.erase(change.name);
  } else {
    changed.functions[change.name] = change.value;
  }
  return changed;
}

Dialect Hypothesis::dialect() const {
  Dialect whole = switches;
  for (const auto& [name, signature] : functions) {
    whole.prelude_text += format("primitive {}{}\n", name, signature);
  }
  return whole;
}

std::string Hypothesis::key() const {
  std::string text = switches.library;
  for (const Switch& each : tigc::switches()) text += std::to_string(each.get(switches));
  return text + dialect().prelude_text;
}

std::vector<Change> changes_of_switches(const Hypothesis& from) {
  std::vector<Change> changes;
  for (const Switch& each : switches()) {
    for (const std::string_view value : each.values) {
      if (value == each.value_in(from.switches)) continue;
      changes.push_back({Change::Part::Switch, std::string(each.key), std::string(value)});
    }
  }
  return changes;
}

std::vector<Change> changes_towards(const Dialect& base, const Hypothesis& from) {
  std::vector<Change> changes;
  for (const Switch& each : switches()) {
    if (each.get(base) == each.get(from.switches)) continue;
    changes.push_back({Change::Part::Switch, std::string(each.key), std::string(each.value_in(base))});
  }
  if (base.library != from.switches.library) changes.push_back({Change::Part::Library, "", base.library});
  for (const auto& function : from.functions) changes.push_back({Change::Part::Function, function.first, ""});
  return changes;
}

}  // namespace tigc::guess
