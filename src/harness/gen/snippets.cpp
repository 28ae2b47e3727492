#include "harness/gen/snippets.hpp"

#include "dialect/switches.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace tigc::gen {
namespace {

/// Reads the words after a snippet's name. False if the recipe rules it out.
bool read_heading(std::string_view words, const Recipe& recipe, Snippet& snippet) {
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
      fits &= satisfies(recipe.dialect, word);
    }
  }
  return fits && (is_core || recipe.features == FeatureSet::Full);
}

std::vector<Snippet> read_snippets(std::string_view file, const Recipe& recipe) {
  constexpr std::string_view heading_mark = "\n== ";
  std::vector<Snippet> snippets;
  for (size_t at = file.find(heading_mark); at != std::string_view::npos; at = file.find(heading_mark)) {
    file.remove_prefix(at + heading_mark.size());
    std::string_view heading = file.substr(0, file.find('\n'));
    const std::string_view text = trimmed(file.substr(heading.size(), file.find("\n\n") - heading.size()));
    Snippet snippet{take_word(heading), std::nullopt, text};
    if (read_heading(heading, recipe, snippet)) snippets.push_back(snippet);
  }
  return snippets;
}

}  // namespace

std::vector<Snippet> faults_for(const Recipe& recipe) {
  return read_snippets(embedded_file("src/harness/gen/faults.txt"), recipe);
}

std::vector<Snippet> idioms_for(const Recipe& recipe) {
  return read_snippets(embedded_file("src/harness/gen/idioms.txt"), recipe);
}

}  // namespace tigc::gen
