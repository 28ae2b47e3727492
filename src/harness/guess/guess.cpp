// A greedy search for the switches, library and prelude that explain the most programs; then a search for
// the built-in dialect from which the fewest changes explain as many.

#include "harness/guess/guess.hpp"

#include <algorithm>

#include "diag/render.hpp"
#include "dialect/dialect_file.hpp"
#include "harness/guess/signatures.hpp"
#include "harness/guess/trials.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc::guess {
namespace {

std::vector<Dialect> bases_without(const std::vector<std::string>& excluded) {
  std::vector<Dialect> bases = builtin_tiger_dialects();
  std::vector<std::string> names;
  names.reserve(bases.size());
  for (const Dialect& base : bases) names.push_back(base.name);
  for (const std::string& name : excluded) {
    if (std::ranges::count(names, name) == 0) throw UsageError(no_such_choice(name, "--without", names));
    std::erase_if(bases, [&](const Dialect& base) { return base.name == name; });
  }
  if (bases.empty()) throw UsageError("`--without` leaves no dialect to start from");
  return bases;
}

/// The lines of the dialect file count most. But each departure from the book counts a little, so that a base
/// with many that no program needs is not chosen for one function of its library.
size_t price_of(const Dialect& base, const Hypothesis& hypothesis) {
  constexpr size_t price_of_line = 4;
  const auto departs = [&](const Switch& each) {
    return each.get(hypothesis.switches) != each.get(Dialect{});
  };
  return price_of_line * changes_towards(base, hypothesis).size() +
         static_cast<size_t>(std::ranges::count_if(switches(), departs));
}

class Search {
 public:
  explicit Search(const Request& request)
      : samples_(request.samples), bases_(bases_without(request.without)), trials_(request) {
    for (size_t sample = 0; sample < samples_.size(); ++sample) {
      all_.push_back(sample);
      if (samples_[sample].is_valid) valid_.push_back(sample);
    }
  }

  Guess run() {
    const Hypothesis best = best_fit();
    // Of two bases that are equally near, the earlier is the more general.
    std::pair<size_t, size_t> least(SIZE_MAX, SIZE_MAX);
    Hypothesis nearest;
    for (const Dialect& base : bases_) {
      Hypothesis candidate = drawn_towards(base, best);
      const std::pair cost(trials_.misfit(candidate, all_).unexplained, price_of(base, candidate));
      if (cost < least) std::tie(least, nearest) = std::pair(cost, std::move(candidate));
    }
    return {load_dialect(nearest.switches.name), nearest.dialect(), reasons(nearest)};
  }

 private:
  /// An invalid program may be rejected for a reason that a valid one refutes. So one climb first does
  /// justice to the valid programs alone.
  Hypothesis best_fit() {
    const Hypothesis fittest = fittest_base();
    const Hypothesis direct = climb(fittest, all_);
    const Hypothesis general = climb(climb({bases_.front(), {}}, valid_), all_);
    return trials_.misfit(general, all_).unexplained <= trials_.misfit(direct, all_).unexplained ? general
                                                                                                 : direct;
  }

  Hypothesis fittest_base() {
    Hypothesis fittest{bases_.front(), {}};
    for (const Dialect& base : bases_) improve(fittest, {base, {}}, all_);
    return fittest;
  }

  bool improve(Hypothesis& current, Hypothesis rival, const Selection& samples) {
    const Misfit to_beat = trials_.misfit(current, samples);
    if (trials_.misfit(rival, samples, to_beat.unexplained) >= to_beat) return false;
    current = std::move(rival);
    return true;
  }

  /// Takes the changes that help, the best first, until none does.
  Hypothesis climb(Hypothesis current, const Selection& samples) {
    for (bool has_moved = true; has_moved;) {
      has_moved = false;
      for (const Change& change : helpful_changes(current, samples)) {
        has_moved |= improve(current, current.with(change), samples);
      }
    }
    return current;
  }

  /// Only a change that helps the unexplained programs is tried on the others.
  std::vector<Change> helpful_changes(const Hypothesis& current, const Selection& samples) {
    const Selection open = trials_.unexplained(current, samples);
    const Misfit now = trials_.misfit(current, open);
    std::vector<Change> changes = possible_changes(current, open);
    const auto outcome = [&](const Change& change) {
      return trials_.misfit(current.with(change), samples, now.unexplained);
    };
    std::erase_if(changes, [&](const Change& change) {
      return trials_.misfit(current.with(change), open) >= now || outcome(change) >= now;
    });
    // An invalid program is written to show one fault, so of two ways to reject it the milder is the
    // likelier.
    std::ranges::stable_sort(changes, {}, [&](const Change& change) {
      return std::pair(outcome(change), trials_.gravity(current.with(change), open));
    });
    return changes;
  }

  /// The most modest first: a function that programs call, a switch, and then a whole library.
  std::vector<Change> possible_changes(const Hypothesis& current, const Selection& open) const {
    std::vector<Change> changes;
    const auto add = [&](const Change& change) {
      if (std::ranges::count(changes, change) == 0) changes.push_back(change);
    };
    for (const size_t sample : open) {
      if (samples_[sample].is_valid) {
        std::ranges::for_each(signatures_for_calls_in(*trials_.compile(current, sample)), add);
      }
    }
    std::ranges::for_each(changes_of_switches(current), add);
    for (const Dialect& base : bases_) add({Change::Part::Library, "", base.library});
    return changes;
  }

  /// Gives up each difference from the base that no program needs. One may hold another in place, as
  /// objects rule out inference, so it goes round until none is left.
  Hypothesis drawn_towards(const Dialect& base, Hypothesis current) {
    current.switches.name = base.name;
    current.switches.exit_codes = base.exit_codes;
    for (bool has_moved = true; has_moved;) {
      has_moved = false;
      for (const Change& change : changes_towards(base, current)) {
        const size_t allowed = trials_.misfit(current, all_).unexplained;
        if (trials_.misfit(current.with(change), all_, allowed).unexplained > allowed) continue;
        current = current.with(change);
        has_moved = true;
      }
    }
    return current;
  }

  std::vector<std::string> reasons(const Hypothesis& hypothesis) {
    std::vector<std::string> lines;
    for (const size_t sample : trials_.unexplained(hypothesis, all_)) {
      const std::unique_ptr<Compilation> program = trials_.compile(hypothesis, sample);
      const Diagnostic* error = program->diagnostics.first_error();
      const std::string path = printable(samples_[sample].path);
      lines.push_back(error == nullptr
                          ? format("{} is accepted, but was given as invalid", path)
                          : format("{} is rejected: {}", path, headline(*error, program->sources)));
    }
    return lines;
  }

  const std::vector<Sample>& samples_;
  std::vector<Dialect> bases_;
  Trials trials_;
  Selection all_;
  Selection valid_;
};

}  // namespace

Guess guess_dialect(const Request& request) { return Search(request).run(); }

}  // namespace tigc::guess
