// Tiger's rules, as docs/tiger.md states them. Each returns the type that follows from its premises.

#include <algorithm>

#include "emit/referee/referee.hpp"

namespace tigc::referee {

Type Referee::tiger_rule(NodeId id, const Type& claimed) {
  switch (tree_.kind(id)) {
    case NodeKind::WideInteger:
    case NodeKind::Integer: return {"int"};
    case NodeKind::Float: return {"float"};
    case NodeKind::String: return {"string"};
    case NodeKind::Break:
    case NodeKind::Unit: return {"unit"};
    case NodeKind::Nil:
      if (dialect_.nil_is_unit) return {"unit"};
      return demand(claimed.head + " takes nil"), claimed;
    case NodeKind::Negate:
    case NodeKind::Binary: return tiger_operation(id);
    case NodeKind::NewRecord:
    case NodeKind::NewArray: return tiger_creation(id);
    case NodeKind::Program: return tiger_items(tree_.get<node::Program>(id).items);
    case NodeKind::Sequence: return tiger_items(tree_.get<node::Sequence>(id).items);
    case NodeKind::Let:
      tiger_declarations(tree_.get<node::Let>(id).declarations);
      return premise(tree_.get<node::Let>(id).body);
    case NodeKind::Field: {
      const auto [record, name] = tree_.get<node::Field>(id);
      return demand(premise(record).head + " has " + std::string(tree_[name]) + " : " + claimed.head),
             claimed;
    }
    case NodeKind::Index: {
      const Type array = premise(tree_.get<node::Index>(id).array);
      equal(premise(tree_.get<node::Index>(id).index), {"int"});
      return demand(array.head + " = array of " + claimed.head), claimed;
    }
    case NodeKind::Call: {
      const auto [name, arguments] = tree_.get<node::Call>(id);
      const Type signature = name_rule(id, name, true);
      insist(signature.parts.size() == tree_[arguments].size() + 1, "the arguments are too few or too many");
      for (size_t i = 0; i + 1 < signature.parts.size(); ++i) {
        equal(premise(tree_[arguments][i]), signature.parts[i]);
      }
      return signature.parts.back();
    }
    case NodeKind::Assign: {
      const Type target = premise(tree_.get<node::Assign>(id).target);
      return equal(premise(tree_.get<node::Assign>(id).value), target), Type{"unit"};
    }
    case NodeKind::If: {
      const auto [condition, then_branch, else_branch] = tree_.get<node::If>(id);
      equal(premise(condition), {"int"});
      Type type = premise(then_branch);
      if (else_branch == NodeId::none) return equal(type, {"unit"}), Type{"unit"};
      equal(premise(else_branch), type);
      return type;
    }
    case NodeKind::While:
      equal(premise(tree_.get<node::While>(id).condition), {"int"});
      return equal(premise(tree_.get<node::While>(id).body), {"unit"}), Type{"unit"};
    default: {
      const auto [index, low, high, body] = tree_.get<node::For>(id);
      equal(premise(low), {"int"});
      equal(premise(high), {"int"});
      const std::vector<Entry> added = new_entries(next_line());
      insist(added.size() == 1 && added[0].name == tree_.name_of(index) &&
                 are_alike(added[0].scheme, {{}, {"int"}}),
             "the body must see the index");
      entries_.push_back(added[0]);
      return equal(premise(body), {"unit"}), Type{"unit"};
    }
  }
}

Type Referee::tiger_operation(NodeId id) {
  if (tree_.is<node::Negate>(id)) {
    Type operand = premise(tree_.get<node::Negate>(id).operand);
    if (!dialect_.floats) return equal(operand, {"int"}), Type{"int"};
    member(operand, {"Num"});
    return operand;
  }
  const auto operation = tree_.get<node::Binary>(id);
  const std::string sign(spelling_of(operation.op));
  Type left = premise(operation.left);
  const Type right = premise(operation.right);
  const bool is_overloaded = dialect_.floats && sign.find_first_of("+-*/") == 0;
  if (rules_ == RuleSystem::Translate) {
    insist(step().line.term.find(" " + sign + "[" + left.head + "] ") != std::string::npos,
           "the operator is resolved wrongly");
  }
  if (!is_overloaded && sign.find_first_of("=<>") != 0) {
    return equal(left, {"int"}), equal(right, {"int"}), Type{"int"};
  }
  equal(right, left);
  member(left, {is_overloaded ? "Num" : sign == "=" || sign == "<>" ? "Eq" : "Ord"});
  return is_overloaded ? left : Type{"int"};
}

Type Referee::tiger_creation(NodeId id) {
  const bool is_array = tree_.is<node::NewArray>(id);
  Type type = tiger_named(is_array ? tree_.get<node::NewArray>(id).type_name
                                   : tree_.get<node::NewRecord>(id).type_name);
  const auto [fields, element] = structures_[type.head];
  std::string written;
  if (is_array) {
    insist(element.has_value(), "this is no array type");
    equal(premise(tree_.get<node::NewArray>(id).size), {"int"});
    equal(premise(tree_.get<node::NewArray>(id).initial), element.value_or(type));
    written = "array of " + element.value_or(type).head;
  } else {
    const Group values = tree_[tree_.get<node::NewRecord>(id).values];
    insist(values.size() == fields.size() && !element, "the fields are others");
    for (size_t i = 0; i < values.size(); ++i) {
      const auto [name, value] = tree_.get<node::FieldValue>(values[i]);
      insist(tree_[name] == fields[i].first, "the fields are others");
      equal(premise(value), fields[i].second);
      written += (i == 0 ? "" : ", ") + fields[i].first + " : " + fields[i].second.head;
    }
    written = "{" + written + "}";
  }
  insist(side() == type.head + " = " + written, "the type is declared otherwise");
  return type;
}

Type Referee::tiger_items(NodeList items) {
  Type type{"unit"};
  for (const NodeId& item : tree_[items]) {
    if (tree_.is<node::Declarations>(item)) {
      tiger_declarations(tree_.get<node::Declarations>(item).declarations);
      type = {"unit"};
      continue;
    }
    type = premise(item);
    if (!dialect_.discard_values && &item != &tree_[items].back()) equal(type, {"unit"});
  }
  return type;
}

Type Referee::tiger_named(NodeId name) const {
  const std::string_view spelling = tree_[tree_.get<node::TypeName>(name).name];
  const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& each) {
    return each.kind == Entry::Kind::TypeName && each.name == spelling;
  });
  insist(found != entries_.rend(), "the type is not in the environment");
  return found->scheme.body;
}

