#include "sema/blame/search.hpp"

#include <algorithm>

namespace tigc::blame {
namespace {

class SuspectSearch {
 public:
  SuspectSearch(Inquiry& inquiry, Laboratory& laboratory)
      : inquiry_(inquiry), laboratory_(laboratory), outline_(laboratory.outline()) {}

  bool run() {
    laboratory_.focus_on(inquiry_.error);
    const std::vector<Span> faults = laboratory_.attempt({}).faults;
    if (faults.empty()) return true;
    inquiry_.faults = faults.size();
    inquiry_.stop = outline_.node_around(inquiry_.error.span);
    // OCaml tells one fault of an item, which stands for them all. The others tell each by itself.
    stands_for_all_ = laboratory_.compilation().dialect.language == Language::Ocaml;
    first_fault_ = stands_for_all_ ? faults.front() : inquiry_.error.span;
    for (const NodeId item : laboratory_.items()) {
      if (outline_.is_expression(item)) {
        examine(item);
      } else {
        examine_inside(item);
      }
    }
    return !laboratory_.is_exhausted();
  }

 private:
  void examine_inside(NodeId id) {
    for (const NodeId inner : outline_.expressions_in(id)) examine(inner);
  }

  /// A hole frees more than any hole inside it would. So where one does not help, the search need not go in.
  void examine(NodeId id) {
    if (laboratory_.is_exhausted()) return;
    const std::vector<Span> left = laboratory_.attempt({.place = id}).faults;
    Suspect suspect{id, left.size(), std::ranges::find(left, first_fault_) != left.end()};
    if (left.size() >= inquiry_.faults || (suspect.leaves_first_fault && !stands_for_all_)) return;
    compare_types(suspect);
    if (suspect.faults_left == 0 || !stands_for_all_) {
      suspect.slip = find_slip(id, suspect.own, suspect.needed, suspect.faults_left, laboratory_);
    }
    inquiry_.suspects.push_back(std::move(suspect));
    examine_inside(id);
  }

  /// The most telling trial that helps as much as the plain hole did.
  void compare_types(Suspect& suspect) {
    for (const bool checks_inside : {true, false}) {
      for (const bool is_monomorphic : {true, false}) {
        suspect.is_sound_inside = checks_inside;
        suspect.has_one_type = is_monomorphic;
        const Supposition trial = reveal_types(suspect, laboratory_);
        if (trial.faults.size() > suspect.faults_left) continue;
        const TypeStore& types = laboratory_.compilation().annotations.types;
        suspect.own = types.kind(trial.own);
        suspect.needed = types.kind(trial.needed);
        if (checks_inside) suspect.conflict = find_conflict(types, trial.own, trial.needed);
        return;
      }
    }
  }

  Inquiry& inquiry_;
  Laboratory& laboratory_;
  const Outline& outline_;
  Span first_fault_{};
  bool stands_for_all_ = false;
};

}  // namespace

bool find_suspects(Inquiry& inquiry, Laboratory& laboratory) {
  return !laboratory.is_exhausted() && SuspectSearch(inquiry, laboratory).run();
}

Supposition reveal_types(const Suspect& suspect, Laboratory& laboratory) {
  return laboratory.attempt({.place = suspect.node,
                             .checks_inside = suspect.is_sound_inside,
                             .is_monomorphic = suspect.has_one_type});
}

}  // namespace tigc::blame
