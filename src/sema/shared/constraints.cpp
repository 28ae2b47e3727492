#include "sema/shared/constraints.hpp"

#include "source/limits.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

Constraints::Constraints(Compilation& compilation)
    : compilation_(compilation),
      annotations_(compilation.annotations),
      trace_(annotations_.trace.get()),
      solver_(annotations_.types, annotations_.classes, trace_) {
  renew_supposition();
}

TypeId Constraints::suppose(const std::function<TypeId(NodeId)>& infer, TypeId expected) {
  Supposition& supposition = *annotations_.supposition;
  const NodeId place = std::exchange(supposed_, NodeId::none);
  if (supposition.replacement != NodeId::none) return infer(supposition.replacement);
  const auto variable = [&] {
    const TypeId type = fresh(place);
    if (supposition.is_monomorphic) solver_.lower_to(type, Solver::top_level);
    return type;
  };
  if (supposition.checks_inside) {
    supposition.own = infer(place);
    solver_.unify(supposition.own, variable(), origin_of(place));
  }
  const TypeId hole = variable();
  supposition.needed = expected != TypeId::none ? expected : hole;
  return hole;
}

/// The trace ends at the first fault, which may be one that binding has already found.
bool Constraints::is_tracing(NodeId place) {
  if (trace_ == nullptr) return false;
  const std::optional<FailedRule>& failure = annotations_.failure;
  if (failure && compilation_.tree.span(place).end > failure->span.begin) trace_->stop(false);
  return true;
}

TypeId Constraints::assume(NodeId declaration) {
  const TypeId variable = fresh(declaration);
  if (trace_ != nullptr) {
    const std::string name = compilation_.new_name(declared_by(compilation_.tree, declaration));
    trace_->assume(compilation_.tree.is<node::FunDec>(declaration) ? name + "(...)" : name, variable);
  }
  return variable;
}

bool Constraints::solve(NodeId rule, NodeId place, TypeId found, TypeId expected) {
  if (is_tracing(place)) trace_->equation(origin_of(rule), origin_of(place), found, expected);
  if (annotations_.types.find(found) == annotations_.types.find(expected)) return true;
  return note_outcome(solver_.unify(found, expected, origin_of(place)));
}

bool Constraints::note_outcome(bool solved) {
  if (solver_.overcrowding() != Origin::none) [[unlikely]] {
    reject_size(node_of(solver_.overcrowding()),
                format("a type variable has more than {} classes", limits::classes_of_variable));
  }
  if (!solved && trace_ != nullptr) trace_->stop(true);
  return solved;
}

void Constraints::reject_size(NodeId place, std::string message) {
  if (compilation_.diagnostics.count(Phase::Limit) > 0) return;
  compilation_.reject(place, Code::TypeTooLarge, compilation_.tree.span(place), std::move(message));
}

std::optional<TypeId> Constraints::apply(NodeId rule, NodeId argument, TypeId callee, TypeId given) {
  TypeStore& types = annotations_.types;
  const TypeNode known = types[types.find(callee)];
  if (known.kind != TypeKind::Arrow) {
    const TypeId result = fresh(rule);
    return equate(rule, rule, callee, types.make(TypeKind::Arrow, given, result)) ? std::optional(result)
                                                                                  : std::nullopt;
  }

  // An arrow splits at once, which blames the argument. Only a reader of the trace needs to see a at all.
  TypeId result = known.second;
  if (is_tracing(rule)) {
    result = fresh(rule);
    const TypeId wanted = types.make(TypeKind::Arrow, given, result);
    trace_->equation(origin_of(rule), origin_of(rule), callee, wanted);
    trace_->split(callee, wanted);
  }
  if (!note_outcome(solver_.unify(given, known.first, origin_of(argument)))) return std::nullopt;
  if (result != known.second) solver_.unify(known.second, result, origin_of(rule));
  return result;
}

bool Constraints::constrain(NodeId rule, TypeId type, SortId sort) {
  if (is_tracing(rule)) trace_->membership(origin_of(rule), origin_of(rule), type, sort);
  return note_outcome(solver_.constrain(type, sort, origin_of(rule)));
}

TypeId Constraints::instantiate(NodeId use, SymbolId symbol) {
  const bool was_exhausted = solver_.is_exhausted();
  const TypeId type = solver_.instantiate(annotations_.symbols[symbol].type, origin_of(use));
  scratch_.clear();
  for (const TypeId variable : annotations_.constrained_variables(symbol)) {
    scratch_.push_back(solver_.instance_of(variable, origin_of(use)));
  }
  if (!scratch_.empty()) annotations_.set_overload_types(use, scratch_);
  if (annotations_.for_proofs) annotations_.for_proofs->instances[use] = type;
  if (is_tracing(use)) trace_->instantiate(compilation_.new_name(symbol), type);
  if (solver_.is_exhausted() && !was_exhausted) {
    compilation_
        .reject(use, Code::TypeTooLarge, compilation_.tree.span(use),
                format("instantiation has made more than {} type nodes", limits::instantiated_types))
        .note("a few nested definitions can make a type that grows doubly exponentially");
  }
  return type;
}

/// An unsolved type shows none of what the solver has found, so a traced scheme is copied as it stands.
void Constraints::record_generalisation(std::span<const SymbolId> symbols) {
  auto& all = annotations_.for_proofs->generalisations;
  const size_t round = all.size();
  for (const SymbolId symbol : symbols) {
    TypeId& type = annotations_.symbols[symbol].type;
    Generalisation& record = all[symbol] = {round, solver_.quantifiable(type), type, {}};
    if (trace_ == nullptr) continue;
    type = solver_.snapshot(type);
    if (symbol != symbols.front()) continue;
    for (; recorded_bindings_ < trace_->bindings().size(); ++recorded_bindings_) {
      const TypeId variable = trace_->bindings()[recorded_bindings_].variable;
      record.solution.emplace_back(variable, solver_.snapshot(variable));
    }
  }
}

void Constraints::generalise(std::span<const SymbolId> symbols) {
  if (annotations_.for_proofs) record_generalisation(symbols);
  // Functions that call each other share their constraints, so each can pass on what the others need.
  scratch_.clear();
  for (const SymbolId symbol : symbols) solver_.generalise(annotations_.symbols[symbol].type, scratch_);
  if (symbols.size() > 1 && symbols.size() * scratch_.size() > limits::shared_constraints) {
    reject_size(compilation_.tree[symbols.front()].node,
                format("{} functions call each other, and each would take all {} of their constraints",
                       symbols.size(), scratch_.size()));
    scratch_.clear();
  }
  const TypeList constrained = annotations_.type_lists.add(scratch_);
  for (const SymbolId symbol : symbols) {
    annotations_.symbols[symbol].constrained = constrained;
    if (is_tracing(compilation_.tree[symbol].node)) {
      trace_->generalise(compilation_.new_name(symbol), annotations_.symbols[symbol].type);
    }
  }
}

}  // namespace tigc
