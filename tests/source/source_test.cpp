#include "helpers/harness.hpp"
#include "source/decode.hpp"
#include "source/iconv_program.hpp"
#include "support/format.hpp"
#include "support/spelling.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc::testing {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& saved, const Decoding& decoding = {}) {
  const Bytes text = decode({saved.begin(), saved.end()}, decoding);
  return {text.begin(), text.end()};
}

TEST(Decode, EveryWayToSaveGivesOneText) {
  const Scratch scratch;
  const std::string text = "/* é 型 😀 */\nprint(\"λ\")\n";
  scratch.write("text", text);
  for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    for (const std::string mark : {"", "\\xEF\\xBB\\xBF"}) {
      EXPECT_EQ(
          decoded(
              scratch.shell(format("(printf '{}'; cat text) | iconv -f UTF-8 -t {}", mark, encoding)).out),
          text)
          << encoding << mark;
    }
  }
}

TEST(Decode, LineEnds) {
  EXPECT_EQ(decoded("a\r\nb\rc\n\rd"), "a\nb\nc\n\nd");
  EXPECT_EQ(decoded("a\n\rb\r\n\r\nc", {"", true}), "a\nb\n\nc");
  EXPECT_EQ(decoded("a\r\n\x1A"), "a\n");
}

TEST(Decode, ShiftJisKeepsItsBackslashes) {
  EXPECT_EQ(decoded("\"\x95\x5C\\n~\"", {"shift_jis"}), "\"表\\n~\"");
}

TEST(Decode, BadBytesAreLeftForTheScanner) {
  EXPECT_EQ(decoded("a\xFFz", {"utf-8"}), "a\xFFz");
  EXPECT_EQ(decoded("\xFF\xFE"
                    "a\0\x00\xD8z\0"s),
            "a\xFFz");
  EXPECT_EQ(verdict("/* \xFF\0\xC3 */ 1"s), "int");
}

TEST(Decode, TheIconvProgramStopsWhereTheLibraryWould) {
  EXPECT_FALSE(IconvProgram("no-such-encoding").knows_encoding());
  IconvProgram program("shift_jis");
  ASSERT_TRUE(program.knows_encoding());
  Bytes text;
  std::string_view input = "a\x95\x5C\xFFz\x95";
  EXPECT_FALSE(program.convert_some(input, text));
  EXPECT_EQ(input, "\xFFz\x95");
  input.remove_prefix(1);
  EXPECT_FALSE(program.convert_some(input, text));
  EXPECT_EQ(input, "\x95");
  input = "!";
  EXPECT_TRUE(program.convert_some(input, text));
  EXPECT_EQ(std::string(text.begin(), text.end()), "a表z!");
}

TEST(Decode, AByteOrderMarkOutranksTheOption) { EXPECT_EQ(decoded("\xEF\xBB\xBFé", {"latin1"}), "é"); }

TEST(LineIndex, AgreesWithCounting) {
  const std::string text = repeated("añ型😀\xFF\tx", 40) + "\n\n" + repeated("plain ", 30) + "\né";
  const LineIndex index(text);
  Position expected{1, 1};
  for (uint32_t at = 0; at < text.size();
       at += static_cast<uint32_t>(first_character(text.substr(at)).size)) {
    ASSERT_EQ(index.position(at).line, expected.line) << at;
    ASSERT_EQ(index.position(at).column, expected.column) << at;
    expected =
        text[at] == '\n' ? Position{expected.line + 1, 1} : Position{expected.line, expected.column + 1};
  }
}

TEST(Names, OneIdForEachSpelling) {
  std::vector<std::string> spellings;
  for (size_t i = 0; i < 3000; ++i) {
    spellings.push_back(std::string(i % 20, 'n') + std::to_string(i) + std::string(i % 11, 'z') +
                        std::string(8, '\0'));
  }
  Names names;
  const auto text = [](const std::string& padded) { return std::string_view(padded.c_str()); };
  for (const std::string& spelling : spellings) names.intern(text(spelling));
  EXPECT_EQ(index_of(names.next_id()), spellings.size() + 1);
  for (const std::string& spelling : spellings) ASSERT_EQ(names[names.find(text(spelling))], text(spelling));
  EXPECT_EQ(names.find("absent"), NameId::none);
}

TEST(Spelling, SuggestsOnlyNearWords) {
  const auto nearest = [](std::string_view word, std::initializer_list<std::string_view> candidates) {
    NearestWord search(word);
    for (const std::string_view candidate : candidates) search.consider(candidate);
    return search.best();
  };
  EXPECT_EQ(nearest("countr", {"count_all", "county1", "counter"}), "counter");
  EXPECT_EQ(nearest("widht", {"width"}), "width");
  EXPECT_EQ(nearest("X", {"y", "x"}), "x");
  EXPECT_EQ(nearest("a", {"b"}), "");
}

TEST(Text, CommandsAreSplitButNotExpanded) {
  EXPECT_THAT(split_command(R"( a 'b c' "d \" $e" f\ g '' *)"),
              ElementsAre("a", "b c", "d \" $e", "f g", "", "*"));
  EXPECT_ANY_THROW(split_command("a 'b"));
}

TEST(Text, ShorteningKeepsCharactersWhole) {
  EXPECT_EQ(shortened("型型型型型型", 5), "型型...");
  EXPECT_EQ(shortened("型型型型型", 5), "型型型型型");
  EXPECT_EQ(printable("a\x1B[0m\n\xFF"), "a\uFFFD[0m \uFFFD");
}

}  // namespace
}  // namespace tigc::testing
