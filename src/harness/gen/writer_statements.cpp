// The program and its statements, and the planting of the fault among them.

#include <map>

#include "harness/gen/writer.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::gen {
namespace {

using Role = Binding::Role;

constexpr size_t deepest_nesting = 3;
constexpr size_t expression_depth = 2;

// For the holes of snippets. No other code has these names, so a snippet neither sees nor hides it.
constexpr std::array snippet_variables = {"width", "height", "first", "limit", "score", "level", "offset"};
constexpr std::array snippet_functions = {"check", "measure", "report", "scale", "advance"};
constexpr std::array snippet_types = {"shape", "row", "pair", "account", "cell"};
constexpr std::array snippet_fields = {"left", "right", "owner", "weight", "link"};

/// A `;` goes before the mark of the fault, which stays at the end of its line.
std::string sequence(const std::vector<std::string>& statements) {
  return replaced(join(statements, ";\n"), std::string(fault_mark) + ";", ";" + std::string(fault_mark));
}

std::string let_around(const std::vector<std::string>& declarations, const std::string& body) {
  return cat({"let\n", indented(join(declarations, "\n")), "\nin\n", indented(body), "\nend"});
}

}  // namespace

std::string indented(std::string_view text) { return "  " + replaced(text, "\n", "\n  "); }

Writer::Writer(const Recipe& recipe, const Predefined& predefined, uint64_t index, const Snippet* fault,
               std::string own_name)
    : recipe_(recipe),
      dialect_(recipe.dialect),
      predefined_(predefined),
      random_(recipe.seed, index),
      scope_(dialect_.function_namespace),
      idioms_(idioms_for(recipe, predefined)),
      own_name_(std::move(own_name)),
      unplanted_fault_(fault),
      fault_due_after_(random_.below(recipe.size)) {
  declare_predefined();
}

std::string Writer::program() {
  const Declared declared = declarations();
  std::vector<std::string> body = calls_of(declared);
  do {
    body.push_back(statement());
  } while (statement_count_ < recipe_.size);
  for (std::string& text : closing_statements()) body.push_back(std::move(text));

  if (const std::vector<std::string> missing = stand_ins(); !missing.empty()) {
    return let_around(missing, let_around(declared.declarations, sequence(body))) + "\n";
  }
  if (dialect_.top_level_items && random_.one_in(2)) {
    return cat({join(declared.declarations, "\n"), ";\n\n", sequence(body), "\n"});
  }
  const std::string whole = let_around(declared.declarations, sequence(body));
  return dialect_.declaration_programs && dialect_.main_name && !dialect_.int_program && !is_core() &&
                 random_.one_in(2)
             ? cat({"function _main() =\n", indented(whole), "\n"})
             : whole + "\n";
}

std::vector<std::string> Writer::closing_statements() {
  std::vector<std::string> closing{"print(\"\\n\")"};
  const bool ends_with_fault = unplanted_fault_ != nullptr && unplanted_fault_->must_be_last;
  if (unplanted_fault_ != nullptr) closing.push_back(plant_fault());
  if (dialect_.int_program && !ends_with_fault) closing.emplace_back("0");
  return closing;
}

std::string Writer::statement() {
  const Snippet* fault = unplanted_fault_;
  const bool is_due = fault != nullptr && statement_count_ >= fault_due_after_ && !fault->must_be_last &&
                      !body_.has_inferred_types && !(fault->must_be_outside_loops && body_.is_in_loop);
  ++statement_count_;
  body_.cost += body_.rounds;
  if (is_due) return plant_fault();
  ++nesting_;
  std::string text = ordinary_statement();
  --nesting_;
  return text;
}

std::string Writer::plant_fault() { return fill(*std::exchange(unplanted_fault_, nullptr)); }

std::string Writer::ordinary_statement() {
  const bool may_nest = nesting_ <= deepest_nesting && statement_count_ < recipe_.size;
  switch (random_.below(may_nest ? 14 : 7)) {
    case 0:
    case 1: return assignment();
    case 2: return any_call(&unit_, 1).value_or("print(\" \")");
    case 3: return body_.is_in_loop ? cat({"if ", comparison(0).text, " then break"}) : assignment();
    case 4:
      if (!dialect_.discard_values) break;
      return cat({"(", value(any_type(), 1), "; ", print(0), ")"});
    case 5:
      if (const std::optional<std::string> text = unreached_call()) return *text;
      break;
    case 7:
    case 8: return if_statement();
    case 9:
    case 10: return let_block(&unit_);
    case 11: return is_core() ? let_block(&unit_) : for_loop();
    case 12: return is_core() ? if_statement() : while_loop();
    case 13: return fill(random_.pick(idioms_));
    default: break;
  }
  return print(expression_depth);
}

