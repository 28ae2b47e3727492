#include "sema/tiger/errors/type_errors.hpp"

#include <algorithm>
#include <unordered_set>

#include "support/format.hpp"
#include "support/spelling.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

constexpr size_t most_listed = 8;

std::string some_of(std::vector<std::string> names) {
  if (names.size() > most_listed) {
    const size_t others = names.size() - most_listed;
    names.resize(most_listed);
    names.push_back(format("{} more", others));
  }
  return listed(names, "and");
}

}  // namespace

void TigerErrors::premise(const Mismatch& equation) {
  Mismatch full = equation;
  const NodeId rule = equation.rule;
  switch (tree_.kind(rule)) {
    case NodeKind::Negate: mismatch(full, "the operand of `-`"); return;
    case NodeKind::Binary: return operand(full);
    case NodeKind::MethodCall:
    case NodeKind::Call: return argument(full);
    case NodeKind::If: return branch(full);
    case NodeKind::MethodDec:
    case NodeKind::FunDec: return function_body(full);
    case NodeKind::Sequence:
    case NodeKind::Program:
      if (full.expected == TypeId::integer) {
        mismatch(full, "the value of the program").note("in this dialect, a program is an `int`");
      } else {
        unwanted_value(full, Code::DiscardedValue, format("this {} value is thrown away", show(full.found)))
            .note("in this dialect, only `unit` may stand before `;`");
      }
      return;
    case NodeKind::While:
    case NodeKind::For:
      if (full.expected == TypeId::unit) {
        unwanted_value(full, Code::LoopReturnsValue,
                       format("the body of a loop must produce no value, but is {}", show(full.found)));
      } else {
        mismatch(full, tree_.is<node::For>(rule) ? "a bound of `for`" : "the condition of `while`");
      }
      return;
    case NodeKind::Assign: {
      const NodeId target = tree_.get<node::Assign>(rule).target;
      full.demander = target;
      mismatch(full,
               format("the value assigned to {}", quoted(compilation_.sources.text(tree_.span(target)))));
      return;
    }
    case NodeKind::Attribute:
    case NodeKind::VarDec: {
      const node::VarDec variable = as_variable(tree_, rule);
      full.demander = variable.annotation;
      mismatch(full, format("the initial value of {}", quoted(tree_.name_of(variable.symbol))));
      return;
    }
    case NodeKind::FieldValue:
      mismatch(full, format("the field {}", quoted(tree_[tree_.get<node::FieldValue>(rule).name])));
      return;
    case NodeKind::NewArray:
      mismatch(full, full.place == tree_.get<node::NewArray>(rule).size ? "the size of an array"
                                                                        : "the initial element");
      return;
    case NodeKind::Judgement:
      full.demander = tree_.get<node::Judgement>(rule).claim;
      mismatch(full, "this expression");
      return;
    case NodeKind::Index: mismatch(full, full.place == rule ? "this element" : "an index"); return;
    default: mismatch(full, "this field"); return;
  }
}

void TigerErrors::operand(Mismatch equation) {
  const auto operation = tree_.get<node::Binary>(equation.rule);
  const std::string sign = quoted(spelling_of(operation.op));
  if (is_comparison(operation.op)) {
    equation.demander = operation.left;
    mismatch(equation, format("the right side of {}", sign)).note("both sides of a comparison have one type");
    return;
  }
  const bool joins_strings = operation.op == Operator::Add && types_.kind(equation.found) == TypeKind::String;
  Diagnostic& error = mismatch(equation, format("an operand of {}", sign));
  if (!joins_strings) return;
  const Sources& sources = compilation_.sources;
  const std::string call = format("concat({}, {})", sources.text(tree_.span(operation.left)),
                                  sources.text(tree_.span(operation.right)));
  error.note("strings are joined with `concat(a, b)`")
      .help("write " + quoted(call), {{tree_.span(equation.rule), call}});
}

void TigerErrors::argument(Mismatch equation) {
  const node::Call call = as_call(tree_, equation.rule);
  const std::span<const NodeId> arguments = tree_[call.arguments];
  const auto position = static_cast<size_t>(
      std::lower_bound(arguments.begin(), arguments.end(), equation.place) - arguments.begin());
  const SymbolId callee = annotations_.binding_of(equation.rule);
  const NodeId parameter = tree_[as_function(tree_, tree_[callee].node).parameters][position];
  if (!tree_.is_in_library(callee)) equation.demander = parameter;
  Diagnostic& error = mismatch(equation, format("argument {} of {}", position + 1, quoted(tree_[call.name])));
  if (tree_.is_in_library(callee) && error.code == Code::TypeMismatch) {
    label_declaration(error, equation.rule);
  }
}

