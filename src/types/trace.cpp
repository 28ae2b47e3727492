#include "types/trace.hpp"

#include "support/format.hpp"

namespace tigc {
namespace {

TypePrinter::Style with_numbered_variables(TypePrinter::Style style) {
  style.numbers_variables = true;
  style.budget = TypePrinter::brief;
  return style;
}

std::string as_argument(const std::string& type) {
  return type.find(' ') == std::string::npos ? type : "(" + type + ")";
}

}  // namespace

Trace::Trace(const TypeStore& types, const ClassTable& classes, TypePrinter::Style style)
    : types_(types), classes_(classes), printer_(types, classes, with_numbered_variables(std::move(style))) {}

void Trace::add_constraint(Origin rule, Origin place, std::string text) {
  constraints_.push_back({rule, place, std::move(text)});
  current_ = constraints_.size();
}

void Trace::add_aside(std::string_view action, std::string text) {
  current_ = 0;
  steps_.push_back({0, action, std::move(text)});
}

void Trace::equation(Origin rule, Origin place, TypeId found, TypeId expected) {
  if (is_stopped_) return;
  const std::string left = printer_.unsolved(found);
  add_constraint(rule, place, format("{} = {}", left, printer_.unsolved(expected)));
  constraints_.back().found = found;
  constraints_.back().expected = expected;
  if (types_.resolve(found) == types_.resolve(expected)) {
    steps_.push_back({current_, "drop", format("{0} = {0}", printer_.type(found))});
  }
}

void Trace::membership(Origin rule, Origin place, TypeId type, SortId sort) {
  if (is_stopped_) return;
  std::vector<std::string> parts;
  for (const ClassId id : classes_.members(sort)) {
    parts.push_back(format("{} {}", classes_[id].name, as_argument(printer_.unsolved(type))));
  }
  add_constraint(rule, place, join(parts, ", "));
  constraints_.back().found = type;
  constraints_.back().sort = sort;
}

void Trace::waiting(Origin rule, TypeId subject, std::string_view demand, TypeId result) {
  if (is_stopped_) return;
  const std::string name = printer_.unsolved(subject);
  add_constraint(rule, rule, format("{} {} {}", name, demand, printer_.unsolved(result)));
  steps_.push_back({current_, "wait", format("until {} is known", printer_.type(subject))});
}

void Trace::split(TypeId found, TypeId expected) {
  if (is_stopped_) return;
  const std::string left = printer_.type(found);
  steps_.push_back({current_, "split", format("{} = {}", left, printer_.type(expected))});
}

void Trace::bind(TypeId variable, TypeId type) {
  if (is_stopped_) return;
  const std::string name = printer_.type(variable);
  bindings_.push_back({current_, variable});
  steps_.push_back({current_, "bind", format("{} := {}", name, printer_.type(type))});
}

void Trace::widen(TypeId variable) {
  if (!is_stopped_) steps_.push_back({current_, "require", printer_.constraints({&variable, 1})});
}

void Trace::use_instance(ClassId id, TypeId type) {
  if (is_stopped_) return;
  steps_.push_back(
      {current_, "instance", format("{} {}", classes_[id].name, as_argument(printer_.type(type)))});
}

void Trace::assume(std::string_view subject, TypeId variable) {
  if (!is_stopped_) add_aside("assume", format("{} : {}", subject, printer_.type(variable)));
}

void Trace::generalise(std::string_view name, TypeId scheme) {
  if (is_stopped_) return;
  const std::string body = printer_.scheme(scheme);
  std::vector<std::string> quantified;
  for (const TypeId variable : std::vector(printer_.last_variables())) {
    if (types_[variable].rank == generic_rank) quantified.push_back(printer_.type(variable));
  }
  const std::string prefix = quantified.empty() ? "" : format("forall {}. ", join(quantified, " "));
  add_aside("generalise", format("{} : {}{}", name, prefix, body));
}

void Trace::instantiate(std::string_view name, TypeId type) {
  if (!is_stopped_) add_aside("instantiate", format("{} : {}", name, printer_.constrained_type(type)));
}

void Trace::default_to_int(TypeId variable) {
  if (!is_stopped_) add_aside("default", format("nothing settles {}", printer_.type(variable)));
}

void Trace::stop(bool in_last_constraint) {
  if (!std::exchange(is_stopped_, true) && in_last_constraint) failed_constraint_ = current_;
}

}  // namespace tigc
