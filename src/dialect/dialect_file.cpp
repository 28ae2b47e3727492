#include "dialect/dialect_file.hpp"

// Debian has toml++ only as headers and as a shared library, and the command links statically.
#define TOML_HEADER_ONLY 1
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

#include <algorithm>
#include <array>

#include "source/decode.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

constexpr std::array<std::pair<std::string_view, bool Dialect::*>, 6> switches = {{
    {"mini-syntax", &Dialect::mini_syntax},
    {"epita-syntax", &Dialect::epita_syntax},
    {"discard-values", &Dialect::discard_values},
    {"nil-is-unit", &Dialect::nil_is_unit},
    {"function-namespace", &Dialect::function_namespace},
    {"boolean-results", &Dialect::boolean_results},
}};

constexpr std::array<std::pair<std::string_view, int ExitCodes::*>, 4> exit_code_keys = {{
    {"lexical", &ExitCodes::lexical},
    {"syntax", &ExitCodes::syntax},
    {"binding", &ExitCodes::binding},
    {"type", &ExitCodes::type},
}};

constexpr Choices<Base, 3> tiger_libraries{{"mini", "appel", "epita"}};

class DialectFile {
 public:
  explicit DialectFile(std::string path) : path_(std::move(path)) {}

  Dialect load() {
    const toml::table table = parse();
    const toml::node* base = table.get("base");
    dialect_ = builtin_dialect(base != nullptr ? choice("base", *base, bases) : Base::Mini);
    dialect_.name = stem_of(path_);
    for (const auto& [key, value] : table) {
      if (key != "base") set(key.str(), value);
    }
    return dialect_;
  }

 private:
  toml::table parse() const {
    const std::string saved = read_file(path_);
    const Bytes text = decode({saved.begin(), saved.end()}, {});
    try {
      return toml::parse(std::string_view(text.data(), text.size()));
    } catch (const toml::parse_error& error) {
      fail(error.source(), printable(error.description()));
    }
  }

  [[noreturn]] void fail(const toml::source_region& place, std::string_view message) const {
    throw UsageError(format("{}:{}:{}: {}", printable(path_), place.begin.line, place.begin.column, message));
  }

  void set(std::string_view key, const toml::node& value) {
    if (key == "inference") {
      dialect_.inference = choice(key, value, inferences);
      return;
    }
    if (key == "exit-codes") return set_exit_codes(value);
    if (key == "prelude") return add_preludes(value);
    std::vector<std::string> known = {"base", "inference", "library", "exit-codes", "prelude"};
    for (const auto& [name, member] : switches) known.emplace_back(name);
    if (std::find(known.begin(), known.end(), key) == known.end()) {
      fail(value.source(), format("unknown key {}; {}", quoted(key), hint_among(key, known)));
    }
    if (dialect_.language != Language::Tiger) {
      fail(value.source(), format("{} applies only to Tiger", quoted(key)));
    }
    if (key == "library") dialect_.library = choice(key, value, tiger_libraries);
    for (const auto& [name, member] : switches) {
      if (key == name) dialect_.*member = boolean(key, value);
    }
  }

  bool boolean(std::string_view key, const toml::node& value) const {
    if (!value.is_boolean()) fail(value.source(), format("{} must be true or false", quoted(key)));
    return value.as_boolean()->get();
  }

  template <class Enum, size_t Count>
  Enum choice(std::string_view key, const toml::node& value, const Choices<Enum, Count>& choices) const {
    if (!value.is_string()) {
      fail(value.source(), format("{} must be a string: {}", quoted(key), listed(choices.all(), "or")));
    }
    const std::string& name = value.as_string()->get();
    if (const std::optional<Enum> found = choices.find(name)) return *found;
    fail(value.source(), no_such_choice(name, key, choices.all()));
  }

  void set_exit_codes(const toml::node& codes) {
    constexpr int64_t highest_status = 255;
    if (!codes.is_table()) {
      fail(codes.source(), "`exit-codes` must be a table, such as { lexical = 10, syntax = 20 }");
    }
    for (const auto& [key, value] : *codes.as_table()) {
      const std::string_view name = key.str();
      const auto* entry = std::find_if(exit_code_keys.begin(), exit_code_keys.end(),
                                       [&](auto each) { return each.first == name; });
      if (entry == exit_code_keys.end()) {
        fail(value.source(), format("unknown key {} in `exit-codes`; {}", quoted(name),
                                    hint_among(name, {"lexical", "syntax", "binding", "type"})));
      }
      const int64_t code = value.is_integer() ? value.as_integer()->get() : 0;
      if (code < 1 || code > highest_status) {
        fail(value.source(), format("the exit code {} must be an integer from 1 to 255", quoted(name)));
      }
      dialect_.exit_codes.*entry->second = static_cast<int>(code);
    }
  }

  void add_preludes(const toml::node& paths) {
    const toml::array* list = paths.as_array();
    if (list == nullptr || (!list->empty() && !list->is_homogeneous(toml::node_type::string))) {
      fail(paths.source(), "`prelude` must be a list of paths, such as [\"extra.tih\"]");
    }
    for (const toml::node& path : *list) {
      dialect_.preludes.push_back(path_in(folder_of(path_), path.as_string()->get()));
    }
  }

  std::string path_;
  Dialect dialect_;
};

}  // namespace

Dialect load_dialect(const std::string& name_or_path) {
  if (const std::optional<Base> base = bases.find(name_or_path)) return builtin_dialect(*base);
  if (extension_of(name_or_path) == ".toml" || name_or_path.find('/') != std::string::npos) {
    return DialectFile(name_or_path).load();
  }
  throw UsageError(no_such_choice(name_or_path, "--dialect", bases.all()) +
                   " (a dialect file's name ends in .toml)");
}

}  // namespace tigc
