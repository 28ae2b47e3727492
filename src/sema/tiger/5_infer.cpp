// What inference leaves for later in Tiger: accesses that wait for their subject's type, and the
// variables that nothing has settled by the end.

#include <algorithm>

#include "sema/tiger/checker.hpp"
#include "support/format.hpp"

namespace tigc {

/// Record types are nominal, so `p.x` alone cannot say what p is: it waits until another use does.
TypeId TigerChecker::access(NodeId id, NodeId subject, TypeId type) {
  const TypeId root = types_.find(type);
  if (!types_[root].is_variable()) return select(id, subject, root);

  const Access waiter{id, subject, root, constraints_.fresh(id)};
  accesses_by_level_[solver_.level()].push_back(waiter);
  waiting_[root].push_back(waiter);
  solver_.watch(root);
  if (Trace* trace = constraints_.trace()) {
    const std::string demand = tree_.is<node::Field>(id)
                                   ? format("has a field {} :", tree_[tree_.get<node::Field>(id).name])
                                   : "is an array of";
    trace->waiting(origin_of(id), type, demand, waiter.result);
  }
  return waiter.result;
}

/// One access may wake the next, for as long as a chain `p.a.b.c` is: hence a loop, and no recursion.
void TigerChecker::resume_accesses() {
  if (std::exchange(is_resuming_, true)) return;
  while (!solver_.woken.empty()) {
    const TypeId variable = solver_.woken.back();
    solver_.woken.pop_back();
    std::list<Access> waiters = std::move(waiting_.extract(variable).mapped());
    const TypeId root = types_.find(variable);
    if (types_[root].is_variable()) {
      waiting_[root].splice(waiting_[root].end(), waiters);
      solver_.watch(root);
    }
    for (const Access& waiter : waiters) {
      require(waiter.node, waiter.node, select(waiter.node, waiter.subject, root), waiter.result);
    }
  }
  is_resuming_ = false;
}

/// What an access gives is no more general than its subject, and nor is what an access on that gives.
void TigerChecker::tie_to_subject(const Access& waiter) {
  const uint32_t level = solver_.level_of(types_.find(waiter.subject_type));
  for (std::vector<TypeId> results{waiter.result}; !results.empty();) {
    const TypeId result = types_.find(results.back());
    results.pop_back();
    if (!solver_.lower_to(result, level) || !types_[result].is_watched) continue;
    for (const Access& next : waiting_[result]) results.push_back(next.result);
  }
}

/// Once a level is left. An access on a type of the environment may wait on; for any other it is too late.
void TigerChecker::settle_accesses() {
  resume_accesses();
  const std::vector<Access> recent = std::exchange(accesses_by_level_[solver_.level() + 1], {});
  const auto is_waiting = [&](const Access& waiter) {
    return types_[types_.find(waiter.subject_type)].is_variable();
  };
  for (const Access& waiter : recent) {
    if (is_waiting(waiter)) tie_to_subject(waiter);
  }
  for (const Access& waiter : recent) {
    if (!is_waiting(waiter)) continue;
    const TypeId subject = types_.find(waiter.subject_type);
    if (solver_.is_local(subject)) {
      errors_.unknown_subject(waiter.node, waiter.subject);
      constraints_.abandon(subject);
      resume_accesses();
    } else {
      accesses_by_level_[solver_.level_of(subject)].push_back(waiter);
    }
  }
}

/// A nil of no known record type is harmless, unless a name has that type or `=` must be resolved at it.
void TigerChecker::reject_untyped_nils() {
  const auto is_untyped_nil = [&](TypeId type) {
    const TypeNode& node = types_[types_.find(type)];
    return node.is_variable() && annotations_.classes.is_nil(node.sort);
  };
  if (std::ranges::none_of(solver_.variables(), is_untyped_nil)) return;
  for (const SymbolId symbol : tree_.symbols()) {
    const bool is_function = tree_[symbol].kind == NodeKind::FunDec;
    const TypeId type = is_function ? types_[type_of(symbol)].second : type_of(symbol);
    if (!is_untyped_nil(type)) continue;
    errors_.untyped_nil(symbol);
    constraints_.abandon(type);
  }
  for (const TypeId variable : solver_.variables()) {
    const TypeNode& node = types_[variable];
    if (node.link == TypeId::none && is_untyped_nil(variable) && node.sort != sorts_.record) {
      errors_.nil_compared_with_nil(node_of(node.origin()));
    }
  }
}

/// The warning stands at a parameter or variable of that type, if there is one to annotate.
void TigerChecker::default_to_int() {
  const auto is_unsettled = [&](TypeId variable) {
    const TypeNode& node = types_[variable];
    return node.link == TypeId::none && node.rank != generic_rank && !annotations_.classes.is_nil(node.sort);
  };
  if (std::ranges::none_of(solver_.variables(), is_unsettled)) return;
  std::unordered_map<TypeId, NodeId> declarations;
  for (const SymbolId symbol : tree_.symbols()) {
    const TypeId type = types_.find(type_of(symbol));
    if (types_[type].is_variable()) declarations.emplace(type, tree_[symbol].node);
  }
  for (const TypeId variable : solver_.variables()) {
    if (!is_unsettled(variable)) continue;
    const NodeId place = declarations.emplace(variable, node_of(types_[variable].origin())).first->second;
    const bool is_number = dialect_.floats && annotations_.classes.first_lacking(
                                                  types_[variable].sort, sorts_.number) == ClassId::none;
    if (dialect_.warnings && !is_number) errors_.defaulted(place);
    if (Trace* trace = constraints_.trace()) trace->default_to_int(variable);
    solver_.unify(variable, TypeId::integer, Origin::none);
  }
}

}  // namespace tigc
