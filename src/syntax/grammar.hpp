#pragma once

#include <span>
#include <string_view>

#include "syntax/parse.hpp"
#include "tree/node_ids.hpp"

// What the code that Flex and Bison generate offers to the rest of the library.
namespace tigc {

class Lexer;
class TokenFeed;
class TreeBuilder;

/// A list that is still being read: where its items start on the builder's stack.
enum class OpenList : uint32_t {};

/// The value of a grammar symbol. It is one word, so the parser's stack moves cheaply.
union SemanticValue {
  NodeId node;
  NodeList list;
  OpenList open_list;
  NameId name;
  SymbolId symbol;
  StringId string;
  int32_t integer;
  bool flag;
};

/// A Span for Bison, which starts its own location as four numbers.
struct Location : Span {
  Location() = default;
  explicit constexpr Location(Span span) : Span(span) {}
  constexpr Location(int /*first_line*/, int /*first_column*/, int /*last_line*/, int /*last_column*/)
      : Span{} {}
};

constexpr int end_of_file = 0;

struct ScannedToken {
  int kind;
  SemanticValue value;
  Span span;
};

struct Scanner {
  void* (*open)(Lexer& lexer);
  /// Fills `room`, or stops after the end of the file, and says how many tokens it read.
  /// The first token is not in the file: it tells the parser what kind of file to expect.
  size_t (*scan)(std::span<ScannedToken> room, void* handle);
  int (*close)(void* handle);
};

/// One step of an LR parser.
struct Move {
  enum class Kind : uint8_t { Error, Shift, Reduce } kind;
  int target;  ///< The state to shift to, or the rule to reduce by.
};

struct Parser {
  enum Outcome : uint8_t { Accepted, SyntaxError, StackFull };
  int (*parse)(TokenFeed& tokens, TreeBuilder& build);

  // The parser's tables, on which error recovery tries out repairs.
  int token_count;
  const char* (*token_name)(int token);
  Move (*move)(int state, int token);
  int (*rule_length)(int rule);
  int (*state_after)(int state, int rule);
};

extern const Scanner tiger_scanner;
extern const Parser tiger_parser;
extern const Scanner ml_scanner;
extern const Parser ml_parser;
extern const Scanner ocaml_scanner;
extern const Parser ocaml_parser;

inline const Scanner& scanner_of(Language language) {
  return language == Language::Tiger ? tiger_scanner : language == Language::Ml ? ml_scanner : ocaml_scanner;
}
inline const Parser& parser_of(Language language) {
  return language == Language::Tiger ? tiger_parser : language == Language::Ml ? ml_parser : ocaml_parser;
}

}  // namespace tigc
