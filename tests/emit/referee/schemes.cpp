// Names, sorts, instantiation and generalisation.

#include <algorithm>

#include "emit/referee/referee.hpp"

namespace tigc::referee {

/// Var, and the function of a Call. The declarative rules have Inst as a step of its own.
Type Referee::name_rule(NodeId use, NameId name, bool is_call) {
  const Entry entry = lookup(tree_[name], is_call);
  const bool is_polymorphic = !entry.scheme.quantified.empty();
  const auto assumption = [&] {
    const Entry shown = entry_in(halves(side(), " ∈ Γ").first);
    insist(shown.name == entry.name && are_alike(entry.scheme, shown.scheme),
           "the environment says otherwise");
  };
  const bool has_inst = rules_ == RuleSystem::Declarative && is_polymorphic;
  const bool has_line = has_inst || !is_call;
  const ProofLine& line = has_line ? enter(has_inst ? "Inst" : "Var", {&use, 1}, tree_[name]) : step().line;
  if (has_inst) {
    const ProofLine& above = enter("Var", {&use, 1}, tree_[name]);
    insist(are_alike(entry.scheme, read_scheme(above.outcome, is_tiger_)), "the environment says otherwise");
    assumption();
    leave();
  }
  const bool shows_instance = is_polymorphic || (!is_tiger_ && rules_ != RuleSystem::Declarative);
  if (!has_inst && (is_call || !shows_instance)) assumption();
  Type type = shows_instance ? instance_of(entry.scheme) : entry.scheme.body;
  if (rules_ == RuleSystem::Translate) {
    const std::string& renamed = entry.new_name.empty() ? entry.name : entry.new_name;
    insist(line.term.substr(0, line.term.find_first_of("[(")) == renamed, "the new name is wrong");
  }
  if (!has_line) return type;
  insist(type_in(line.outcome) == type, "the type does not follow");
  leave();
  return type;
}

/// `σ ⊑ τ`, and then that the sorts hold.
Type Referee::instance_of(const Scheme& scheme) {
  const auto [general, specific] = halves(side(), " ⊑ ");
  const Scheme shown = read_scheme(general, is_tiger_);
  Type type = type_in(specific);
  add_variables(type, mentioned_);
  Substitution by;
  insist(are_alike(scheme, shown) && instantiates(shown, type, by), "this is no instance");
  std::vector<std::pair<Type, Sort>> pending;
  for (const auto& [variable, sort] : shown.quantified) {
    const bool is_fresh = std::ranges::count(step().fresh, by[variable].head) > 0;
    insist(rules_ != RuleSystem::Constraints || is_fresh, "an instance must have fresh variables");
    if (rules_ == RuleSystem::Constraints && !sort.empty()) member(by[variable], sort);
    for (const std::string& name : rules_ == RuleSystem::Constraints ? Sort{} : sort) {
      pending.push_back({by[variable], {name}});
    }
  }
  // These may come in any order.
  while (!pending.empty()) {
    const auto [text, rest] = halves(next_line().subject, " : ");
    const auto next =
        std::ranges::find(pending, std::pair(type_in(text), Sort{rest.substr(0, rest.find(' '))}));
    insist(next != pending.end(), "a sort is not proved");
    member(next->first, next->second);
    pending.erase(next);
  }
  return type;
}

void Referee::member(const Type& type, const Sort& sort) {
  for (const std::string& name : sort) {
    if (rules_ == RuleSystem::Constraints) {
      step().constraints.insert(key_of(type) + " : " + name);
    } else {
      evidence(type, name);
    }
  }
}

void Referee::evidence(const Type& type, const std::string& type_class) {
  const std::string_view rule = next_line().rule;
  const auto [shown, shown_class] = halves(next_line().subject, " : ");
  insist(type_in(shown) == type && shown_class == type_class + (rule.empty() ? " ∈ Γ" : ""),
         "another sort is proved");
  if (rule.empty()) {
    side();
    return insist(std::ranges::any_of(entries_,
                                      [&](const Entry& each) {
                                        return each.name == type.head && each.sort.contains(type_class);
                                      }),
                  "the sort is not assumed");
  }
  enter(type.is_variable() ? "Superclass" : "Instance", {});
  if (type.is_variable()) {
    const std::string rest = halves(next_line().subject, " : ").second;
    const std::string subclass = rest.substr(0, rest.find(' '));
    insist(superclasses_[subclass].contains(type_class), "this is no superclass");
    evidence(type, subclass);
  } else {
    const std::optional<std::vector<Sort>> arguments = instance(type, type_class);
    insist(arguments.has_value(), "there is no such instance");
    for (size_t i = 0; arguments && i < arguments->size(); ++i) member(type.parts[i], (*arguments)[i]);
  }
  leave();
}

std::optional<std::vector<Sort>> Referee::instance(const Type& type, const std::string& type_class) const {
  if (!is_tiger_) {
    const auto found = instances_.find({type_class, type.head});
    return found == instances_.end() ? std::nullopt : std::optional(found->second);
  }
  const bool is_number = type.head == "int" || type.head == "float";
  const bool holds = type_class == "Eq" ? type.head != "unit" || dialect_.unit_equality
                                        : is_number || (type.head == "string" && type_class != "Num");
  return holds ? std::optional(std::vector<Sort>{}) : std::nullopt;
}

bool Referee::implies(const Sort& sort, const std::string& wanted) const {
  return std::ranges::any_of(sort, [&](const std::string& own) {
    return own == wanted || (superclasses_.contains(own) && implies(superclasses_.at(own), wanted));
  });
}

/// Def, Rec and FunDec, with Gen. The line stands in the environment before the names, and adds them after.
void Referee::definitions(Group part) {
  const std::vector<Entry> given = entries_in(next_line().outcome, part);
  const auto definition = is_tiger_ ? node::Definition{} : tree_.get<node::Definition>(part.front());
  const bool is_recursive = is_tiger_ || definition.is_recursive;
  const std::string_view rule = is_tiger_ ? "FunDec" : is_recursive ? "Rec" : "Def";
  std::vector<std::pair<std::string, Sort>> quantified;
  for (const Entry& entry : given) {
    std::ranges::copy_if(entry.scheme.quantified, std::back_inserter(quantified),
                         [&](const auto& each) { return std::ranges::count(quantified, each) == 0; });
  }
  const bool has_gen = rules_ == RuleSystem::Declarative && !quantified.empty();
  const bool gen_comes_last = has_gen && (is_recursive || definition.parameters != NodeList::none);
  std::vector<Scheme> environment;
  for (const Entry& entry : quantified.empty() ? std::vector<Entry>{} : entries_) {
    if (entry.kind == Entry::Kind::Value && !entry.text.empty()) environment.push_back(entry.scheme);
  }

  enter(gen_comes_last ? "Gen" : rule, part);
  if (has_gen && !gen_comes_last) {
    insist(are_alike(given[0].scheme, read_scheme(enter("Gen", {&definition.body, 1}).outcome, false)),
           "another scheme is given");
  }
  std::string names;
  for (const auto& [name, sort] : quantified) names += (names.empty() ? "" : ", ") + name;
  const bool has_premise = step().next < step().premises.size() && !next_line().rule.empty();
  const std::vector<Entry> added = has_premise ? new_entries(next_line()) : std::vector<Entry>{};
  auto next = added.begin();
  for (; next != added.end() && next->kind == Entry::Kind::Variable; ++next) {
    insist(std::ranges::count(quantified, std::pair(next->name, next->sort)) == 1,
           "a sort is assumed and not quantified");
    entries_.push_back(*next);
  }
  const std::vector<Entry> shown =
      gen_comes_last ? entries_in(enter(rule, part).outcome, part) : std::vector<Entry>{};

  const std::vector<Type> types = bodies(part, given, has_premise ? new_entries(next_line()) : given);
  for (size_t i = 0; i < part.size(); ++i) {
    insist(!gen_comes_last || (shown[i].scheme.quantified.empty() && shown[i].scheme.body == types[i]),
           "the type does not follow");
    generalised_.push_back({{quantified, given[i].scheme.body}, types[i], environment});
    if (rules_ != RuleSystem::Constraints) check_generalised(generalised_.back());
  }
  if (gen_comes_last) leave();
  const bool solves =
      rules_ == RuleSystem::Constraints && (dialect_.inference == Inference::Poly || !quantified.empty());
  const std::string solution = solves ? halves(next_line().subject, " = ").first + " " : "";
  if (solves) check_solution();
  if (!quantified.empty()) {
    insist(side() == names + " ∉ FV(" + solution + "Γ)", "other variables are quantified");
  }
  if (has_gen && !gen_comes_last) leave();
  leave();
  entries_.insert(entries_.end(), given.begin(), given.end());
}

/// The types of a group's definitions. If they are recursive, their premises see the entries `inside`.
std::vector<Type> Referee::bodies(Group part, const std::vector<Entry>& given,
                                  const std::vector<Entry>& inside) {
  const auto definition = is_tiger_ ? node::Definition{} : tree_.get<node::Definition>(part.front());
  const bool is_recursive = is_tiger_ || definition.is_recursive;
  std::vector<Type> types;
  for (size_t i = 0; is_recursive && i < part.size(); ++i) {
    insist(i < inside.size() && inside[i].name == given[i].name && inside[i].scheme.quantified.empty(),
           "the premise must see the names, with plain types");
    entries_.push_back(inside[i]);
    types.push_back(inside[i].scheme.body);
    add_variables(types.back(), mentioned_);
  }
  if (is_tiger_) {
    for (size_t i = 0; i < part.size(); ++i) tiger_function(part[i], types[i]);
  } else {
    const Type type = ml_function(definition.parameters, definition.body);
    if (is_recursive) equal(type, types[0]);
    types = {type};
    if (definition.scheme != NodeId::none && rules_ == RuleSystem::Constraints) {
      equal(type, given[0].scheme.body);
    }
  }
  return types;
}

/// The quantified variables are free in no scheme of the environment, and need no more than their sorts.
void Referee::check_generalised(const Generalised& claim) const {
  insist(solved(claim.scheme.body, solution_) == solved(claim.type, solution_),
         "the scheme is not that of the definition");
  std::set<std::string> taken;
  for (const Scheme& scheme : claim.environment) {
    std::set<std::string> free;
    add_variables(solved(scheme.body, solution_), free);
    for (const auto& [name, sort] : scheme.quantified) free.erase(solved({name}, solution_).head);
    taken.merge(free);
  }
  for (const auto& [name, sort] : claim.scheme.quantified) {
    const Type variable = solved({name}, solution_);
    insist(variable.is_variable() && taken.insert(variable.head).second, name + " cannot be quantified");
    for (const std::string& needed :
         needed_sorts_.contains(variable.head) ? needed_sorts_.at(variable.head) : Sort{}) {
      insist(implies(sort, needed), name + " lacks a class");
    }
  }
}

}  // namespace tigc::referee