void TigerErrors::branch(Mismatch equation) {
  const auto choice = tree_.get<node::If>(equation.rule);
  if (equation.place == choice.condition) {
    mismatch(equation, "the condition of `if`");
  } else if (choice.else_branch == NodeId::none) {
    Diagnostic& error = unwanted_value(
        equation, Code::MissingElse,
        format("an `if` with no `else` must produce no value, but its branch is {}", show(equation.found)));
    if (error.helps.empty()) error.note("to give a value, it needs an `else` branch of the same type");
  } else {
    equation.demander = choice.then_branch;
    mismatch(equation, "the `else` branch", Code::BranchMismatch)
        .note("both branches of an `if` have one type");
  }
}

void TigerErrors::function_body(Mismatch equation) {
  const node::FunDec function = as_function(tree_, equation.rule);
  const std::string name = quoted(tree_.name_of(function.symbol));
  equation.demander = function.annotation;
  if (function.annotation != NodeId::none || equation.expected != TypeId::unit) {
    mismatch(equation, format("the result of {}", name));
    return;
  }
  const std::string type = show(equation.found);
  Diagnostic& error = unwanted_value(equation, Code::ProcedureReturnsValue,
                                     format("the procedure {} returns a value of type {}", name, type));
  error.label(tree_.span(function.symbol), "declared with no result type");
  const Span head{tree_.span(function.symbol).end, tree_.span(function.body).begin};
  const auto place = static_cast<uint32_t>(head.begin + compilation_.sources.text(head).rfind(')') + 1);
  const std::string annotation = ": " + type.substr(1, type.size() - 2);
  error.help(format("to return the value, write {} after the parameters", quoted(annotation)),
             {{{place, place}, annotation}});
}

Diagnostic& TigerErrors::unwanted_value(const Mismatch& equation, Code code, std::string message) {
  const NodeId value = value_of(equation.place);
  Diagnostic& error = report(equation.rule, code, tree_.span(value), std::move(message));
  if (looks_like_assignment(value)) offer_assignment(error, value);
  forgive();
  return error;
}

bool TigerErrors::looks_like_assignment(NodeId value) const {
  if (!tree_.is<node::Binary>(value) || tree_.get<node::Binary>(value).op != Operator::Equal) return false;
  const NodeKind left = tree_.kind(tree_.get<node::Binary>(value).left);
  return left == NodeKind::Variable || left == NodeKind::Field || left == NodeKind::Index;
}

void TigerErrors::offer_assignment(Diagnostic& error, NodeId comparison) const {
  const auto [op, left, right] = tree_.get<node::Binary>(comparison);
  const Span between{tree_.span(left).end, tree_.span(right).begin};
  const auto sign = static_cast<uint32_t>(between.begin + compilation_.sources.text(between).find('='));
  error.help("`=` compares; to assign, write `:=`", {{{sign, sign + 1}, ":="}});
}

void TigerErrors::discarded_comparison(NodeId item) {
  const NodeId value = value_of(item);
  if (tree_.is<node::If>(value) && tree_.get<node::If>(value).else_branch != NodeId::none) {
    discarded_comparison(tree_.get<node::If>(value).then_branch);
    discarded_comparison(tree_.get<node::If>(value).else_branch);
  }
  if (!looks_like_assignment(value)) return;
  offer_assignment(compilation_.diagnostics.report(Code::DiscardedComparison, tree_.span(value),
                                                   "the result of this comparison is thrown away"),
                   value);
}

Diagnostic& TigerErrors::no_instance(NodeId rule, NodeId place) {
  const std::string_view name = annotations_.classes[failure().missing_class].name;
  const std::string_view verb = name == "Show"  ? "printed"
                                : name == "Num" ? "an operand of arithmetic"
                                : name == "Eq"  ? "compared with `=` or `<>`"
                                                : "ordered with `<`, `<=`, `>` or `>=`";
  const std::string_view members = name == "Num"                 ? "`int` and `float`"
                                   : compilation_.dialect.floats ? "`int`, `float` and `string`"
                                                                 : "`int` and `string`";
  return report(rule, Code::MissingInstance, tree_.span(place),
                format("{} cannot be {}", show(failure().found), verb))
      .note(name == "Eq" ? "in this dialect, `unit` is no instance of class `Eq`"
                         : format("only {} are instances of class `{}`", members, name));
}

