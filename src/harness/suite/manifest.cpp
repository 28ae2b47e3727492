#include "harness/suite/manifest.hpp"

#include <algorithm>
#include <set>

#include "dialect/dialect_file.hpp"
#include "source/decode.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/toml.hpp"
#include "support/utf8.hpp"

namespace tigc::suite {
namespace {

class ManifestReader {
 public:
  explicit ManifestReader(const std::string& path) : path_(path) {}

  Manifest read(const toml::table& top) {
    const toml::node& version = required(top, "version");
    if (version.value_exact<int64_t>() != manifest_version) {
      fail(version, format("this tigc reads manifests of version {} only", manifest_version));
    }
    allow_only(top, {"version", "dialect", "rule"});
    Manifest manifest{path_, dialect(required(top, "dialect")), {}};
    for (const toml::node& each : tables(top, "rule")) manifest.rules.push_back(rule(*each.as_table()));
    if (std::ranges::all_of(manifest.rules, [](const Manifest::Rule& each) { return each.points == 0; })) {
      fail(required(top, "rule"), "no rule is worth any points");
    }
    return manifest;
  }

 private:
  [[noreturn]] void fail(const toml::node& place, std::string_view message) const {
    refuse_toml(path_, place.source(), message);
  }

  const toml::node& required(const toml::table& table, std::string_view key) const {
    if (!table.contains(key)) fail(table, format("{} is missing", quoted(key)));
    return *table.get(key);
  }

  void allow_only(const toml::table& table, const std::vector<std::string>& keys) const {
    for (const auto& [key, value] : table) {
      if (std::ranges::count(keys, key.str()) > 0) continue;
      fail(value, format("unknown key {}; {}", quoted(key.str()), hint_among(key.str(), keys)));
    }
  }

  const toml::array& tables(const toml::table& table, std::string_view key) const {
    const toml::node& list = required(table, key);
    if (!list.is_array_of_tables()) fail(list, format("{} must be a list of one table or more", quoted(key)));
    return *list.as_array();
  }

  const std::string& text(const toml::node& value) const {
    if (!value.is_string() || value.as_string()->get().empty()) {
      fail(value, "this must be a string that is not empty");
    }
    return value.as_string()->get();
  }

  const std::string& file(const toml::node& value) const {
    const std::string& name = text(value);
    if (name.find('\0') != std::string::npos || !identify_file(path_in(folder_of(path_), name))) {
      fail(value, format("there is no file {}", quoted(name)));
    }
    return name;
  }

  const std::string& dialect(const toml::node& value) const {
    if (extension_of(text(value)) == ".toml") return file(value);
    if (is_builtin_dialect(text(value))) return text(value);
    fail(value, no_such_choice(text(value), "dialect", builtin_dialect_names()));
  }

  Manifest::Rule rule(const toml::table& table) {
    allow_only(table, {"name", "phase", "sentence", "points", "whole-program", "checks"});
    Manifest::Rule found;
    const toml::node& name = required(table, "name");
    found.name = printable(text(name));
    if (!names_.insert(found.name).second) {
      fail(name, format("an earlier rule is {} too", quoted(found.name)));
    }
    found.phase = phase(required(table, "phase"));
    found.sentence = printable(text(required(table, "sentence")));
    found.points = points(required(table, "points"));
    if (const toml::node* flag = table.get("whole-program")) {
      if (!flag->is_boolean()) fail(*flag, "`whole-program` must be true or false");
      found.is_whole_program = flag->as_boolean()->get();
    }
    for (const toml::node& each : tables(table, "checks")) found.checks.push_back(check(*each.as_table()));
    return found;
  }

  RulePhase phase(const toml::node& value) const {
    const std::optional<RulePhase> found = rule_phases.find(text(value));
    if (!found) fail(value, no_such_choice(text(value), "phase", rule_phases.all()));
    return *found;
  }

  double points(const toml::node& value) const {
    constexpr double most_points = 1e6;
    const double number = value.is_number() ? value.value_or(-1.0) : -1;
    if (!(number >= 0 && number <= most_points)) fail(value, "`points` must be a number from 0 to a million");
    return number;
  }

  Manifest::Check check(const toml::table& table) const {
    allow_only(table, {"valid", "faulty"});
    if (table.empty()) fail(table, "a check needs a `valid` program, a `faulty` one, or both");
    Manifest::Check programs;
    for (const std::string_view key : {"valid", "faulty"}) {
      const toml::node* value = table.get(key);
      if (value != nullptr) programs.push_back({file(*value), key == "valid", value->source().begin.line});
    }
    return programs;
  }

  const std::string& path_;
  std::set<std::string> names_;
};

std::string check_text(const Manifest::Check& check) {
  std::vector<std::string> parts;
  for (const Manifest::Program& program : check) {
    parts.push_back(format("{} = {}", program.is_valid ? "valid" : "faulty", toml_string(program.path)));
  }
  return format("  {{ {} }},\n", join(parts, ", "));
}

}  // namespace

std::optional<std::string> find_manifest(const std::string& path) {
  const std::string manifest = is_folder(path) ? path_in(path, manifest_name) : path;
  return extension_of(manifest) == ".toml" && identify_file(manifest) ? std::optional(manifest)
                                                                      : std::nullopt;
}

Manifest read_manifest(const std::string& path) {
  const std::string saved = read_file(path);
  const Bytes text = decode({saved.begin(), saved.end()}, {});
  return ManifestReader(path).read(parse_toml({text.data(), text.size()}, path));
}

std::string manifest_text(const Manifest& manifest) {
  std::string text = format(
      "# A suite for `tigc grade`. It holds the answers, so keep it from students.\n"
      "# You may change points, remove rules, and add checks or rules with programs of your own.\n"
      "version = {}\ndialect = {}\n",
      manifest_version, toml_string(manifest.dialect));
  for (const Manifest::Rule& rule : manifest.rules) {
    text += format("\n[[rule]]\nname = {}\nphase = {}\nsentence = {}\npoints = {}\n{}checks = [\n",
                   toml_string(rule.name), toml_string(rule_phases.name_of(rule.phase)),
                   toml_string(rule.sentence), rule.points,
                   rule.is_whole_program ? "whole-program = true\n" : "");
    for (const Manifest::Check& check : rule.checks) text += check_text(check);
    text += "]\n";
  }
  return text;
}

}  // namespace tigc::suite
