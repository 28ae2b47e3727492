#define TOML_IMPLEMENTATION
#include "support/toml.hpp"

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

toml::table parse_toml(std::string_view text, const std::string& path) {
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    refuse_toml(path, error.source(), printable(error.description()));
  }
}

void refuse_toml(const std::string& path, const toml::source_region& place, std::string_view message) {
  throw UsageError(format("{}:{}:{}: {}", printable(path), place.begin.line, place.begin.column, message));
}

}  // namespace tigc
