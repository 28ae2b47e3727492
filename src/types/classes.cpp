#include "types/classes.hpp"

#include <algorithm>
#include <set>

namespace tigc {

void ClassTable::add_instance(ClassId id, TypeHead head, const Instance& instance) {
  if (head.kind == TypeKind::Named) {
    classes_[id].named_instances[head.constructor] = instance;
  } else {
    classes_[id].instances[static_cast<size_t>(head.kind)] = instance;
  }
}

TigerSorts ClassTable::add_tiger_classes(TigerInstances differences) {
  using enum TypeKind;
  const auto extend = [&](SortId sort, std::initializer_list<TypeKind> kinds) {
    for (const TypeKind kind : kinds) add_instance(members(sort).front(), kind, {});
    return sort;
  };
  const auto add = [&](std::string_view name, SortId superclasses, std::initializer_list<TypeKind> kinds) {
    return extend(sort_of({add_class(name, superclasses)}), kinds);
  };
  TigerSorts sorts{};
  sorts.eq = add("Eq", SortId::none, {Int, Float, String, Record, Array, Class});
  sorts.ord = add("Ord", sorts.eq, {Int, Float, String});
  sorts.show = add("Show", SortId::none, {Int, Float, String});
  sorts.record = add("Record", SortId::none, {Record, Class});
  record_ = members(sorts.record).front();

  if (differences.unit_has_equality) extend(sorts.eq, {Unit});
  if (differences.nil_fits_references) extend(sorts.record, {String, Array});
  if (differences.has_floats) sorts.number = add("Num", SortId::none, {Int, Float});
  return sorts;
}

SortId ClassTable::sort_of(std::vector<ClassId> classes) {
  // A class comes after its superclasses, so going from the latest finds all that are implied.
  std::set<ClassId> wanted(classes.begin(), classes.end());
  std::set<ClassId> implied;
  classes.clear();
  while (!wanted.empty()) {
    const bool is_implied = !implied.empty() && *implied.rbegin() >= *wanted.rbegin();
    const ClassId latest = is_implied ? *implied.rbegin() : *wanted.rbegin();
    if (!is_implied) classes.push_back(latest);
    wanted.erase(latest);
    implied.erase(latest);
    for (const ClassId superclass : members(classes_[latest].superclasses)) implied.insert(superclass);
  }
  std::sort(classes.begin(), classes.end(), [&](ClassId a, ClassId b) {
    return std::pair(classes_[a].name, a) < std::pair(classes_[b].name, b);
  });
  const auto [entry, is_new] = sort_ids_.emplace(classes, sorts_.next_id());
  if (is_new) sorts_.add(classes);
  return entry->second;
}

SortId ClassTable::unite(SortId a, SortId b) {
  if (a == b || b == SortId::none) return a;
  if (a == SortId::none) return b;
  const auto [entry, is_new] = unions_.emplace(pair_key(a, b), SortId::none);
  if (is_new) {
    std::vector<ClassId> classes = members(a);
    classes.insert(classes.end(), members(b).begin(), members(b).end());
    entry->second = sort_of(std::move(classes));
  }
  return entry->second;
}

bool ClassTable::implies(ClassId subclass, ClassId superclass) const {
  if (subclass <= superclass) return subclass == superclass;
  const auto [entry, is_new] = implications_.emplace(pair_key(subclass, superclass), false);
  if (!is_new) return entry->second;
  std::set<ClassId> reached{subclass};
  while (!reached.empty() && *reached.rbegin() > superclass) {
    const ClassId latest = reached.extract(std::prev(reached.end())).value();
    for (const ClassId next : members(classes_[latest].superclasses)) reached.insert(next);
  }
  return entry->second = reached.contains(superclass);
}

bool ClassTable::implies(SortId sort, ClassId wanted) const {
  return std::any_of(members(sort).begin(), members(sort).end(),
                     [&](ClassId id) { return implies(id, wanted); });
}

ClassId ClassTable::first_lacking(SortId sort, SortId wanted) const {
  for (const ClassId id : members(wanted)) {
    if (!implies(sort, id)) return id;
  }
  return ClassId::none;
}

ClassId ClassTable::conflict_with_nil(SortId sort) const {
  if (!is_nil(sort)) return ClassId::none;
  for (const ClassId id : members(sort)) {
    if (!instance(id, TypeKind::Record)) return id;
  }
  return ClassId::none;
}

}  // namespace tigc
