#pragma once

#include <array>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "source/names.hpp"
#include "support/table.hpp"

namespace tigc {

/// The types with no parts exist once, under these ids. `error` fits everything, so a fault is told once.
enum class TypeId : uint32_t { none, error, integer, string, unit, boolean, floating, character };
enum class TypeList : uint32_t { none };
/// A set of classes. `none` is the empty set, which every type is in.
enum class SortId : uint32_t { none };
/// A type constructor that a declaration made, such as `tree` in `int tree`.
enum class Constructor : uint32_t { none };

/// Whatever tells the caller where a type came from. This layer only carries it.
enum class Origin : uint32_t { none };

enum class TypeKind : uint8_t {
  Error,
  Int,
  String,
  Unit,
  Bool,
  Float,
  Char,
  Variable,
  Rigid,  ///< Stands for any type of its sort, so it equals only itself.
  Record,
  Array,
  Class,  ///< Of objects. Type classes are in classes.hpp.
  List,
  Pair,
  Sum,
  Arrow,
  Named,       ///< A declared Constructor, and its arguments as Parameters, if it has any.
  Tuple,       ///< OCaml's, of any length. Its parts are Parameters.
  Signature,   ///< A Tiger function: its Parameters, if it has any, and its result.
  Parameters,  ///< One parameter, and the Parameters after it, if any.
};
constexpr size_t type_kind_count = static_cast<size_t>(TypeKind::Parameters) + 1;

std::string_view name_of(TypeKind kind);
/// The kind that a predefined type name stands for, and how many arguments it takes.
TypeKind kind_named(std::string_view name);
size_t arity_of(TypeKind kind);
/// The one type of a kind that takes no arguments.
constexpr TypeId basic_type(TypeKind kind) { return TypeId{static_cast<uint32_t>(kind) + 1}; }

/// What a type is built with, apart from its arguments. Instances are declared for these.
struct TypeHead {
  // NOLINTNEXTLINE(google-explicit-constructor): every kind but Named is a head by itself.
  constexpr TypeHead(TypeKind builtin) : kind(builtin) {}
  constexpr explicit TypeHead(Constructor named) : kind(TypeKind::Named), constructor(named) {}
  bool operator==(const TypeHead&) const = default;

  TypeKind kind;
  Constructor constructor = Constructor::none;
};

/// Twice the level of a variable, plus one while no other variable has been bound to a type that holds it.
/// A type's rank is at least that of each variable in it, so most walks stop at once.
using Rank = uint32_t;
constexpr Rank closed_rank = 0;
constexpr Rank generic_rank = UINT32_MAX;

/// Types are graphs: parts are shared, and no walk may unfold that sharing.
struct TypeNode {
  TypeKind kind = TypeKind::Error;
  bool is_watched = false;
  SortId sort = SortId::none;  ///< What a variable must be in; what another type is already known to be in.
  Rank rank = closed_rank;
  TypeId link = TypeId::none;  ///< The type that this one was unified into.
  TypeId first = TypeId::none;
  TypeId second = TypeId::none;
  uint32_t detail = 0;  ///< The Origin of a variable or its binding; a Nominal's index; a Constructor.
  uint32_t mark = 0;    ///< Scratch for one walk.

  bool is_variable() const { return kind == TypeKind::Variable; }
  bool is_nominal() const { return kind >= TypeKind::Record && kind <= TypeKind::Class; }
  /// Whether `first` leads to any number of arguments, and is not one itself.
  bool has_argument_list() const { return kind == TypeKind::Named || kind == TypeKind::Tuple; }
  Origin origin() const { return Origin{detail}; }
  TypeHead head() const { return kind == TypeKind::Named ? TypeHead(Constructor{detail}) : kind; }
};

struct RecordField {
  NameId name;
  TypeId type;
};

/// A record, array or class type. Each declaration makes a new one, so its parts play no role in unification.
struct Nominal {
  Origin declaration = Origin::none;
  TypeId element = TypeId::none;
  uint32_t first_field = 0;
  uint32_t field_count = 0;
};

struct ConstructorFacts {
  Origin declaration = Origin::none;
  uint32_t arity = 0;
  TypeId bare = TypeId::none;  ///< The one type that it makes, if it takes no arguments.
};

class TypeStore {
 public:
  TypeStore();