/// An entry of the library. A parameter with no type takes any of class Show.
void Referee::tiger_learn(NodeId entry) {
  const std::string name(tree_.name_of(declared_by(tree_, entry)));
  if (tree_.is<node::BuiltinType>(entry)) {
    return entries_.push_back({Entry::Kind::TypeName, name, {{}, {name}}});
  }
  const auto function = tree_.get<node::FunDec>(entry);
  Scheme scheme{{}, {"()"}};
  for (const NodeId parameter : tree_[function.parameters]) {
    const NodeId annotation = tree_.get<node::Parameter>(parameter).annotation;
    if (annotation == NodeId::none) scheme.quantified.push_back({"'shown", {"Show"}});
    scheme.body.parts.push_back(annotation == NodeId::none ? Type{"'shown"} : tiger_named(annotation));
  }
  scheme.body.parts.push_back(function.annotation == NodeId::none ? Type{"unit"}
                                                                  : tiger_named(function.annotation));
  entries_.push_back({Entry::Kind::Value, name, scheme});
}

/// A group may be concluded in several parts, as long as no part uses a name of a later one.
void Referee::tiger_declarations(NodeList list) {
  for_each_group(tree_, list, [&](NodeKind kind, Group group) {
    if (kind == NodeKind::VarDec) return tiger_variable(group.front());
    for (std::vector<NodeId> rest(group.begin(), group.end()); !rest.empty();) {
      std::vector<NodeId> part;
      for (const std::string& given : comma_separated(next_line().outcome)) {
        const auto next = std::ranges::find_if(rest, [&](NodeId id) {
          return kind == NodeKind::TypeDec ||
                 given.starts_with(std::string(tree_.name_of(declared_by(tree_, id))) + " : ");
        });
        insist(next != rest.end(), "other names are declared");
        part.push_back(*next);
        rest.erase(next);
      }
      insist(!part.empty(), "nothing is declared");
      // The later names hide their outer namesakes already, and have no type yet.
      const auto hiding = static_cast<ptrdiff_t>(entries_.size());
      for (const NodeId later : rest) {
        entries_.push_back({kind == NodeKind::TypeDec ? Entry::Kind::TypeName : Entry::Kind::Value,
                            std::string(tree_.name_of(declared_by(tree_, later))),
                            {{}, {"()"}}});
      }
      kind == NodeKind::TypeDec ? tiger_types(part) : definitions(part);
      entries_.erase(entries_.begin() + hiding,
                     entries_.begin() + hiding + static_cast<ptrdiff_t>(rest.size()));
    }
  });
}

