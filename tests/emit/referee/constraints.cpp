// What a rule demands: at once, or as constraints that are solved at the end.

#include <algorithm>

#include "emit/referee/referee.hpp"

namespace tigc::referee {

void Referee::equal(const Type& a, const Type& b) {
  if (rules_ != RuleSystem::Constraints) return insist(a == b, key_of(a) + " is not " + key_of(b));
  add_variables(a, mentioned_);
  add_variables(b, mentioned_);
  step().constraints.insert(key_of(a) + " = " + key_of(b));
}

/// A condition on a record, an array or a nil.
void Referee::demand(const std::string& condition) {
  if (rules_ == RuleSystem::Constraints) {
    step().constraints.insert(condition);
  } else {
    insist(side() == condition && holds_access(condition), "it is not so that " + condition);
  }
}

namespace {

bool is_access(const std::string& text) {
  return text.ends_with(" takes nil") || text.find(" has ") != std::string::npos ||
         text.find(" = array of ") != std::string::npos;
}

}  // namespace

std::set<std::string> Referee::constraints_in(const std::string& text) {
  std::set<std::string> keys;
  for (const std::string& constraint : listed_constraints(text)) {
    if (is_access(constraint)) {
      keys.insert(constraint);
    } else if (constraint.find(" = ") != std::string::npos) {
      const auto [left, right] = halves(constraint, " = ");
      keys.insert(key_of(type_in(left)) + " = " + key_of(type_in(right)));
    } else {
      const auto [type, sort] = halves(constraint, " : ");
      for (const std::string& name : read_sort(sort)) keys.insert(key_of(type_in(type)) + " : " + name);
    }
  }
  return keys;
}

/// The members of `∅`, `{...}`, a name, or a union of these.
const std::set<std::string>& Referee::listed_constraints(const std::string& text) {
  if (const auto known = constraint_sets_.find(text); known != constraint_sets_.end()) return known->second;
  std::set<std::string> all;
  if (legend_.contains(text)) {
    all = listed_constraints(legend_.at(text));
  } else if (text.starts_with('{')) {
    for (const std::string& each : comma_separated(text.substr(1, text.size() - 2))) all.insert(each);
  } else if (text != "∅") {
    const auto [first, rest] = halves(text, " ∪ ");
    all = listed_constraints(first);
    all.merge(std::set(listed_constraints(rest)));
  }
  return constraint_sets_[text] = all;
}

/// `S = Unify(C)`: C is the line's, and what S binds must follow from the constraints.
void Referee::check_solution() {
  const auto [name, call] = halves(side(), " = ");
  insist(call == "Unify(" + step().line.constraints + ")" && legend_.contains(name),
         "other constraints are solved");
  const std::string& bindings = legend_.at(name);
  for (const std::string& binding : comma_separated(bindings.substr(1, bindings.size() - 2))) {
    const auto [variable, type] = halves(binding, " := ");
    consequences_.emplace_back(Type{variable}, type_in(type));
  }
}

void Referee::solve(const std::string& root_constraints) {
  std::vector<std::string> accesses;
  std::vector<std::pair<Type, Sort>> memberships;
  for (const std::string& constraint : listed_constraints(root_constraints)) {
    if (is_access(constraint)) {
      accesses.push_back(constraint);
    } else if (constraint.find(" = ") != std::string::npos) {
      const auto [left, right] = halves(constraint, " = ");
      insist(unify(type_in(left), type_in(right), solution_), "there is no solution");
    } else {
      memberships.emplace_back(type_in(halves(constraint, " : ").first),
                               read_sort(halves(constraint, " : ").second));
    }
  }
  // One access may tell the type of another's subject.
  while (std::erase_if(accesses, [&](const std::string& each) {
           return !each.ends_with(" nil") && holds_access(each);
         }) > 0) {
  }
  insist(std::ranges::all_of(accesses, [&](const std::string& each) { return holds_access(each); }),
         "an access has no solution");
  for (const auto& [type, sort] : memberships) {
    for (const std::string& name : sort) check_membership(solved(type, solution_), name);
  }
  for (const auto& [a, b] : consequences_) {
    insist(solved(a, solution_) == solved(b, solution_), key_of(a) + " is not solved as " + key_of(b));
  }
  for (const Generalised& claim : generalised_) check_generalised(claim);
  insist(std::ranges::includes(fresh_, mentioned_), "a variable is not introduced");
}

bool Referee::holds_access(const std::string& condition) {
  const auto [name, rest] = halves(condition, " ");
  const Type subject = solved({name}, solution_);
  const auto found = structures_.find(subject.head);
  if (rest == "takes nil") {
    return subject.is_variable() || subject.head == "nil" ||
           (found != structures_.end() && !found->second.element) ||
           (dialect_.nil_references && (found != structures_.end() || subject.head == "string"));
  }
  if (found == structures_.end()) return false;
  const auto fits = [&](const Type& actual, const Type& claimed) {
    return rules_ == RuleSystem::Constraints ? unify(actual, claimed, solution_) : actual == claimed;
  };
  const auto& [fields, element] = found->second;
  if (rest.starts_with("= array of ")) return element && fits(*element, {halves(rest, " of ").second});
  const auto [field_name, type] = halves(halves(rest, "has ").second, " : ");
  const auto field = std::ranges::find(fields, field_name, &std::pair<std::string, Type>::first);
  return field != fields.end() && fits(field->second, {type});
}

void Referee::check_membership(const Type& type, const std::string& type_class) {
  if (type.is_variable()) {
    needed_sorts_[type.head].insert(type_class);
    return;
  }
  const std::optional<std::vector<Sort>> arguments = instance(type, type_class);
  insist(arguments.has_value(), "there is no such instance");
  for (size_t i = 0; arguments && i < arguments->size(); ++i) {
    for (const std::string& name : (*arguments)[i]) check_membership(type.parts[i], name);
  }
}

}  // namespace tigc::referee
