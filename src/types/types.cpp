#include "types/types.hpp"

#include <algorithm>

#include "support/choices.hpp"

namespace tigc {

namespace {

constexpr Choices<TypeKind, type_kind_count> kinds{
    {"error", "int",   "string", "unit", "bool", "float", "char",  "variable", "rigid",    "record",
     "array", "class", "list",   "pair", "sum",  "fun",   "named", "tuple",    "function", "parameters"}};

}  // namespace

std::string_view name_of(TypeKind kind) { return kinds.name_of(kind); }

TypeKind kind_named(std::string_view name) { return kinds.find(name).value_or(TypeKind::Error); }

size_t arity_of(TypeKind kind) { return kind < TypeKind::List ? 0 : kind == TypeKind::List ? 1 : 2; }

TypeStore::TypeStore() {
  for (const TypeKind kind : {TypeKind::Error, TypeKind::Int, TypeKind::String, TypeKind::Unit,
                              TypeKind::Bool, TypeKind::Float, TypeKind::Char}) {
    nodes_.add({.kind = kind});
  }
}

TypeId TypeStore::find_and_shorten(TypeId id) {
  for (; nodes_[id].link != TypeId::none; id = nodes_[id].link) {
    TypeNode& node = nodes_[id];
    const TypeNode& next = nodes_[node.link];
    if (next.link == TypeId::none) continue;
    // The variable that is skipped knows why the type is what it is.
    if (next.is_variable()) node.detail = next.detail;
    node.link = next.link;
  }
  return id;
}

void TypeStore::flatten() {
  for (const TypeId id : nodes_.ids()) {
    if (nodes_[id].link != TypeId::none) nodes_[id].link = find(id);
  }
}

Origin TypeStore::reason_for(TypeId id) const {
  Origin reason = Origin::none;
  for (; nodes_[id].is_variable() && nodes_[id].link != TypeId::none; id = nodes_[id].link) {
    reason = nodes_[id].origin();
  }
  return reason;
}

TypeId TypeStore::make(TypeKind kind, TypeId first, TypeId second) {
  const Rank rank = std::max(nodes_[find(first)].rank, nodes_[find(second)].rank);
  return nodes_.add({.kind = kind, .rank = rank, .first = first, .second = second});
}

TypeId TypeStore::make_nominal(TypeKind kind, Origin declaration) {
  nominals_.push_back({.declaration = declaration});
  return nodes_.add({.kind = kind, .detail = static_cast<uint32_t>(nominals_.size() - 1)});
}

TypeId TypeStore::apply(TypeHead head, std::span<const TypeId> arguments) {
  if (arguments.empty()) {
    return head.kind == TypeKind::Named ? constructors_[head.constructor].bare : basic_type(head.kind);
  }
  const TypeNode model{.kind = head.kind, .detail = index_of(head.constructor)};
  if (!model.has_argument_list()) {
    return make(head.kind, arguments[0], arguments.size() > 1 ? arguments[1] : TypeId::none);
  }
  TypeId rest = TypeId::none;
  for (size_t i = arguments.size(); i-- > 0;) rest = make(TypeKind::Parameters, arguments[i], rest);
  return rebuild(model, rest, TypeId::none);
}

TypeId TypeStore::rebuild(const TypeNode& model, TypeId first, TypeId second) {
  const uint32_t detail = model.detail;
  const TypeId type = make(model.kind, first, second);
  nodes_[type].detail = detail;
  return type;
}

Constructor TypeStore::add_constructor(Origin declaration, uint32_t arity) {
  const uint32_t detail = index_of(constructors_.next_id());
  const TypeId bare = arity == 0 ? nodes_.add({.kind = TypeKind::Named, .detail = detail}) : TypeId::none;
  return constructors_.add({declaration, arity, bare});
}

size_t TypeStore::arity(TypeHead head) const {
  return head.kind == TypeKind::Named ? constructors_[head.constructor].arity : arity_of(head.kind);
}

std::vector<TypeId> TypeStore::arguments(TypeId type) const {
  std::vector<TypeId> all;
  for_each_argument(type, [&](TypeId argument) { all.push_back(argument); });
  return all;
}

void TypeStore::add_field(TypeId record, RecordField field) {
  Nominal& type = nominal(record);
  const auto slot = static_cast<uint32_t>(fields_.size());
  if (type.field_count == 0) type.first_field = slot;
  if (++type.field_count > near_fields) far_fields_.emplace(pair_key(record, field.name), slot);
  fields_.push_back(field);
}

const RecordField* TypeStore::find_field(TypeId record, NameId name) const {
  const std::span<const RecordField> all = fields(record);
  for (const RecordField& field : all.first(std::min<size_t>(all.size(), near_fields))) {
    if (field.name == name) return &field;
  }
  if (all.size() <= near_fields) return nullptr;
  const auto far = far_fields_.find(pair_key(record, name));
  return far == far_fields_.end() ? nullptr : &fields_[far->second];
}

}  // namespace tigc
