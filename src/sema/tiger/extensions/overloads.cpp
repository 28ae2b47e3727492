#include "sema/tiger/extensions/overloads.hpp"

#include <algorithm>

#include "sema/tiger/checker.hpp"

namespace tigc {

void OverloadRules::declare(Group functions) {
  for (const NodeId id : functions) {
    const SymbolId function = declared_by(tree_, id);
    std::vector<TypeId> parameters;
    types_.for_each_parameter(type_of(function), [&](TypeId type) { parameters.push_back(type); });
    // A `print` of class Show counts as two functions.
    if (annotations_.constrained_variables(function).empty()) {
      declare(function, std::move(parameters), functions);
    } else {
      for (const TypeId type : {TypeId::integer, TypeId::string}) declare(function, {type}, functions);
    }
  }
}

void OverloadRules::declare(SymbolId function, std::vector<TypeId> parameters, Group group) {
  const bool is_sound = std::ranges::count(parameters, TypeId::error) == 0;
  const auto entry = functions_.try_emplace({tree_[function].name, std::move(parameters)}).first;
  std::vector<SymbolId>& namesakes = entry->second;
  if (is_sound && !namesakes.empty() &&
      std::binary_search(group.begin(), group.end(), tree_[namesakes.back()].node)) {
    errors_.duplicate_overload(function, namesakes.back());
  }
  namesakes.push_back(function);
  visible_.push_back(entry);
}

void OverloadRules::leave(size_t mark) {
  for (; visible_.size() > mark; visible_.pop_back()) {
    visible_.back()->second.pop_back();
    if (visible_.back()->second.empty()) functions_.erase(visible_.back());
  }
}

template <class Each>
void OverloadRules::for_each_named(NameId name, Each each) const {
  for (auto entry = functions_.lower_bound({name, {}});
       entry != functions_.end() && entry->first.first == name; ++entry) {
    each(entry->first.second, entry->second.back());
  }
}

/// Call: each ei : ti, and exactly one visible f takes (t1..tn).
TypeId OverloadRules::call_rule(NodeId id) {
  const auto [name, list] = tree_.get<node::Call>(id);
  const auto first = functions_.lower_bound({name, {}});
  const bool has_rivals = first != functions_.end() && std::next(first) != functions_.end() &&
                          std::next(first)->first.first == name;
  if (!has_rivals || tree_[annotations_.binding_of(id)].kind != NodeKind::FunDec) {
    return checker_.call_rule(id);
  }

  Key call{name, {}};
  for (const NodeId argument : tree_[list]) call.second.push_back(types_.find(checker_.infer(argument)));
  const std::vector<SymbolId> chosen = functions_that_take(call);
  if (chosen.size() == 1) {
    annotations_.set_referent(id, chosen.front());
    annotations_.overloaded_calls.insert(id);
    const TypeId signature = constraints_.type_at(id, chosen.front());
    const NodeId* argument = tree_[list].data();
    types_.for_each_parameter(signature, [&](TypeId parameter) {
      checker_.require_fit(id, *argument, annotations_.type_of(*argument), parameter);
      ++argument;
    });
    return types_[signature].second;
  }

  std::vector<SymbolId> candidates = chosen;
  bool is_sound = std::ranges::count(call.second, TypeId::error) == 0;
  if (chosen.empty() && errors_.has_room()) {
    for_each_named(name, [&](auto&, SymbolId each) { candidates.push_back(each); });
  }
  for (const SymbolId candidate : chosen) {
    types_.for_each_parameter(type_of(candidate), [&](TypeId type) { is_sound &= type != TypeId::error; });
  }
  if (is_sound) errors_.unresolved_call(id, call.second, candidates, !chosen.empty());
  for (const TypeId type : call.second) constraints_.abandon(type);
  return TypeId::error;
}

/// Only `nil` and objects fit more than one type, so other arguments are simply looked up.
std::vector<SymbolId> OverloadRules::functions_that_take(const Key& call) {
  const bool fits_many = std::ranges::any_of(
      call.second, [&](TypeId type) { return is_nil(type) || types_[type].kind == TypeKind::Class; });
  if (const auto exact = functions_.find(call); exact != functions_.end() && !fits_many) {
    return {exact->second.back()};
  }
  std::vector<SymbolId> found;
  if (!fits_many && !errors_.has_room()) return found;
  for_each_named(call.first, [&](const std::vector<TypeId>& parameters, SymbolId function) {
    if (std::ranges::equal(parameters, call.second,
                           [&](TypeId wanted, TypeId given) { return takes(wanted, given); })) {
      found.push_back(function);
    }
  });
  return found;
}

bool OverloadRules::takes(TypeId parameter, TypeId argument) const {
  if (parameter == argument || parameter == TypeId::error) return true;
  if (!is_nil(argument)) return annotations_.hierarchy.is_subclass(argument, parameter);
  const ClassId fits_nil = annotations_.classes.members(checker_.sorts_.record).front();
  return annotations_.classes.instance(fits_nil, types_[parameter].kind).has_value();
}

}  // namespace tigc
