#pragma once

#include <array>
#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "types/types.hpp"

namespace tigc {

enum class ClassId : uint32_t { none };

/// `inst T : (S1, S2) C`: T(t1, t2) is in C if each ti is in Si.
struct Instance {
  std::vector<SortId> arguments{};
  Origin declaration = Origin::none;
};

struct TypeClass {
  std::string_view name;
  SortId superclasses = SortId::none;
  std::array<std::optional<Instance>, type_kind_count> instances{};
  std::map<Constructor, std::optional<Instance>> named_instances{};
};

/// The sorts of Tiger's overloaded operators. `record` is that of `nil`, which fits every record type.
struct TigerSorts {
  SortId eq;
  SortId ord;
  SortId show;
  SortId record;
  SortId number;  ///< Only with floats.
};

/// How a dialect's instances differ from the book's.
struct TigerInstances {
  bool unit_has_equality;
  bool nil_fits_references;
  bool has_floats;
};

/// Classes, their instances, and sorts. A sort lists no class that another of its classes implies.
class ClassTable {
 public:
  ClassId add_class(std::string_view name, SortId superclasses) { return classes_.add({name, superclasses}); }
  void add_instance(ClassId id, TypeHead head, const Instance& instance);
  TigerSorts add_tiger_classes(TigerInstances differences);

  const TypeClass& operator[](ClassId id) const { return classes_[id]; }
  IdRange<ClassId> ids() const { return classes_.ids(); }
  const std::optional<Instance>& instance(ClassId id, TypeHead head) const {
    const TypeClass& type_class = classes_[id];
    const auto named = type_class.named_instances.find(head.constructor);
    return named != type_class.named_instances.end() ? named->second
                                                     : type_class.instances[static_cast<size_t>(head.kind)];
  }

  const std::vector<ClassId>& members(SortId sort) const { return sorts_[sort]; }
  SortId sort_of(std::vector<ClassId> classes);
  SortId unite(SortId a, SortId b);

  /// Whether a type in `subclass` is thereby in `superclass`. Each class implies itself.
  bool implies(ClassId subclass, ClassId superclass) const;
  bool implies(SortId sort, ClassId wanted) const;
  /// The first class of `wanted` that `sort` does not imply, or `none`.
  ClassId first_lacking(SortId sort, SortId wanted) const;

  /// Whether this is the sort of a `nil` whose record type is not known yet.
  bool is_nil(SortId sort) const { return record_ != ClassId::none && implies(sort, record_); }
  bool is_record_class(ClassId id) const { return id == record_; }
  /// A class of the sort that no record is in, if the sort is that of a `nil`; otherwise `none`.
  ClassId conflict_with_nil(SortId sort) const;

 private:
  Table<ClassId, TypeClass> classes_;
  Table<SortId, std::vector<ClassId>> sorts_;
  std::map<std::vector<ClassId>, SortId> sort_ids_{{{}, SortId::none}};
  std::unordered_map<uint64_t, SortId> unions_;
  mutable std::unordered_map<uint64_t, bool> implications_;
  ClassId record_ = ClassId::none;
};

}  // namespace tigc
