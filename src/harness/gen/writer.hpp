#pragma once

#include <array>
#include <deque>
#include <initializer_list>
#include <string>
#include <utility>

#include "harness/gen/random.hpp"
#include "harness/gen/scope.hpp"
#include "harness/gen/snippets.hpp"

namespace tigc::gen {

/// Few names, so that they often hide each other. Two of the variables' are the library's too.
inline constexpr std::array variable_names = {"a",     "b",     "n",   "x",    "item",
                                              "total", "value", "ord", "step", "chr"};
inline constexpr std::array function_names = {"f", "g", "step", "update", "total", "visit", "compute"};
inline constexpr std::array type_names = {"item", "node", "table", "entry", "amount", "value"};
inline constexpr std::array field_names = {"key", "value", "name", "x", "count"};

/// Joins parts. A braced list is evaluated from left to right, so the parts may draw random numbers.
std::string cat(std::initializer_list<std::string> parts);

/// Writes one program. Every piece is well typed, ends, and meets no run-time error, but for the one fault.
class Writer {
 public:
  Writer(const Recipe& recipe, const Predefined& predefined, uint64_t index, const Snippet* fault,
         std::string own_name);

  /// The line of the fault ends with `fault_mark`.
  std::string program();

 private:
  struct Expression {
    std::string text;
    bool is_atom = true;
  };
  /// Something that can be read, and perhaps assigned: `v`, `v.f`, `v[1].f`.
  struct Place {
    std::string text;
    const Type* type;
    bool may_be_nil = false;
  };

  // writer_expressions.cpp
  Expression expression(const Type* type, size_t depth);
  std::string value(const Type* type, size_t depth) { return expression(type, depth).text; }
  std::string operand(const Type* type, size_t depth);
  Expression leaf(const Type* type);
  Expression new_value(const Type* type, size_t depth);
  Expression integer_expression(size_t depth);
  Expression string_expression(size_t depth);
  Expression comparison(size_t depth);
  Expression local_variable(const Type* type, size_t depth);
  std::optional<std::string> any_call(const Type* result, size_t depth);
  std::string call(const Binding& function, size_t depth);
  std::string string_literal();
  std::vector<Place> places(bool only_assignable);
  const Type* any_type();
  std::string name_of(const Type* type);

  // writer_statements.cpp
  std::string statement();
  std::string ordinary_statement();
  std::vector<std::string> statements(size_t most);
  std::string block();
  std::string assignment();
  std::string if_statement();
  std::string for_loop();
  std::string while_loop();
  std::string loop_body(size_t rounds);
  std::string let_block(const Type* result);
  std::string fill(const Snippet& snippet);
  std::string plant_fault();
  std::vector<std::string> closing_statements();

  // writer_declarations.cpp
  struct Declared {
    std::vector<std::string> declarations;
    std::vector<const Binding*> functions;  ///< Each must be called, which is what settles inferred types.
  };
  Declared declarations();
  std::string variable_declaration(size_t let);
  std::string type_group(size_t let);
  std::string type_definition(Binding& declared);
  std::string function_group(Declared& declared, size_t let);
  std::string function_declaration(Binding& function, const Binding* overloaded);
  std::vector<std::string> calls_of(const Declared& declared);
  bool leaves_out_annotation();
  const Type* parameter_type();
  /// Those of the names that the `let` whose scope starts at the mark may declare.
  template <class Names>
  std::vector<std::string> free_names(const Names& names, Binding::Role role, size_t let) const;
  template <class Names>
  std::vector<std::string> distinct(const Names& names, size_t count);

  // writer_library.cpp
  void declare_predefined();
  std::vector<std::string> stand_ins() const;
  std::string print(size_t depth);
  std::optional<std::string> unreached_call();
  const Type* scalar(TypeKind kind) const;

  // writer_extensions.cpp
  std::string class_definition(Binding& declared);
  std::string method_declaration(const Type& owner, const Type::Method& method);
  std::optional<std::string> method_call(const Type* result, size_t depth);
  std::string value_for_declared(const Type* type, size_t depth);
  Expression float_expression(size_t depth);
  std::string float_literal();
  Expression course_operation(size_t depth);

  bool is_core() const { return recipe_.features == FeatureSet::Core; }

  const Recipe& recipe_;
  const Dialect& dialect_;
  const Predefined& predefined_;
  Random random_;
  Scope scope_;
  std::vector<Snippet> idioms_;
  std::string own_name_;

  const Type integer_{Type::Kind::Int};
  const Type string_{Type::Kind::String};
  const Type unit_{Type::Kind::Unit};
  const Type float_{Type::Kind::Float};
  std::deque<Type> declared_types_;

  const Snippet* unplanted_fault_;
  size_t fault_due_after_;  ///< How many statements come before it, at least.
  size_t statement_count_ = 0;
  size_t nesting_ = 0;

  /// Of the function being written.
  struct Body {
    size_t rounds = 1;  ///< How often a statement here runs in one call.
    size_t cost = 0;
    bool is_in_loop = false;
    bool has_inferred_types = false;  ///< Then a fault here could show on another line.
    bool is_in_class = false;  ///< An override could close a circle of calls, so a member calls nothing.
  } body_;
};

/// Each line two blanks further in.
std::string indented(std::string_view text);

template <class Names>
std::vector<std::string> Writer::free_names(const Names& names, Binding::Role role, size_t let) const {
  std::vector<std::string> free(names.begin(), names.end());
  if (dialect_.redeclare_in_let) return free;
  std::erase_if(free, [&](const std::string& name) { return scope_.has_rival({name, role}, let); });
  return free;
}

template <class Names>
std::vector<std::string> Writer::distinct(const Names& names, size_t count) {
  std::vector<std::string> left(names.begin(), names.end());
  for (size_t i = 0; i < count; ++i) std::swap(left[i], left[i + random_.below(left.size() - i)]);
  left.resize(count);
  return left;
}

}  // namespace tigc::gen