TypeId TigerErrors::not_a_variable(NodeId use) {
  const std::string_view name = tree_[tree_.get<node::Variable>(use).name];
  Diagnostic& error =
      report(use, Code::NotAVariable, format("{} is a function, not a variable", quoted(name)));
  label_declaration(error, use);
  error.note("functions are not values: they can only be called");
  return TypeId::error;
}

TypeId TigerErrors::not_a_function(NodeId call) {
  const NameId name = tree_.get<node::Call>(call).name;
  label_declaration(report(call, Code::NotAFunction, name_span_of(call, name),
                           format("{} is a variable, not a function", quoted(tree_[name]))),
                    call);
  return TypeId::error;
}

void TigerErrors::argument_count(NodeId call, size_t wanted) {
  const node::Call node = as_call(tree_, call);
  label_declaration(report(call, Code::ArgumentCount,
                           format("{} takes {}, but is given {}", quoted(tree_[node.name]),
                                  counted(wanted, "argument"), tree_[node.arguments].size())),
                    call);
}

void TigerErrors::assigned_loop_index(NodeId assignment) {
  const NodeId target = tree_.get<node::Assign>(assignment).target;
  const SymbolId index = annotations_.binding_of(target);
  report(assignment, Code::AssignedLoopIndex, tree_.span(target),
         format("the loop index {} cannot be assigned", quoted(tree_.name_of(index))))
      .label(tree_.span(index), "declared by this `for`")
      .note("a `while` loop may change its variable, and `break` leaves any loop");
}

TypeId TigerErrors::wrong_kind(NodeId rule, NodeId subject, TypeId type, TypeKind wanted) {
  if (type == TypeId::error) return type;
  const bool wants_record = wanted == TypeKind::Record;
  const std::string text = quoted(compilation_.sources.text(tree_.span(subject)));
  const std::string_view noun = wants_record ? "a record" : "an array";
  Diagnostic& error =
      report(rule, wants_record ? Code::NotARecord : Code::NotAnArray, tree_.span(subject),
             tree_.is<node::TypeName>(subject) ? format("{} is not {} type", text, noun)
                                               : format("{} is {}, not {}", text, show(type), noun));
  if (tree_.is<node::TypeName>(subject)) {
    label_type(error, type);
  } else {
    label_declaration(error, subject);
  }
  if (!wants_record && type == TypeId::string) {
    error.note("part of a string is taken with `substring(s, first, count)`");
  }
  return TypeId::error;
}

void TigerErrors::label_type(Diagnostic& error, TypeId nominal) {
  const SymbolId maker = compilation_.maker_of(nominal);
  if (maker == SymbolId::none || tree_.is_in_library(maker)) return;
  error.label(tree_.span(maker),
              format("the {} type {} is declared here", name_of(types_.kind(nominal)), show(nominal)));
}

TypeId TigerErrors::unknown_field(NodeId mention, NameId name, TypeId record) {
  const uint32_t end = tree_.span(mention).end;
  const Span span = tree_.is<node::Field>(mention)
                        ? Span{end - static_cast<uint32_t>(tree_[name].size()), end}
                        : name_span_of(mention, name);
  Diagnostic& error = report(mention, Code::UnknownField, span,
                             format("the record type {} has no field {}", show(record), quoted(tree_[name])));
  label_type(error, record);
  // Looking at every field is worth it only for errors that someone will read.
  if (!has_room()) return TypeId::error;
  NearestWord nearest(tree_[name]);
  std::vector<std::string> names;
  for (const RecordField& field : types_.fields(record)) {
    nearest.consider(tree_[field.name]);
    names.push_back(names.size() < most_listed ? quoted(tree_[field.name]) : "");
  }
  if (!nearest.best().empty()) {
    error.help(format("did you mean {}?", quoted(nearest.best())), {{span, std::string(nearest.best())}});
  }
  if (!names.empty()) error.note(format("it has {}", some_of(names)));
  return TypeId::error;
}