std::vector<std::string> Writer::statements(size_t most) {
  std::vector<std::string> list;
  for (size_t count = random_.between(1, most); count > 0; --count) list.push_back(statement());
  return list;
}

/// Always in parentheses, so that no `else` can stray.
std::string Writer::block() { return cat({"(\n", indented(sequence(statements(3))), "\n)"}); }

std::string Writer::assignment() {
  std::vector<Place> targets = places(true);
  std::erase_if(targets, [&](const Place& place) { return !scope_.can_build(place.type); });
  if (targets.empty()) return print(1);
  const Place target = random_.pick(targets);
  return cat(
      {target.text, " := ",
       target.may_be_nil && random_.one_in(2) ? "nil" : value_for_declared(target.type, expression_depth)});
}

std::string Writer::if_statement() {
  const std::string text = cat({"if ", comparison(1).text, " then ", block()});
  return random_.one_in(2) ? text : cat({text, " else ", block()});
}

std::string Writer::for_loop() {
  const size_t outer = scope_.mark();
  const std::string index = random_.pick(variable_names);
  const size_t low = random_.below(3);
  const size_t rounds = random_.between(1, 3);
  scope_.declare({index, Role::Constant, &integer_});
  std::string text =
      cat({format("for {} := {} to {} do ", index, low, low + rounds - 1), "(\n", loop_body(rounds), "\n)"});
  scope_.leave(outer);
  return text;
}

/// It counts down first, and nothing else may assign its counter.
std::string Writer::while_loop() {
  const size_t outer = scope_.mark();
  const std::string counter = random_.pick(variable_names);
  const size_t rounds = random_.between(1, 3);
  scope_.declare({counter, Role::Constant, &integer_});
  const std::string loop =
      cat({format("while {0} > 0 do (\n  {0} := {0} - 1;\n", counter), loop_body(rounds), "\n)"});
  scope_.leave(outer);
  return let_around({format("var {} := {}", counter, rounds)}, loop);
}

std::string Writer::loop_body(size_t rounds) {
  const bool was_in_loop = std::exchange(body_.is_in_loop, true);
  body_.rounds *= rounds;
  std::string text = indented(sequence(statements(3)));
  body_.rounds /= rounds;
  body_.is_in_loop = was_in_loop;
  return text;
}

/// `result` is a predefined type, since the declarations may hide any other type's name.
std::string Writer::let_block(const Type* result) {
  const size_t outer = scope_.mark();
  const Declared declared = declarations();
  std::vector<std::string> body = calls_of(declared);
  for (std::string& text : statements(2)) body.push_back(std::move(text));
  if (result != &unit_) body.push_back(value(result, expression_depth));
  scope_.leave(outer);
  return let_around(declared.declarations, sequence(body));
}

std::string Writer::fill(const Snippet& snippet) {
  std::map<std::string, std::string, std::less<>> names{{"self", own_name_}};
  const auto choose = [&](std::string_view letters, const auto& pool) {
    const std::vector<std::string> chosen = distinct(pool, letters.size());
    for (size_t i = 0; i < letters.size(); ++i) {
      std::string& name = names[std::string(1, letters[i])] = chosen[i];
      while (predefined_.is_in_prelude(name)) name += '_';
    }
  };
  choose("abc", snippet_variables);
  choose("fg", snippet_functions);
  choose("tu", snippet_types);
  choose("xy", snippet_fields);

  std::string text;
  std::string_view rest = snippet.text;
  for (size_t hole = rest.find('$'); hole != std::string_view::npos; hole = rest.find('$')) {
    text += rest.substr(0, hole);
    rest.remove_prefix(hole + 1);
    const std::string_view word = rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    rest.remove_prefix(word.size());
    text += word == "int"      ? operand(&integer_, 0)
            : word == "string" ? operand(&string_, 0)
            : word == "say"    ? cat({"print(", operand(&string_, 0), ")"})
                               : names.find(word)->second;
  }
  return text.append(rest);
}

}  // namespace tigc::gen
