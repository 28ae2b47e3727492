#include "types/evidence.hpp"

#include <algorithm>

namespace tigc {

EvidenceId EvidenceTable::find(ClassId class_id, TypeId type) {
  const TypeId root = types_.resolve(type);
  const auto [entry, is_new] = ids_.try_emplace(pair_key(class_id, root), claims_.next_id());
  if (is_new) claims_.add({class_id, root});
  return entry->second;
}

Evidence EvidenceTable::explain(EvidenceId id) {
  const auto [class_id, type] = claims_[id];
  const TypeNode& node = types_[type];
  Evidence evidence{Evidence::Kind::Instance, class_id, type, {}};
  if (const std::optional<Instance>& instance = classes_.instance(class_id, node.head())) {
    const std::vector<TypeId> arguments = types_.arguments(type);
    for (size_t i = 0; i < instance->arguments.size(); ++i) {
      for (const ClassId part : classes_.members(instance->arguments[i])) {
        evidence.parts.push_back(find(part, arguments[i]));
      }
    }
  } else if (const ClassId subclass = direct_subclass(node.sort, class_id); subclass != ClassId::none) {
    evidence.kind = Evidence::Kind::Superclass;
    evidence.parts.push_back(find(subclass, type));
  } else {
    evidence.kind = Evidence::Kind::Parameter;
  }
  return evidence;
}

/// The last class before `superclass` on the way up from the sort; `none` if the sort lists it itself.
ClassId EvidenceTable::direct_subclass(SortId sort, ClassId superclass) const {
  ClassId last = ClassId::none;
  while (true) {
    const std::vector<ClassId>& members = classes_.members(sort);
    const auto next = std::find_if(members.begin(), members.end(),
                                   [&](ClassId member) { return classes_.implies(member, superclass); });
    if (next == members.end() || *next == superclass) return last;
    last = *next;
    sort = classes_[last].superclasses;
  }
}

}  // namespace tigc
