#include "harness/gen/snippets.hpp"

#include "dialect/switches.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace tigc::gen {
namespace {

bool holds(std::string_view condition, const Dialect& dialect, const Predefined& predefined) {
  constexpr std::string_view in_prelude = "prelude=";
  if (condition.starts_with('!')) return !holds(condition.substr(1), dialect, predefined);
  if (condition.starts_with(in_prelude)) return predefined.is_in_prelude(condition.substr(in_prelude.size()));
  return condition == "print-shows" ? predefined.print_shows() : satisfies(dialect, condition);
}

/// Reads the words after a snippet's name. False if the recipe rules it out.
bool read_heading(std::string_view words, const Recipe& recipe, const Predefined& predefined,
                  Snippet& snippet) {
  bool fits = true;
  bool is_core = false;
  for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
    if (word.starts_with('[')) {
      snippet.fault = find_code(word.substr(1, word.size() - 2)).value();
    } else if (word == "core") {
      is_core = true;
    } else if (word == "outside-loops") {
      snippet.must_be_outside_loops = true;
    } else if (word == "last") {
      snippet.must_be_last = true;
    } else {
      fits &= holds(word, recipe.dialect, predefined);
    }
  }
  return fits && (is_core || recipe.features == FeatureSet::Full);
}

std::vector<Snippet> read_snippets(std::string_view folder, const Recipe& recipe,
                                   const Predefined& predefined) {
  constexpr std::string_view heading_mark = "\n== ";
  std::vector<Snippet> snippets;
  for (const EmbeddedFile& file : embedded_files_in(folder)) {
    std::string_view rest = file.contents;
    for (size_t at = rest.find(heading_mark); at != std::string_view::npos; at = rest.find(heading_mark)) {
      rest.remove_prefix(at + heading_mark.size());
      std::string_view heading = rest.substr(0, rest.find('\n'));
      const std::string_view text = trimmed(rest.substr(heading.size(), rest.find("\n\n") - heading.size()));
      Snippet snippet{take_word(heading), std::nullopt, text};
      if (read_heading(heading, recipe, predefined, snippet)) snippets.push_back(snippet);
    }
  }
  return snippets;
}

}  // namespace

std::vector<Snippet> faults_for(const Recipe& recipe, const Predefined& predefined) {
  return read_snippets("src/harness/gen/faults/", recipe, predefined);
}

std::vector<Snippet> idioms_for(const Recipe& recipe, const Predefined& predefined) {
  return read_snippets("src/harness/gen/idioms/", recipe, predefined);
}

}  // namespace tigc::gen
