#include "dialect/dialect_file.hpp"

#include <algorithm>
#include <array>

#include "dialect/library.hpp"
#include "dialect/switches.hpp"
#include "source/decode.hpp"
#include "support/embedded.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/toml.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

constexpr std::string_view builtin_folder = "src/dialect/builtin/";

constexpr std::array<std::pair<std::string_view, int ExitCodes::*>, 4> exit_code_keys = {{
    {"lexical", &ExitCodes::lexical},
    {"syntax", &ExitCodes::syntax},
    {"binding", &ExitCodes::binding},
    {"type", &ExitCodes::type},
}};

std::string builtin_path(std::string_view name) { return format("{}{}.toml", builtin_folder, name); }

std::vector<std::string> known_keys() {
  std::vector<std::string> keys = {"base", "language", "library", "exit-codes", "prelude", "prelude-text"};
  for (const Shorthand& shorthand : shorthands()) keys.emplace_back(shorthand.key);
  for (const Switch& each : switches()) keys.emplace_back(each.key);
  return keys;
}

class DialectFile {
 public:
  DialectFile(std::string path, std::string_view text)
      : path_(std::move(path)), table_(parse_toml(text, path_)) {}

  Dialect load() {
    start();
    dialect_.name = stem_of(path_);
    // Shorthands come first, so that a file can take one switch out of the bundle again.
    for (const Shorthand& shorthand : shorthands()) {
      const toml::node* value = table_.get(shorthand.key);
      if (value == nullptr) continue;
      if (dialect_.language != Language::Tiger) refuse_outside_tiger(shorthand.key, *value);
      apply(shorthand, boolean(shorthand.key, *value), dialect_);
    }
    for (const auto& [key, value] : table_) set(key.str(), value);
    if (const std::string conflict = conflict_in(dialect_); !conflict.empty()) {
      throw UsageError(format("{}: {}", printable(path_), conflict));
    }
    return dialect_;
  }

 private:
  [[noreturn]] void fail(const toml::node& place, std::string_view message) const {
    refuse_toml(path_, place.source(), message);
  }

  [[noreturn]] void refuse_outside_tiger(std::string_view key, const toml::node& value) const {
    fail(value, format("{} applies only to Tiger", quoted(key)));
  }

  /// A file starts from another dialect, or from a bare language.
  void start() {
    const toml::node* base = table_.get("base");
    const toml::node* language = table_.get("language");
    if (base != nullptr && language != nullptr) fail(*language, "give `base` or `language`, not both");
    if (language == nullptr) {
      const std::vector<std::string> names = builtin_dialect_names();
      dialect_ = load_dialect(base == nullptr ? "mini" : names[choice("base", *base, names)]);
      return;
    }
    dialect_.language = static_cast<Language>(choice("language", *language, languages.all()));
    if (dialect_.language == Language::Tiger) return;
    dialect_.library = languages.name_of(dialect_.language);
    dialect_.inference = Inference::Poly;
  }

  void set(std::string_view key, const toml::node& value) {
    if (const Switch* target = find_switch(key)) return set_switch(*target, value);
    if (key == "exit-codes") return set_exit_codes(value);
    if (key == "prelude") return add_preludes(value);
    if (key == "prelude-text") return set_prelude_text(value);
    if (key == "library") {
      const std::vector<std::string> names = library_names(dialect_.language);
      dialect_.library = names[choice(key, value, names)];
      return;
    }
    const std::vector<std::string> known = known_keys();
    if (std::find(known.begin(), known.end(), key) == known.end()) {
      fail(value, format("unknown key {}; {}", quoted(key), hint_among(key, known, "tigc dialect appel")));
    }
  }

  void set_switch(const Switch& target, const toml::node& value) {
    if (!target.applies_to(dialect_.language)) refuse_outside_tiger(target.key, value);
    target.set(dialect_, target.is_boolean()
                             ? static_cast<size_t>(boolean(target.key, value))
                             : choice(target.key, value, {target.values.begin(), target.values.end()}));
  }

