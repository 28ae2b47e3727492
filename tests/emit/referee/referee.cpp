// Lines, their premises and their environments.

#include "emit/referee/referee.hpp"

#include <algorithm>
#include <cctype>

namespace tigc::referee {
namespace {

std::string without(std::string_view text, std::string_view characters) {
  std::string rest(text);
  std::erase_if(rest, [&](char each) { return characters.find(each) != std::string_view::npos; });
  return rest;
}

}  // namespace

std::string objection_to(const Proof& proof, RuleSystem rules, const Tree& tree, const Sources& sources,
                         const Dialect& dialect) {
  try {
    Referee(proof, rules, tree, sources, dialect).run();
  } catch (const Objection& objection) {
    return objection.what();
  }
  return "";
}

void Referee::run() {
  for (const Abbreviation& each : proof_.legend) legend_[each.name] = each.meaning;
  for (const NodeId prelude : tree_.preludes) {
    for (const NodeId item : tree_[tree_.get<node::Program>(prelude).items]) {
      is_tiger_ ? tiger_learn(item) : ml_learn(item);
    }
  }
  const ProofLine top;
  steps_.push_back({top, {0}});
  // The program's own free variables may have sorts.
  for (const Entry& entry : new_entries(proof_.lines.at(0))) {
    insist(entry.kind == Entry::Kind::Variable, "a program assumes only sorts");
    entries_.push_back(entry);
  }
  const Group items = tree_[tree_.get<node::Program>(tree_.root).items];
  premise(proof_.lines[0].node == tree_.root || items.size() != 1 ? tree_.root : items.front());
  if (rules_ == RuleSystem::Constraints) solve(proof_.lines[0].constraints);
}

void Referee::insist(bool holds, std::string_view what) const {
  if (holds) return;
  const ProofLine& line = steps_.back().line;
  throw Objection(std::string(what).append(", at [").append(line.rule) + "] " + line.subject + " : " +
                  line.outcome);
}

const ProofLine& Referee::next_line() {
  insist(step().next < step().premises.size(), "a premise is missing");
  return proof_.lines[step().premises[step().next]];
}

/// Starts on the next premise, which must be about this subject, by this rule, in the present environment.
const ProofLine& Referee::enter(std::string_view rule, Group subject, std::string_view text) {
  const ProofLine& line = next_line();
  ++step().next;
  steps_.push_back({line, {}, 0, entries_.size()});
  for (const size_t index : line.premises) {
    const ProofLine& above = proof_.lines[index];
    if (!above.rule.empty() || !above.subject.ends_with(" fresh")) {
      step().premises.push_back(index);
      continue;
    }
    for (const std::string& name : comma_separated(halves(above.subject, " fresh").first)) {
      insist(Type{name}.is_variable() && fresh_.insert(name).second, "a variable is not fresh");
      step().fresh.push_back(name);
    }
  }
  insist(line.rule == rule, "the rule is wrong");
  if (subject.empty()) return line;
  if (text.empty()) text = sources_.text({tree_.span(subject.front()).begin, tree_.span(subject.back()).end});
  insist(without(line.subject, " ") == without(text, " \n\t"), "the subject is wrong");
  insist(new_entries(line).empty(), "the environment has too much");
  return line;
}

void Referee::leave() {
  const ProofLine& line = step().line;
  insist(step().next == step().premises.size(), "a premise is left over");
  if (rules_ == RuleSystem::Translate && line.form != ProofLine::Form::Statement) check_term(line);
  if (rules_ == RuleSystem::Constraints) {
    insist(constraints_in(line.constraints) == step().constraints, "the constraints are wrong");
  }
  entries_.resize(step().outer_entries);
  std::set<std::string> constraints = std::move(step().constraints);
  steps_.pop_back();
  step().constraints.merge(constraints);
}

std::string Referee::side() {
  const ProofLine& line = next_line();
  insist(line.rule.empty(), "a side condition is missing");
  ++step().next;
  return line.subject;
}

/// A translation holds those of its premises, in order. That of a literal starts as the literal does.
void Referee::check_term(const ProofLine& line) {
  const std::string whole = without(line.term, "() ");
  size_t at = 0;
  for (const size_t index : line.premises) {
    const std::string part = without(proof_.lines[index].term, "() ");
    // Functions are concluded in the order in which they are generalised.
    const bool keeps_order = proof_.lines[index].form != ProofLine::Form::Declaration;
    const size_t found = whole.find(part, keeps_order ? at : 0);
    insist(found != std::string::npos, "the translation lacks a premise's");
    if (keeps_order) at = found + part.size();
  }
  const bool is_axiom = line.premises.empty() && line.form == ProofLine::Form::Expression;
  if (is_axiom && line.rule == "Float") {
    return insist(std::strtod(line.term.c_str(), nullptr) == std::strtod(line.subject.c_str(), nullptr),
                  "the translation is wrong");
  }
  insist(!is_axiom || line.subject.starts_with('0') || line.term.front() == line.subject.front() ||
             line.rule == "Unit",
         "the translation is wrong");
}

Type Referee::premise(NodeId id) {
  if (next_line().rule == "Convert" && dialect_.floats) {
    const ProofLine& line = enter("Convert", {&id, 1});
    insist(next_line().rule != "Convert" && line.outcome == "float", "a conversion gives one float");
    equal(premise(id), {"int"});
    leave();
    return {"float"};
  }
  if (tree_.is<node::Variable>(id)) return name_rule(id, tree_.get<node::Variable>(id).name, false);
  static const std::map<NodeKind, std::string_view> rules = {
      {NodeKind::Program, "Seq"},     {NodeKind::Sequence, "Seq"},    {NodeKind::Integer, "Int"},
      {NodeKind::WideInteger, "Int"}, {NodeKind::Float, "Float"},     {NodeKind::String, "String"},
      {NodeKind::Unit, "Unit"},       {NodeKind::Boolean, "Bool"},    {NodeKind::Negate, "Neg"},
      {NodeKind::Binary, "Op"},       {NodeKind::If, "If"},           {NodeKind::Nil, "Nil"},
      {NodeKind::Break, "Break"},     {NodeKind::Field, "Field"},     {NodeKind::Index, "Index"},
      {NodeKind::Call, "Call"},       {NodeKind::Assign, "Assign"},   {NodeKind::While, "While"},
      {NodeKind::For, "For"},         {NodeKind::Let, "Let"},         {NodeKind::NewRecord, "Record"},
      {NodeKind::NewArray, "Array"},  {NodeKind::Lambda, "Abs"},      {NodeKind::Apply, "App"},
      {NodeKind::LetIn, "Let"},       {NodeKind::Pair, "Pair"},       {NodeKind::List, "List"},
      {NodeKind::Match, "Match"},     {NodeKind::Ascription, "Annot"}};
  insist(rules.contains(tree_.kind(id)), "the referee knows no rule for this");
  Type claimed = type_in(enter(rules.at(tree_.kind(id)), {&id, 1}).outcome);
  add_variables(claimed, mentioned_);
  insist(claimed == (is_tiger_ ? tiger_rule(id, claimed) : ml_rule(id, claimed)), "the type does not follow");
  leave();
  return claimed;
}

Referee::Entry Referee::entry_in(const std::string& text) const {
  if (text.starts_with("type ")) return {Entry::Kind::TypeName, "", {}, {}, text};
  auto [name, rest] = halves(text, " : ");
  if (Type{name}.is_variable() &&
      (rest[0] == '{' || std::isupper(static_cast<unsigned char>(rest[0])) != 0)) {
    return {Entry::Kind::Variable, name, {}, read_sort(rest), text};
  }
  std::string new_name;
  if (rules_ == RuleSystem::Translate) {
    std::tie(new_name, rest) = halves(rest.substr(1, rest.size() - 2), ", ");
  }
  return {Entry::Kind::Value, name, read_scheme(rest, is_tiger_), {}, text, new_name};
}

/// The bindings that a line gives, which must be those of these declarations.
std::vector<Referee::Entry> Referee::entries_in(const std::string& outcome, Group declarations) {
  std::vector<Entry> entries;
  for (const std::string& text : comma_separated(outcome)) entries.push_back(entry_in(text));
  insist(std::ranges::equal(entries, declarations,
                            [&](const Entry& entry, NodeId id) {
                              return entry.kind == Entry::Kind::Value &&
                                     entry.name == tree_.name_of(declared_by(tree_, id));
                            }),
         "other names are declared");
  return entries;
}

/// What a line's environment holds beyond the present one, which it must start with.
std::vector<Referee::Entry> Referee::new_entries(const ProofLine& premise) {
  const std::vector<std::string>& shown = expanded(premise.context);
  size_t at = 0;
  for (const Entry& entry : entries_) {
    if (!entry.text.empty()) {
      insist(at < shown.size() && shown[at++] == entry.text, "the environment lacks " + entry.text);
    }
  }
  std::vector<Entry> added;
  for (; at < shown.size(); ++at) added.push_back(entry_in(shown[at]));
  return added;
}

const std::vector<std::string>& Referee::expanded(const std::string& text) {
  if (const auto known = expansions_.find(text); known != expansions_.end()) return known->second;
  std::vector<std::string> all;
  for (const std::string& piece : comma_separated(text)) {
    const std::vector<std::string> part =
        legend_.contains(piece) ? expanded(legend_.at(piece)) : std::vector{piece};
    all.insert(all.end(), part.begin(), part.end());
  }
  return expansions_[text] = all;
}

const Referee::Entry& Referee::lookup(std::string_view name, bool is_function) const {
  const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& each) {
    return each.kind == Entry::Kind::Value && each.name == name &&
           (!dialect_.function_namespace || (each.scheme.body.head == "()") == is_function);
  });
  insist(found != entries_.rend() && (found->scheme.body.head == "()") == is_function,
         "the name is not in the environment");
  return *found;
}

}  // namespace tigc::referee