  TypeNode& operator[](TypeId id) { return nodes_[id]; }
  const TypeNode& operator[](TypeId id) const { return nodes_[id]; }
  TypeId add(const TypeNode& node) { return nodes_.add(node); }
  TypeId next_id() const { return nodes_.next_id(); }
  void reserve(size_t nodes) { nodes_.reserve(nodes); }

  /// The type that stands for all those unified with this one.
  TypeId resolve(TypeId id) const {
    while (nodes_[id].link != TypeId::none) id = nodes_[id].link;
    return id;
  }
  /// The same, and shortens the path for next time.
  TypeId find(TypeId id) { return nodes_[id].link == TypeId::none ? id : find_and_shorten(id); }
  /// Shortens every path, once solving is over.
  void flatten();

  TypeKind kind(TypeId id) const { return nodes_[resolve(id)].kind; }
  /// Where the variable `id` was bound to the type that it now is; `none` if it never was a variable.
  Origin reason_for(TypeId id) const;

  TypeId make(TypeKind kind, TypeId first, TypeId second = TypeId::none);
  TypeId make_nominal(TypeKind kind, Origin declaration);
  /// A type of any head, given as many arguments as that takes.
  TypeId apply(TypeHead head, std::span<const TypeId> arguments);
  /// A type that is built as `model` is, from other parts.
  TypeId rebuild(const TypeNode& model, TypeId first, TypeId second);

  /// Each declaration makes a new constructor, which equals no other.
  Constructor add_constructor(Origin declaration, uint32_t arity);
  const ConstructorFacts& operator[](Constructor id) const { return constructors_[id]; }
  size_t arity(TypeHead head) const;

  /// Calls `each` with the arguments of a list, pair, sum, arrow, tuple or named type, from left to right.
  template <class Each>
  void for_each_argument(TypeId type, Each&& each) const {
    const TypeNode node = nodes_[type];
    if (node.has_argument_list()) return for_each_parameter(type, each);
    if (node.first != TypeId::none) each(node.first);
    if (node.second != TypeId::none) each(node.second);
  }
  std::vector<TypeId> arguments(TypeId type) const;

  Nominal& nominal(TypeId id) { return nominals_[nodes_[id].detail]; }
  const Nominal& nominal(TypeId id) const { return nominals_[nodes_[id].detail]; }
  /// A record's fields are added one after the other, before any of the next record's.
  void add_field(TypeId record, RecordField field);
  std::span<const RecordField> fields(TypeId record) const {
    return {fields_.data() + nominal(record).first_field, nominal(record).field_count};
  }
  /// The first field of that name, or null.
  const RecordField* find_field(TypeId record, NameId name) const;

  /// Calls `each` with the parameter types of a Signature.
  template <class Each>
  void for_each_parameter(TypeId signature, Each&& each) const {
    for (TypeId rest = nodes_[signature].first; rest != TypeId::none; rest = nodes_[rest].second) {
      each(nodes_[rest].first);
    }
  }

 private:
  /// Fields past this many are found through `far_fields_`, so that wide records stay fast.
  static constexpr uint32_t near_fields = 16;

  TypeId find_and_shorten(TypeId id);

  Table<TypeId, TypeNode> nodes_;
  Table<Constructor, ConstructorFacts> constructors_;
  BigVector<Nominal> nominals_;
  BigVector<RecordField> fields_;
  std::unordered_map<uint64_t, uint32_t> far_fields_;
};

/// Two ids as one key of a hash table.
template <class First, class Second>
constexpr uint64_t pair_key(First first, Second second) {
  return uint64_t{index_of(first)} << 32 | index_of(second);
}

}  // namespace tigc
