#pragma once

#include <optional>

#include "emit/proof/proof.hpp"
#include "emit/referee/terms.hpp"
#include "tree/walk.hpp"

/// Checks that each line of a proof follows from those above it by the rule that it names. It reads the lines
/// as text, and takes from tigc only the program's syntax tree: no type, no binding and no solver.
namespace tigc::referee {

/// What is wrong with the proof of an accepted program, whose lines are not shortened; "" if nothing is.
std::string objection_to(const Proof& proof, RuleSystem rules, const Tree& tree, const Sources& sources,
                         const Dialect& dialect);

class Referee {
 public:
  Referee(const Proof& proof, RuleSystem rules, const Tree& tree, const Sources& sources,
          const Dialect& dialect)
      : proof_(proof),
        rules_(rules),
        tree_(tree),
        sources_(sources),
        dialect_(dialect),
        is_tiger_(dialect.language == Language::Tiger) {}

  void run();

 private:
  /// An entry of the environment. The library's have no text, since no proof shows them.
  struct Entry {
    enum class Kind : uint8_t { Value, TypeName, Variable };
    Kind kind = Kind::Value;
    std::string name;
    Scheme scheme = {};
    Sort sort = {};
    std::string text = {};
    std::string new_name = {};
  };
  /// A line that is being checked, and how far its premises have been read.
  struct Step {
    const ProofLine& line;
    std::vector<size_t> premises;
    size_t next = 0;
    size_t outer_entries = 0;
    std::set<std::string> constraints = {};  ///< Those that the line must show.
    std::vector<std::string> fresh = {};
  };
  /// That a scheme generalises a type, which is checked once all the constraints are solved.
  struct Generalised {
    Scheme scheme;
    Type type;
    std::vector<Scheme> environment;
  };
  struct Structure {
    std::vector<std::pair<std::string, Type>> fields;
    std::optional<Type> element;
  };

  // referee.cpp
  void insist(bool holds, std::string_view what) const;
  Step& step() { return steps_.back(); }
  const ProofLine& next_line();
  const ProofLine& enter(std::string_view rule, Group subject, std::string_view text = "");
  void leave();
  std::string side();
  void check_term(const ProofLine& line);
  Type premise(NodeId id);
  Type type_in(std::string_view text) const { return read_type(text, is_tiger_); }
  Entry entry_in(const std::string& text) const;
  std::vector<Entry> entries_in(const std::string& outcome, Group declarations);
  std::vector<Entry> new_entries(const ProofLine& premise);
  const std::vector<std::string>& expanded(const std::string& text);
  const Entry& lookup(std::string_view name, bool is_function) const;

  // schemes.cpp
  Type name_rule(NodeId use, NameId name, bool is_call);
  Type instance_of(const Scheme& scheme);
  void member(const Type& type, const Sort& sort);
  void evidence(const Type& type, const std::string& type_class);
  std::optional<std::vector<Sort>> instance(const Type& type, const std::string& type_class) const;
  bool implies(const Sort& sort, const std::string& wanted) const;
  void definitions(Group part);
  std::vector<Type> bodies(Group part, const std::vector<Entry>& given, const std::vector<Entry>& inside);
  void check_generalised(const Generalised& claim) const;

  // constraints.cpp
  void equal(const Type& a, const Type& b);
  void demand(const std::string& condition);
  const std::set<std::string>& listed_constraints(const std::string& text);
  std::set<std::string> constraints_in(const std::string& text);
  void check_solution();
  void solve(const std::string& root_constraints);
  bool holds_access(const std::string& condition);
  void check_membership(const Type& type, const std::string& type_class);

  // ml_rules.cpp
  Type ml_rule(NodeId id, const Type& claimed);
  Type ml_function(NodeList parameters, NodeId body);
  Type ml_match(NodeId id, const Type& claimed);
  Type ml_written(NodeId id) const;
  bool fits_written(NodeId annotation, const Type& type) const;
  static Scheme closed(const Type& type, const std::string& class_variable, const std::string& type_class);
  Sort ml_sort(NodeId id) const;
  void ml_learn(NodeId item);
  void ml_declaration(NodeId item);

  // tiger_rules.cpp
  Type tiger_rule(NodeId id, const Type& claimed);
  Type tiger_operation(NodeId id);
  Type tiger_creation(NodeId id);
  Type tiger_items(NodeList items);
  Type tiger_named(NodeId name) const;
  void tiger_learn(NodeId entry);
  void tiger_declarations(NodeList list);
  void tiger_variable(NodeId id);
  void tiger_types(Group part);
  void tiger_function(NodeId id, const Type& signature);

  const Proof& proof_;
  RuleSystem rules_;
  const Tree& tree_;
  const Sources& sources_;
  const Dialect& dialect_;
  bool is_tiger_;

  std::vector<Step> steps_;
  std::vector<Entry> entries_;
  std::map<std::string, std::string> legend_;
  std::map<std::string, std::vector<std::string>> expansions_;
  std::map<std::string, Structure> structures_;
  std::map<std::string, Sort> superclasses_;
  std::map<std::pair<std::string, std::string>, std::vector<Sort>> instances_;  ///< By class and constructor.

  // Under the rules with constraints.
  std::map<std::string, std::set<std::string>> constraint_sets_;
  std::set<std::string> fresh_;
  std::set<std::string> mentioned_;
  std::vector<Generalised> generalised_;
  std::vector<std::pair<Type, Type>> consequences_;  ///< What the solution must make equal.
  Substitution solution_;
  std::map<std::string, Sort> needed_sorts_;
};

}  // namespace tigc::referee
