#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

namespace tigc::gen {

struct Type {
  enum class Kind : uint8_t { Int, String, Unit, Float, Record, Array, Class };
  struct Field {
    std::string name;
    const Type* type;  ///< A field of the record's own type may be nil; no other value ever is.
  };

  struct Method {
    std::string name;
    std::vector<const Type*> parameters;
    const Type* result;
  };

  Kind kind;
  std::vector<Field> fields = {};    ///< A class has its ancestors' too.
  std::vector<Method> methods = {};  ///< The same.
  const Type* parent = nullptr;
  const Type* element = nullptr;
  size_t length = 0;   ///< Every array of the type has this many elements.
  size_t nesting = 0;  ///< How many records, arrays and objects lie within one another in it.
};

struct Binding {
  enum class Role : uint8_t { Variable, Constant, Function, TypeName };

  std::string name;
  Role role;
  const Type* type = nullptr;  ///< Null while it is being declared: it hides others, but cannot be used yet.
  std::vector<const Type*> parameters = {};
  size_t cost = 0;          ///< About how many statements a call executes.
  bool is_foreign = false;  ///< A prelude's function, which may not end, or have no code.
  bool is_hidden = false;
};

/// The generator's own model of what is visible, kept apart from the checker's so that each tests the other.
class Scope {
 public:
  explicit Scope(bool functions_have_own_space) : functions_have_own_space_(functions_have_own_space) {}

  /// The result stays valid until its scope is left.
  Binding& declare(Binding binding);
  /// An overload of the latest function of its name, which it leaves visible.
  Binding& declare_beside(Binding binding);
  /// Whether a declaration since the mark has this one's name, in its name space.
  bool has_rival(const Binding& binding, size_t mark) const;
  size_t mark() const { return entries_.size(); }
  void leave(size_t mark);

  template <class Wanted>
  std::vector<const Binding*> visible(Wanted wanted) const {
    std::vector<const Binding*> found;
    for (const Entry& entry : entries_) {
      if (!entry.binding.is_hidden && entry.binding.type != nullptr && wanted(entry.binding)) {
        found.push_back(&entry.binding);
      }
    }
    return found;
  }

  std::vector<const Binding*> names_of(const Type* type) const;
  /// Whether a value of the type can be written here, which takes the names of its type and its parts.
  bool can_build(const Type* type) const;

 private:
  struct Entry {
    Binding binding;
    std::vector<Binding*> hides;
  };

  int space_of(const Binding& binding) const;
  bool are_namesakes(const Binding& a, const Binding& b) const {
    return a.name == b.name && space_of(a) == space_of(b);
  }

  bool functions_have_own_space_;
  std::deque<Entry> entries_;
};

}  // namespace tigc::gen
