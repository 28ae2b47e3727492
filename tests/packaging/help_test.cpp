// Holds the man page, the completion and the manual to what `--help` says.

#include "dialect/dialect_file.hpp"
#include "harness/programs.hpp"
#include "helpers/harness.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

using ::testing::IsSupersetOf;
using ::testing::UnorderedElementsAreArray;
using Strings = std::vector<std::string>;

/// The runs of letters, digits and dashes.
Strings words_in(std::string text) {
  std::ranges::replace_if(
      text, [](char byte) { return std::isalnum(static_cast<unsigned char>(byte)) == 0 && byte != '-'; },
      ' ');
  Strings words;
  for (std::string_view rest = text; !trimmed(rest).empty();) words.emplace_back(take_word(rest));
  return words;
}

class Help : public ::testing::Test, protected Scratch {
 protected:
  /// "" is the one that checks.
  Strings commands() const {
    Strings names = words_in(shell(R"(tigc --help | sed -n 's/^  tigc \([a-z]*\) .*/\1/p')").out);
    EXPECT_THAT(names, IsSupersetOf({"run", "suite", "explain"}));
    names.emplace_back();
    return names;
  }

  /// Each option of a command, with its choices if it has a list of them.
  std::map<std::string, Strings> options_of(const std::string& command) const {
    std::map<std::string, Strings> options;
    const std::string help = replaced(shell("tigc " + command + " --help").out, "\n     ", "");
    for (const std::string_view line : split(help, '\n')) {
      if (!line.starts_with("  -")) continue;
      const std::string list(line.find(": ") == line.npos ? "" : line.substr(line.rfind(": ") + 2));
      const Strings choices = words_in(list);
      std::string_view rest = line;
      for (const std::string_view name : split(take_word(rest), ',')) {
        options[std::string(name)] = join(choices, ", ") == list ? choices : Strings{};
      }
    }
    return options;
  }

  Strings completions(const std::string& before, const std::string& current = "") const {
    return words_in(shell(format("source '{}'; COMP_WORDS=(tigc {} '{}'); COMP_CWORD=$((${{#COMP_WORDS[@]}} "
                                 "- 1)); _tigc; echo ${{COMPREPLY[*]}}",
                                 source_path("packaging/completion.bash"), before, current))
                        .out);
  }

  void expect_everything_in(const std::string& text) const {
    const Strings words = words_in(text);
    const auto expect = [&](const std::string& word) {
      EXPECT_GT(std::ranges::count(words, word), 0) << word;
    };
    std::ranges::for_each(builtin_dialect_names(), expect);
    for (const std::string& command : commands()) {
      EXPECT_NE(text.find("tigc " + command), std::string::npos) << command;
      for (const auto& [option, choices] : options_of(command)) {
        if (option != "-h") expect(option);
        std::ranges::for_each(choices, expect);
      }
    }
  }
};

TEST_F(Help, TheManPageHasEverything) {
  std::string page = replaced(read_file(source_path("packaging/tigc.1")), "\\-", "-");
  for (const std::string_view font : {"\\fB", "\\fI", "\\fR"}) page = replaced(page, font, "");
  expect_everything_in(page);
}

TEST_F(Help, TheManualHasEverything) {
  std::string manual;
  for (const std::string& path : find_programs({source_path("docs")}, {".md"})) manual += read_file(path);
  expect_everything_in(manual);
}

TEST_F(Help, TheCompletionOffersEverything) {
  EXPECT_EQ(completions("--dialect"), builtin_dialect_names());
  EXPECT_THAT(completions("suite --exclude", "library-s"),
              IsSupersetOf({"library-size", "library-substring"}));
  size_t lists = 0;
  for (const std::string& command : commands()) {
    if (!command.empty()) {
      EXPECT_THAT(completions("", command.substr(0, 2)), ::testing::Contains(command));
    }
    Strings names;
    for (const auto& [option, choices] : options_of(command)) {
      names.push_back(option);
      if (choices.empty()) continue;
      ++lists;
      EXPECT_EQ(completions(format("{} {}", command, option)), choices) << command << option;
    }
    EXPECT_THAT(completions(command, "-"), UnorderedElementsAreArray(names)) << command;
  }
  EXPECT_GT(lists, 10);
}

}  // namespace
}  // namespace tigc::testing