/// Reports the first difference between the fields given and those declared.
void TigerErrors::wrong_fields(NodeId creation, TypeId record) {
  const std::span<const NodeId> values = tree_[tree_.get<node::NewRecord>(creation).values];
  const std::span<const RecordField> fields = types_.fields(record);
  const auto name_of = [&](NodeId value) { return tree_.get<node::FieldValue>(value).name; };
  const auto complain = [&](Span span, std::string message) {
    Diagnostic& error = report(creation, Code::WrongFields, span, std::move(message));
    label_type(error, record);
    error.note("a record is built with all its fields, in their declared order");
  };

  std::unordered_set<NameId> given;
  for (const NodeId value : values) {
    const NameId name = name_of(value);
    if (types_.find_field(record, name) == nullptr) {
      unknown_field(value, name, record);
      return;
    }
    if (!given.insert(name).second) {
      return complain(name_span_of(value, name), format("the field {} is given twice", quoted(tree_[name])));
    }
  }
  if (values.size() < fields.size()) {
    const auto lacking =
        std::find_if(fields.begin(), fields.end(), [&](auto field) { return !given.contains(field.name); });
    const size_t others = fields.size() - values.size() - 1;
    return complain(tree_.span(creation),
                    format("this {} lacks the field {}{}", show(record), quoted(tree_[lacking->name]),
                           others == 0 ? "" : format(" and {} more", others)));
  }
  size_t at = 0;
  while (name_of(values[at]) == fields[at].name) ++at;
  complain(name_span_of(values[at], name_of(values[at])),
           format("the field {} must come before {}", quoted(tree_[fields[at].name]),
                  quoted(tree_[name_of(values[at])])));
}

void TigerErrors::duplicate_field(NodeId declaration, NodeId field) {
  const NameId name = tree_.get<node::FieldDec>(field).name;
  Diagnostic& error = report(declaration, Code::DuplicateField, name_span_of(field, name),
                             format("the field {} is declared twice", quoted(tree_[name])));
  if (!has_room()) return;
  for (const NodeId member :
       tree_[tree_.get<node::RecordType>(tree_.get<node::TypeDec>(declaration).definition).members]) {
    if (tree_.get<node::FieldDec>(member).name != name) continue;
    error.label(name_span_of(member, name), "first declared here");
    return;
  }
}

void TigerErrors::alias_cycle(std::span<const NodeId> cycle) {
  const size_t first = static_cast<size_t>(std::min_element(cycle.begin(), cycle.end()) - cycle.begin());
  const auto member = [&](size_t step) { return declared_by(tree_, cycle[(first + step) % cycle.size()]); };
  std::vector<std::string> chain;
  for (size_t step = 0; step < std::min(cycle.size(), most_listed); ++step) {
    chain.push_back(quoted(tree_.name_of(member(step))));
  }
  if (cycle.size() > most_listed) chain.emplace_back("...");
  chain.push_back(chain.front());
  report(cycle[first], Code::AliasCycle, tree_.span(member(0)),
         format("the type {} is an alias of itself", chain.front()))
      .note(join(chain, " = "))
      .note("a recursive type must pass through a record or an array");
}

void TigerErrors::untyped_nil(SymbolId symbol) {
  const bool is_function = tree_[symbol].kind == NodeKind::FunDec;
  const std::string_view name = tree_.name_of(symbol);
  report(tree_[symbol].node, Code::UntypedNil, tree_.span(symbol),
         format("nothing says which record type {} {}", quoted(name), is_function ? "returns" : "has"))
      .note("`nil` fits every record type")
      .note(format("an annotation can say it, as in {}",
                   quoted(format("{}{}: some_record", name, is_function ? "(...)" : ""))));
}

void TigerErrors::nil_compared_with_nil(NodeId place) {
  report(place, Code::UntypedNil, "`nil` is compared with `nil`")
      .note("one side of a comparison must say which record type is meant");
}

void TigerErrors::unknown_subject(NodeId access, NodeId subject) {
  Diagnostic& error =
      report(access, Code::NeedsAnnotation, tree_.span(subject),
             format("cannot tell which {} type {} has", tree_.is<node::Field>(access) ? "record" : "array",
                    quoted(compilation_.sources.text(tree_.span(subject)))));
  label_declaration(error, subject);
  error.note("a type annotation on its declaration can say it");
}

void TigerErrors::defaulted(NodeId place) {
  const SymbolId symbol = declared_by(tree_, place);
  const std::string what = symbol == SymbolId::none ? "a type that this needs"
                           : tree_.is<node::FunDec>(place)
                               ? "the result type of " + quoted(tree_.name_of(symbol))
                               : "the type of " + quoted(tree_.name_of(symbol));
  compilation_.diagnostics
      .report(Code::DefaultedType, symbol == SymbolId::none ? tree_.span(place) : tree_.span(symbol),
              format("nothing settles {}, so it is taken to be `int`", what))
      .note("a type annotation can settle it");
}

}  // namespace tigc
