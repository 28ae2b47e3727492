#pragma once

#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

/// Reads the types of a proof back from its text. They are plain trees, and share nothing with the solver's.
namespace tigc::referee {

struct Objection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A Tiger function has the head "()", and its result comes last.
struct Type {
  std::string head;
  std::vector<Type> parts = {};

  bool is_variable() const;
  bool operator==(const Type& other) const { return head == other.head && parts == other.parts; }
};

using Sort = std::set<std::string>;
using Substitution = std::map<std::string, Type>;

struct Scheme {
  std::vector<std::pair<std::string, Sort>> quantified;
  Type body;
};

Type read_type(std::string_view text, bool is_tiger);
Scheme read_scheme(std::string_view text, bool is_tiger);
Sort read_sort(std::string_view text);
/// With parentheses around everything.
std::string key_of(const Type& type);

/// The pieces between the commas that no bracket encloses.
std::vector<std::string> comma_separated(std::string_view text);
/// What stands before and after the first `separator`. Objects if there is none.
std::pair<std::string, std::string> halves(std::string_view text, std::string_view separator);

void add_variables(const Type& type, std::set<std::string>& variables);
/// Follows the substitution to its end.
Type solved(const Type& type, const Substitution& substitution);
bool unify(const Type& a, const Type& b, Substitution& substitution);
/// Whether `type` is the scheme's body with its quantified variables replaced, and by what.
bool instantiates(const Scheme& scheme, const Type& type, Substitution& by);
/// Whether two schemes differ only in the names of their quantified variables.
bool are_alike(const Scheme& a, const Scheme& b);

}  // namespace tigc::referee
