#include "dialect/describe.hpp"

#include <map>

#include "dialect/dialect_file.hpp"
#include "dialect/switches.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

std::string library_line(const Dialect& dialect) { return format("library = \"{}\"\n", dialect.library); }

std::string exit_codes_line(const ExitCodes& codes) {
  return format("exit-codes = {{ lexical = {}, syntax = {}, binding = {}, type = {} }}\n", codes.lexical,
                codes.syntax, codes.binding, codes.type);
}

std::string prelude_line(const Dialect& dialect) {
  std::vector<std::string> paths;
  for (const std::string& path : dialect.preludes) paths.push_back(toml_string(path));
  return format("prelude = [{}]\n", join(paths, ", "));
}

/// A TOML string of several lines, if there is any text.
std::string prelude_text_lines(const Dialect& dialect) {
  if (dialect.prelude_text.empty()) return "";
  std::vector<std::string> lines;
  for (const std::string_view line : split(dialect.prelude_text, '\n')) {
    const std::string literal = toml_string(line);
    lines.push_back(literal.substr(1, literal.size() - 2));
  }
  if (dialect.prelude_text.ends_with('\n')) lines.emplace_back();
  return format("prelude-text = \"\"\"\n{}\"\"\"\n", join(lines, "\n"));
}

std::string full_meaning(const Switch& each) {
  if (each.is_boolean()) return std::string(each.meaning);
  std::vector<std::string> values;
  values.reserve(each.values.size());
  for (const std::string_view value : each.values) values.push_back(quoted(value));
  return format("{}: {}", each.meaning, listed(values, "or"));
}

std::string explained_setting(const Switch& each, const Dialect& dialect) {
  return format("{:<30} # {}\n", each.setting_in(dialect), full_meaning(each));
}

/// Such as "true in `epita`, `mini`", for each value that is not the book's.
std::string exceptions_to_the_book(const Switch& each) {
  std::map<std::string_view, std::vector<std::string>> users;
  for (const Dialect& dialect : builtin_tiger_dialects()) {
    if (each.get(dialect) != each.get(Dialect{})) users[each.value_in(dialect)].push_back(dialect.name);
  }
  std::vector<std::string> parts;
  parts.reserve(users.size());
  for (const auto& [value, names] : users) parts.push_back(format("`{}` in {}", value, join(names, ", ")));
  return join(parts, "; ");
}

}  // namespace

std::string complete_dialect_file(const Dialect& dialect) {
  std::string text =
      format("language = \"{}\"\n{}{}{}{}\n", languages.name_of(dialect.language), library_line(dialect),
             prelude_text_lines(dialect), prelude_line(dialect), exit_codes_line(dialect.exit_codes));
  for (const Switch& each : switches()) {
    if (each.applies_to(dialect.language)) text += explained_setting(each, dialect);
  }
  return text;
}

std::string dialect_file_on(const Dialect& base, const Dialect& dialect) {
  std::string text = format("base = \"{}\"\n", base.name);
  if (dialect.library != base.library) text += library_line(dialect);
  if (!dialect.preludes.empty()) text += prelude_line(dialect);
  if (dialect.exit_codes != base.exit_codes) text += exit_codes_line(dialect.exit_codes);
  for (const Switch& each : switches()) {
    if (each.get(dialect) != each.get(base)) text += explained_setting(each, dialect);
  }
  return text + prelude_text_lines(dialect);
}

std::string dialects_that(const std::function<bool(const Dialect&)>& qualifies) {
  constexpr size_t most_named = 2;
  std::vector<std::string> options;
  for (const Dialect& dialect : builtin_tiger_dialects()) {
    if (options.size() < most_named && qualifies(dialect)) {
      options.push_back(format("`--dialect {}`", dialect.name));
    }
  }
  return listed(options, "or");
}

std::string where_switch_differs(const Switch& target, const Dialect& dialect) {
  Dialect changed = dialect;
  target.set(changed, 1 - target.get(dialect));
  const std::string others =
      dialects_that([&](const Dialect& other) { return target.get(other) == target.get(changed); });
  return format("with `{}` in a dialect file{}", target.setting_in(changed),
                others.empty() ? "" : ", as in " + others);
}

std::string list_of_dialects() {
  std::string text;
  for (const std::string& name : builtin_dialect_names()) {
    text += format("{:<16} {}\n", name, summary_of_dialect(name));
  }
  return text;
}

std::string table_of_switches() {
  std::string text = "| Key | Meaning | In `appel` | Elsewhere |\n|---|---|---|---|\n";
  for (const Switch& each : switches()) {
    text += format("| `{}` | {} | `{}` | {} |\n", each.key, replaced(full_meaning(each), "|", "\\|"),
                   each.value_in(Dialect{}), exceptions_to_the_book(each));
  }
  return text;
}

}  // namespace tigc
