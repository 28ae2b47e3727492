#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dialect/dialect.hpp"
#include "types/types.hpp"

namespace tigc::gen {

/// The names that a dialect's library and preludes give to every program.
class Predefined {
 public:
  struct Name {
    enum class Role : uint8_t { Variable, Function, Type };

    std::string name;
    Role role;
    bool is_in_prelude;
    std::vector<TypeKind>
        parameters;  ///< `Variable` takes any type of class Show; `Error` is left to inference.
    TypeKind type;   ///< Of a function, its result.
  };

  /// Throws UsageError or FileError if a prelude is wrong, or hides `int` or `string`.
  explicit Predefined(const Dialect& dialect);

  /// Those that no later one hides.
  const std::vector<Name>& names() const { return names_; }
  bool is_in_prelude(std::string_view name) const;
  /// Whether a function of the library or of a prelude can be called at this type.
  bool has(std::string_view function, const std::vector<TypeKind>& parameters, TypeKind result) const;
  /// Whether `print` is the library's own, for every type of class Show.
  bool print_shows() const { return has("print", {TypeKind::Variable}, TypeKind::Unit); }

 private:
  std::vector<Name> names_;
};

}  // namespace tigc::gen
