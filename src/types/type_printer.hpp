#pragma once

#include <functional>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "types/classes.hpp"
#include "types/types.hpp"

namespace tigc {

/// The names that the source gives to type variables.
struct GivenNames {
  std::unordered_map<TypeId, std::string_view> of;
  std::unordered_set<std::string_view> all;

  void add(TypeId variable, std::string_view name) { of.emplace(variable, name), all.insert(name); }
};

/// Writes types as text. A variable keeps the name that it got when this printer first met it.
class TypePrinter {
 public:
  /// How many nodes of a type are written before "..." stands for the rest.
  static constexpr size_t brief = 60;
  static constexpr size_t ordinary = 400;
  static constexpr size_t complete = 1'000'000;

  struct Style {
    std::function<std::string(Origin)> nominal_name;
    size_t budget = ordinary;
    bool numbers_variables = false;  ///< t1, t2 in place of 'a, 'b.
    /// OCaml's '_weak1, for a variable of this level or an outer one. No variable has level 0.
    uint32_t weak_level = 0;
    bool is_greek = false;  ///< α, β in place of 'a, 'b.
    const GivenNames* given_names = nullptr;
  };

  TypePrinter(const TypeStore& types, const ClassTable& classes, Style style)
      : types_(types), classes_(classes), style_(std::move(style)) {}

  std::string type(TypeId id) { return write(id, true); }
  /// The type as it was built, whatever its variables have been bound to since.
  std::string unsolved(TypeId id) { return write(id, false); }
  /// With the constraints on its variables: `Eq 'a => 'a -> bool`.
  std::string constrained_type(TypeId id);
  /// With the constraints on its quantified variables alone.
  std::string scheme(TypeId id);
  /// `Eq 'a`, `(Eq 'a, Show 'b)`, or "".
  std::string constraints(std::span<const TypeId> variables);

  /// The variables of the type that was written last, from left to right.
  const std::vector<TypeId>& last_variables() const { return last_variables_; }
  /// Every variable that has a name, in the order of the names.
  const std::vector<TypeId>& named_variables() const { return named_; }
  /// Frees the latest names, down to the first `keep`, as long as they belong to quantified variables.
  void release_names(size_t keep);
  /// Starts again from 'a.
  void forget_names();

 private:
  /// Loosest first.
  enum class Binding : uint8_t { Arrow, Sum, Product, Atom };
  /// A type to write where nothing looser than `loosest` may stand bare; or, with no type, some text.
  struct Piece {
    TypeId type;
    Binding loosest;
    std::string_view text;
    Constructor name = Constructor::none;  ///< Written after the text.
  };

  std::string write(TypeId root, bool follows_links);
  std::string_view open(const TypeNode& node, Binding loosest);
  std::string_view open_infix(const TypeNode& node, Binding loosest, Binding own, std::string_view sign);
  std::string_view open_named(TypeId type);
  std::string_view open_tuple(TypeId type, Binding loosest);
  void push_all(std::span<const TypeId> parts, Binding loosest, std::string_view separator);
  std::string variable_name(TypeId variable);
  std::string nth_name(size_t number) const;
  std::string distinct_name(TypeId variable);
  size_t number_of(TypeId variable);
  std::string with_constraints(TypeId id, bool only_generic);

  const TypeStore& types_;
  const ClassTable& classes_;
  Style style_;
  std::unordered_map<TypeId, size_t> numbers_;
  std::unordered_map<TypeId, size_t> weak_numbers_;
  std::unordered_map<TypeId, std::string> distinct_names_;
  std::unordered_set<std::string> taken_names_;
  size_t made_up_names_ = 0;
  std::vector<TypeId> named_;
  std::vector<TypeId> last_variables_;
  std::vector<Piece> pieces_;
};

}  // namespace tigc
