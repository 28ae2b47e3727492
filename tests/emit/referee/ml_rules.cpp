// ML's rules, as docs/ml.md states them. Each returns the type that follows from its premises.

#include <algorithm>

#include "emit/referee/referee.hpp"

namespace tigc::referee {
namespace {

Type arrow(Type from, Type to) { return {"fun", {std::move(from), std::move(to)}}; }

}  // namespace

Type Referee::ml_rule(NodeId id, const Type& claimed) {
  switch (tree_.kind(id)) {
    case NodeKind::Integer: return {"int"};
    case NodeKind::String: return {"string"};
    case NodeKind::Boolean: return {"bool"};
    case NodeKind::Unit: return {"unit"};
    case NodeKind::Negate: equal(premise(tree_.get<node::Negate>(id).operand), {"int"}); return {"int"};
    case NodeKind::Lambda:
      return ml_function(tree_.get<node::Lambda>(id).parameters, tree_.get<node::Lambda>(id).body);
    case NodeKind::Match: return ml_match(id, claimed);
    case NodeKind::Binary: {
      const auto [op, left_node, right_node] = tree_.get<node::Binary>(id);
      const Type left = premise(left_node);
      const Type right = premise(right_node);
      const std::string sign(spelling_of(op));
      if (sign == "::") return equal(right, {"list", {left}}), Type{"list", {left}};
      if (sign == "=" || sign == "<>") return equal(right, left), Type{"bool"};
      Type operands{sign == "^" ? "string" : sign == "&&" || sign == "||" ? "bool" : "int"};
      equal(left, operands);
      equal(right, operands);
      return sign[0] == '<' || sign[0] == '>' ? Type{"bool"} : operands;
    }
    case NodeKind::If: {
      const auto [condition, then_branch, else_branch] = tree_.get<node::If>(id);
      equal(premise(condition), {"bool"});
      Type type = premise(then_branch);
      equal(premise(else_branch), type);
      return type;
    }
    case NodeKind::Apply: {
      const Type function = premise(tree_.get<node::Apply>(id).function);
      equal(function, arrow(premise(tree_.get<node::Apply>(id).argument), claimed));
      return claimed;
    }
    case NodeKind::LetIn: {
      const auto [definition, body] = tree_.get<node::LetIn>(id);
      definitions({&definition, 1});
      return premise(body);
    }
    case NodeKind::Pair:
      return {"pair", {premise(tree_.get<node::Pair>(id).left), premise(tree_.get<node::Pair>(id).right)}};
    case NodeKind::List: {
      const Group items = tree_[tree_.get<node::List>(id).items];
      if (items.empty()) return {"list", {claimed.parts.empty() ? claimed : claimed.parts[0]}};
      const Type element = premise(items.front());
      for (const NodeId item : items.subspan(1)) equal(premise(item), element);
      return {"list", {element}};
    }
    case NodeKind::Ascription: {
      const auto [value, annotation] = tree_.get<node::Ascription>(id);
      equal(premise(value), claimed);
      insist(fits_written(annotation, claimed), "the annotation says otherwise");
      return claimed;
    }
    default: {
      Type type{"unit"};
      for (const NodeId item : tree_[tree_.get<node::Program>(id).items]) {
        const NodeKind kind = tree_.kind(item);
        if (kind == NodeKind::Definition) {
          definitions({&item, 1});
        } else if (kind == NodeKind::ClassDec || kind == NodeKind::InstanceDec) {
          ml_declaration(item);
        } else {
          type = premise(item);
        }
      }
      return type;
    }
  }
}

/// The body's environment gives the parameters their types.
Type Referee::ml_function(NodeList parameters, NodeId body) {
  const std::vector<Entry> added =
      parameters == NodeList::none ? std::vector<Entry>{} : new_entries(next_line());
  insist(
      std::ranges::equal(added, tree_[parameters],
                         [&](const Entry& entry, NodeId id) {
                           const auto [symbol, annotation] = tree_.get<node::Parameter>(id);
                           return entry.name == tree_.name_of(symbol) && entry.scheme.quantified.empty() &&
                                  (annotation == NodeId::none || fits_written(annotation, entry.scheme.body));
                         }),
      "the body must see the parameters, with plain types");
  entries_.insert(entries_.end(), added.begin(), added.end());
  Type type = premise(body);
  for (auto each = added.rbegin(); each != added.rend(); ++each) type = arrow(each->scheme.body, type);
  return type;
}

Type Referee::ml_match(NodeId id, const Type& claimed) {
  const auto [subject, left, right] = tree_.get<node::Match>(id);
  const Type sum = premise(subject);
  const std::vector<std::string> fresh = step().fresh;
  const std::vector<Type> parts = fresh.size() == 3 ? std::vector<Type>{{fresh[1]}, {fresh[2]}} : sum.parts;
  insist(parts.size() == 2, "only a sum is taken apart");
  equal(sum, {"sum", parts});
  equal(premise(left), arrow(parts[0], claimed));
  equal(premise(right), arrow(parts[1], claimed));
  return claimed;
}

Type Referee::ml_written(NodeId id) const {
  if (tree_.is<node::TypeName>(id)) return {std::string(tree_[tree_.get<node::TypeName>(id).name])};
  if (tree_.is<node::TypeVariable>(id)) return {std::string(tree_[tree_.get<node::TypeVariable>(id).name])};
  if (tree_.is<node::TypeApply>(id)) {
    const auto [argument, name] = tree_.get<node::TypeApply>(id);
    return {ml_written(name).head, {ml_written(argument)}};
  }
  const auto [op, left, right] = tree_.get<node::TypeOperation>(id);
  return {op == Operator::Arrow ? "fun"
          : op == Operator::Add ? "sum"
                                : "pair",
          {ml_written(left), ml_written(right)}};
}

/// A variable in an annotation stands for some type.
bool Referee::fits_written(NodeId annotation, const Type& type) const {
  Substitution by;
  return instantiates(closed(ml_written(annotation), "", ""), type, by);
}

Scheme Referee::closed(const Type& type, const std::string& class_variable, const std::string& type_class) {
  std::set<std::string> variables;
  add_variables(type, variables);
  Scheme scheme{{}, type};
  for (const std::string& name : variables) {
    scheme.quantified.emplace_back(name, name == class_variable ? Sort{type_class} : Sort{});
  }
  return scheme;
}

Sort Referee::ml_sort(NodeId id) const {
  Sort sort;
  for (const NodeId name : id == NodeId::none ? Group{} : tree_[tree_.get<node::Sort>(id).classes]) {
    sort.emplace(tree_[tree_.get<node::ClassName>(name).name]);
  }
  return sort;
}

/// Takes in a declaration of the library, a class or an instance, as it is written.
void Referee::ml_learn(NodeId item) {
  const auto declare = [&](NodeId signature, const std::string& variable, const std::string& type_class) {
    const auto [symbol, annotation] = tree_.get<node::Signature>(signature);
    entries_.push_back({Entry::Kind::Value, std::string(tree_.name_of(symbol)),
                        closed(ml_written(annotation), variable, type_class)});
  };
  if (tree_.is<node::Signature>(item)) declare(item, "", "");
  if (tree_.is<node::ClassDec>(item)) {
    const auto [variable, symbol, superclasses, methods] = tree_.get<node::ClassDec>(item);
    const std::string name(tree_.name_of(symbol));
    superclasses_[name] = ml_sort(superclasses);
    for (const NodeId method : tree_[methods]) declare(method, ml_written(variable).head, name);
  }
  if (tree_.is<node::InstanceDec>(item)) {
    const auto declaration = tree_.get<node::InstanceDec>(item);
    const std::string type_class(tree_[tree_.get<node::ClassName>(declaration.class_name).name]);
    std::vector<Sort>& sorts = instances_[{type_class, ml_written(declaration.type_name).head}];
    for (const NodeId sort : tree_[declaration.sorts]) sorts.push_back(ml_sort(sort));
  }
}

/// Class gives its methods as they are written. In InstDec, each method has its type at the instance's
/// constructor.
void Referee::ml_declaration(NodeId item) {
  const bool is_class = tree_.is<node::ClassDec>(item);
  const ProofLine& line = enter(is_class ? "Class" : "InstDec", {&item, 1});
  const size_t outer = entries_.size();
  ml_learn(item);
  if (is_class) {
    const std::vector<Entry> given = entries_in(line.outcome, tree_[tree_.get<node::ClassDec>(item).methods]);
    for (size_t i = 0; i < given.size(); ++i) {
      insist(are_alike(entries_[outer + i].scheme, given[i].scheme), "the class says otherwise");
    }
    leave();
    entries_.insert(entries_.end(), given.begin(), given.end());
    return;
  }
  insist(line.outcome == "an instance", "an instance gives no names");
  const auto declaration = tree_.get<node::InstanceDec>(item);
  for (const NodeId id : tree_[declaration.methods]) {
    const auto method = tree_.get<node::Method>(id);
    const Type claimed = type_in(enter("Method", {&id, 1}).outcome);
    const Scheme scheme = lookup(tree_[method.name], false).scheme;
    Substitution by;
    insist(instantiates(scheme, claimed, by), "the method has another type");
    for (const auto& [variable, sort] : scheme.quantified) {
      if (sort.empty()) continue;
      const Type& at = by[variable];
      insist(at.head == ml_written(declaration.type_name).head, "the method is for another type");
      const std::vector<Sort>& sorts = instances_[{*sort.begin(), at.head}];
      for (const Entry& entry : new_entries(next_line())) {
        if (entry.kind != Entry::Kind::Variable) break;
        const auto place =
            static_cast<size_t>(std::ranges::find(at.parts, Type{entry.name}) - at.parts.begin());
        insist(place < sorts.size() && sorts[place] == entry.sort, "the instance gives no such sort");
        entries_.push_back(entry);
      }
    }
    equal(ml_function(method.parameters, method.body), claimed);
    leave();
  }
  leave();
}

}  // namespace tigc::referee
