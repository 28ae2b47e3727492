#include "harness/gen/scope.hpp"

#include <algorithm>
#include <utility>

namespace tigc::gen {

int Scope::space_of(const Binding& binding) const {
  if (binding.role == Binding::Role::TypeName) return 1;
  return binding.role == Binding::Role::Function && functions_have_own_space_ ? 2 : 0;
}

Binding& Scope::declare(Binding binding) {
  std::vector<Binding*> hidden;
  for (Entry& entry : entries_) {
    if (!are_namesakes(entry.binding, binding) || std::exchange(entry.binding.is_hidden, true)) continue;
    hidden.push_back(&entry.binding);
  }
  entries_.push_back({std::move(binding), std::move(hidden)});
  return entries_.back().binding;
}

Binding& Scope::declare_beside(Binding binding) {
  entries_.push_back({std::move(binding), {}});
  return entries_.back().binding;
}

bool Scope::has_rival(const Binding& binding, size_t mark) const {
  return std::any_of(entries_.begin() + static_cast<ptrdiff_t>(mark), entries_.end(),
                     [&](const Entry& entry) { return are_namesakes(entry.binding, binding); });
}

void Scope::leave(size_t mark) {
  for (; entries_.size() > mark; entries_.pop_back()) {
    for (Binding* hidden : entries_.back().hides) hidden->is_hidden = false;
  }
}

std::vector<const Binding*> Scope::names_of(const Type* type) const {
  return visible([&](const Binding& binding) {
    return binding.role == Binding::Role::TypeName && binding.type == type;
  });
}

bool Scope::can_build(const Type* type) const {
  if (type->nesting == 0) return true;
  if (names_of(type).empty()) return false;
  if (type->kind == Type::Kind::Class) return true;
  if (type->kind == Type::Kind::Array) return can_build(type->element);
  return std::ranges::all_of(
      type->fields, [&](const Type::Field& field) { return field.type == type || can_build(field.type); });
}

}  // namespace tigc::gen
