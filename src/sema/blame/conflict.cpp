#include "sema/blame/conflict.hpp"

#include <algorithm>
#include <unordered_map>

namespace tigc::blame {
namespace {

class Comparison {
 public:
  explicit Comparison(const TypeStore& types) : types_(types) {}

  /// `at` holds the two types, and the reasons for the types around them.
  Conflict compare(Conflict at) {
    if (steps_left_ == 0) return {};
    --steps_left_;
    if (types_.reason_for(at.own) != Origin::none) at.own_reason = types_.reason_for(at.own);
    if (types_.reason_for(at.needed) != Origin::none) at.needed_reason = types_.reason_for(at.needed);
    at.own = resolve(at.own);
    at.needed = resolve(at.needed);
    const TypeNode& own = types_[at.own];
    const TypeNode& needed = types_[at.needed];
    at.own_kind = own.kind;
    at.needed_kind = needed.kind;
    if (at.own == at.needed || at.own == TypeId::error || at.needed == TypeId::error) return {};
    if (own.is_variable()) return bind(at.own, at.needed, at);
    if (needed.is_variable()) return bind(at.needed, at.own, at);

    const std::vector<TypeId> own_parts = types_.arguments(at.own);
    const std::vector<TypeId> needed_parts = types_.arguments(at.needed);
    at.kind = Conflict::Kind::Clash;
    if (own.head() != needed.head() || own_parts.size() != needed_parts.size() || own_parts.empty()) {
      return at;
    }
    ++at.depth;
    for (size_t i = 0; i < own_parts.size(); ++i) {
      at.own = own_parts[i];
      at.needed = needed_parts[i];
      if (const Conflict inner = compare(at); inner.kind != Conflict::Kind::None) return inner;
    }
    return {};
  }

 private:
  TypeId resolve(TypeId type) const {
    const auto bound = bound_.find(types_.resolve(type));
    return bound == bound_.end() ? types_.resolve(type) : resolve(bound->second);
  }

  bool occurs(TypeId variable, TypeId type) {
    if (steps_left_ == 0) return false;
    --steps_left_;
    const TypeId root = resolve(type);
    return root == variable ||
           std::ranges::any_of(types_.arguments(root), [&](TypeId part) { return occurs(variable, part); });
  }

  Conflict bind(TypeId variable, TypeId type, Conflict at) {
    at.kind = Conflict::Kind::Infinite;
    if (occurs(variable, type)) return at;
    bound_.emplace(variable, type);
    return {};
  }

  const TypeStore& types_;
  std::unordered_map<TypeId, TypeId> bound_;
  size_t steps_left_ = 400;
};

}  // namespace

Conflict find_conflict(const TypeStore& types, TypeId own, TypeId needed) {
  return Comparison(types).compare({.own = own, .needed = needed});
}

}  // namespace tigc::blame
