#include "harness/grade/command.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

bool is_for_a_shell(const std::string& word) {
  return word == "&" || word.find("&&") != word.npos || word.find_first_of("|<>;") != word.npos;
}

class Anchor {
 public:
  Anchor(const std::string& folder, const std::string& elsewhere) : folder_(folder), elsewhere_(elsewhere) {}

  /// A bare word such as `appel` is taken for no folder, even if there is one.
  std::string argument(const std::string& word) const {
    const size_t value = word.starts_with('-') ? word.find('=') + 1 : 0;
    const std::string path = word.substr(value);
    const bool looks_like_path = path.find_first_of("/.") != path.npos || !is_folder(path_in(folder_, path));
    return looks_like_path ? word.substr(0, value) + if_there(path) : word;
  }

  /// Such as `classes:lib/*`.
  std::string search_path(const std::string& word) const {
    std::vector<std::string> parts;
    for (const std::string_view part : split(word, ':')) parts.push_back(path_in(folder_, part));
    return join(parts, ":");
  }

  std::string if_there(const std::string& path) const {
    const bool is_there = !path.empty() && path_exists(path_in(folder_, path)) &&
                          (elsewhere_.empty() || !path_exists(path_in(elsewhere_, path)));
    return is_there ? path_in(folder_, path.starts_with("./") ? path.substr(2) : path) : path;
  }

 private:
  const std::string& folder_;
  const std::string& elsewhere_;
};

}  // namespace

Words words_of(const std::string& command, std::string_view option) {
  Words words = split_command(command);
  if (words.empty()) throw UsageError(format("the command of {} is empty", option));
  std::string_view rest = command;
  for (std::string_view bare = take_word(rest); !bare.empty(); bare = take_word(rest)) {
    const auto word = std::ranges::find(words, bare);
    if (word == words.end() || !is_for_a_shell(*word)) continue;
    throw UsageError(
        format("no shell reads {}, so {} would be only an argument; to run what was compiled, use "
               "`--level output --run CMD`, and for anything else put the command in a script",
               option, quoted(*word)));
  }
  return words;
}

Words anchored(Words words, const std::string& folder, const std::string& elsewhere) {
  const Anchor anchor(folder, elsewhere);
  if (words.front().find('/') != std::string::npos) words.front() = anchor.if_there(words.front());
  for (size_t i = 1; i < words.size(); ++i) {
    const std::string& option = words[i - 1];
    if (option == "-cp" || option == "-classpath" || option == "--class-path" || option == "-I") {
      words[i] = anchor.search_path(words[i]);
    } else if (option != "-o") {
      words[i] = anchor.argument(words[i]);
    }
  }
  return words;
}

}  // namespace tigc::grading