  bool boolean(std::string_view key, const toml::node& value) const {
    if (!value.is_boolean()) fail(value, format("{} must be true or false", quoted(key)));
    return value.as_boolean()->get();
  }

  size_t choice(std::string_view key, const toml::node& value, const std::vector<std::string>& names) const {
    if (!value.is_string()) fail(value, format("{} must be a string: {}", quoted(key), listed(names, "or")));
    const std::string& name = value.as_string()->get();
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) fail(value, no_such_choice(name, key, names));
    return static_cast<size_t>(found - names.begin());
  }

  void set_exit_codes(const toml::node& codes) {
    constexpr int64_t highest_status = 255;
    if (!codes.is_table()) fail(codes, "`exit-codes` must be a table, such as { lexical = 10, syntax = 20 }");
    for (const auto& [key, value] : *codes.as_table()) {
      const std::string_view name = key.str();
      const auto* entry = std::find_if(exit_code_keys.begin(), exit_code_keys.end(),
                                       [&](auto each) { return each.first == name; });
      if (entry == exit_code_keys.end()) {
        fail(value, format("unknown key {} in `exit-codes`; {}", quoted(name),
                           hint_among(name, {"lexical", "syntax", "binding", "type"})));
      }
      const int64_t code = value.is_integer() ? value.as_integer()->get() : 0;
      if (code < 1 || code > highest_status) {
        fail(value, format("the exit code {} must be an integer from 1 to 255", quoted(name)));
      }
      dialect_.exit_codes.*entry->second = static_cast<int>(code);
    }
  }

  void set_prelude_text(const toml::node& text) {
    if (!text.is_string()) fail(text, "`prelude-text` must be a string of declarations");
    dialect_.prelude_text = text.as_string()->get();
  }

  void add_preludes(const toml::node& paths) {
    const toml::array* list = paths.as_array();
    if (list == nullptr || (!list->empty() && !list->is_homogeneous(toml::node_type::string))) {
      fail(paths, "`prelude` must be a list of paths, such as [\"extra.tih\"]");
    }
    for (const toml::node& path : *list) {
      dialect_.preludes.push_back(path_in(folder_of(path_), path.as_string()->get()));
    }
  }

  std::string path_;
  toml::table table_;
  Dialect dialect_;
};

}  // namespace

std::vector<std::string> builtin_dialect_names() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_files_in(builtin_folder)) names.push_back(stem_of(file.path));
  std::sort(names.begin(), names.end());
  return names;
}

const std::vector<Dialect>& builtin_tiger_dialects() {
  static const std::vector<Dialect> dialects = [] {
    std::vector<std::string> names = {"appel", "mini", "epita"};
    for (const std::string& name : builtin_dialect_names()) {
      if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
    }
    std::vector<Dialect> all;
    for (const std::string& name : names) {
      if (Dialect dialect = load_dialect(name); dialect.language == Language::Tiger) {
        all.push_back(std::move(dialect));
      }
    }
    return all;
  }();
  return dialects;
}

bool is_builtin_dialect(std::string_view name) {
  const std::vector<std::string> names = builtin_dialect_names();
  return std::find(names.begin(), names.end(), name) != names.end();
}

std::string_view summary_of_dialect(std::string_view name) {
  const std::string_view comment = embedded_file(builtin_path(name)).substr(std::string_view("# ").size());
  return comment.substr(0, std::min(comment.find(".\n"), comment.find(". ")));
}

Dialect load_dialect(const std::string& name_or_path) {
  if (is_builtin_dialect(name_or_path)) {
    const std::string path = builtin_path(name_or_path);
    return DialectFile(path, embedded_file(path)).load();
  }
  if (extension_of(name_or_path) != ".toml" && name_or_path.find('/') == std::string::npos) {
    throw UsageError(no_such_choice(name_or_path, "--dialect", builtin_dialect_names()) +
                     " (a dialect file's name ends in .toml)");
  }
  const std::string saved = read_file(name_or_path);
  const Bytes text = decode({saved.begin(), saved.end()}, {});
  return DialectFile(name_or_path, {text.data(), text.size()}).load();
}

}  // namespace tigc