void Referee::tiger_variable(NodeId id) {
  const auto [symbol, annotation, value] = tree_.get<node::VarDec>(id);
  const Entry given = entries_in(enter("VarDec", {&id, 1}).outcome, {&id, 1}).front();
  const Type& type = given.scheme.body;
  insist(given.scheme.quantified.empty() && (annotation == NodeId::none || tiger_named(annotation) == type),
         "the annotation says otherwise");
  if (annotation == NodeId::none && dialect_.inference == Inference::None &&
      rules_ == RuleSystem::Constraints) {
    consequences_.emplace_back(premise(value), type);
  } else {
    equal(premise(value), type);
  }
  leave();
  entries_.push_back(given);
}

/// A record or an array is shown under its own name, and an alias as what it stands for.
void Referee::tiger_types(Group part) {
  const std::vector<std::string> given = comma_separated(enter("TypeDec", part).outcome);
  leave();
  const size_t first = entries_.size();
  for (size_t i = 0; i < part.size(); ++i) {
    const auto [symbol, definition] = tree_.get<node::TypeDec>(part[i]);
    const auto [left, right] = halves(halves(given[i], "type ").second, " = ");
    const bool is_alias = tree_.is<node::TypeName>(definition);
    insist(left.starts_with(tree_.name_of(symbol)) && (is_alias || structures_.try_emplace(left).second),
           "the type's name is wrong, or not new");
    entries_.push_back({Entry::Kind::TypeName,
                        std::string(tree_.name_of(symbol)),
                        {{}, {is_alias ? right : left}},
                        {},
                        given[i]});
  }
  for (size_t i = 0; i < part.size(); ++i) {
    const NodeId definition = tree_.get<node::TypeDec>(part[i]).definition;
    const std::string& own = entries_[first + i].scheme.body.head;
    std::string written;
    if (tree_.is<node::TypeName>(definition)) {
      written = tiger_named(definition).head;
    } else if (tree_.is<node::ArrayType>(definition)) {
      const Type element = tiger_named(tree_.get<node::ArrayType>(definition).element);
      structures_[own].element = element;
      written = "array of " + element.head;
    } else {
      for (const NodeId member : tree_[tree_.get<node::RecordType>(definition).members]) {
        const auto [name, annotation] = tree_.get<node::FieldDec>(member);
        const auto& field = structures_[own].fields.emplace_back(tree_[name], tiger_named(annotation));
        written += (written.empty() ? "" : ", ") + field.first + " : " + field.second.head;
      }
      written.insert(0, "{").append("}");
    }
    insist(halves(given[i], " = ").second == written, "the type is declared otherwise");
  }
}

void Referee::tiger_function(NodeId id, const Type& signature) {
  const auto function = tree_.get<node::FunDec>(id);
  const Group parameters = tree_[function.parameters];
  const auto is_as_written = [&](NodeId annotation, const Type& type) {
    return annotation == NodeId::none || tiger_named(annotation) == type;
  };
  insist(signature.head == "()" && signature.parts.size() == parameters.size() + 1 &&
             is_as_written(function.annotation, signature.parts.back()),
         "the signature is wrong");
  if (function.body == NodeId::none) return;
  const size_t outer = entries_.size();
  const std::vector<Entry> added = new_entries(next_line());
  insist(added.size() == parameters.size(), "the body must see the parameters");
  for (size_t i = 0; i < parameters.size(); ++i) {
    const auto [symbol, annotation] = tree_.get<node::Parameter>(parameters[i]);
    insist(added[i].name == tree_.name_of(symbol) && are_alike(added[i].scheme, {{}, signature.parts[i]}) &&
               is_as_written(annotation, signature.parts[i]),
           "a parameter is wrong");
  }
  entries_.insert(entries_.end(), added.begin(), added.end());
  equal(premise(function.body), signature.parts.back());
  entries_.resize(outer);
}

}  // namespace tigc::referee
