#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tigc/tigc.hpp"

/// A read-only view of a checked program, for editors and other tools.
namespace tigc::view {

/// Bytes of a File's text, from `begin` up to `end`. File 0 is the program.
struct Range {
  std::size_t file = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct File {
  std::string name;
  std::string_view text;        ///< In UTF-8, with no byte order mark, and with LF for each line end.
  bool is_built_in = false;     ///< It is part of the dialect, and its name is no path.
  std::optional<Range> import;  ///< The program's own declaration that brought it in.
};

struct Edit {
  Range range;
  std::string text;
};

struct Remark {
  Range range;
  std::string text;
};

struct Help {
  std::string text;
  std::vector<Edit> edits;  ///< They were tried, and remove the fault. None, if the help names an option.
  bool is_said = false;     ///< Its text already stands as the caption, or as a label.
};

struct Diagnostic {
  bool is_error = true;
  std::string code;
  std::string message;
  Range range;
  std::string caption;
  std::vector<Remark> labels;    ///< Other places that explain it.
  std::vector<Remark> suspects;  ///< The next most likely places of the fault.
  std::vector<std::string> notes;
  std::vector<Help> helps;
};

/// Names a Node, or a Symbol, of one Program.
using Id = std::size_t;

struct Node {
  Id id = 0;
  std::string kind;  ///< As in `--emit json`; "error" for what a repair put in.
  Range range;
  std::string type;          ///< Empty if it has none.
  std::optional<Id> symbol;  ///< What it declares or uses.
  std::optional<Id> parent;
  std::vector<Id> children;
};

enum class SymbolKind { Variable, Parameter, Function, Type, Class, Field, Method, Constructor };

struct Symbol {
  Id id = 0;
  SymbolKind kind = SymbolKind::Variable;
  std::string name;
  std::string unique_name;
  std::string type;  ///< Of a type's name: its definition.
  Range name_range;
  Range declaration;
};

/// A name in the text, and what it stands for.
struct Mention {
  Range range;
  Id symbol = 0;
  Id family = 0;  ///< The same symbol; or, for a method, the first one that it overrides.
  SymbolKind kind = SymbolKind::Variable;
  bool is_predefined = false;
  bool declares = false;
  bool assigns = false;
};

struct Lexeme {
  enum class Kind { Name, Keyword, Number, String, Sign, Comment };
  Range range;
  Kind kind = Kind::Name;
};

struct Description {
  Range range;
  std::string code;                ///< Such as `x_1 : int`.
  std::vector<std::string> notes;  ///< Sentences, with code in backquotes.
};

struct Completion {
  Range replaced;  ///< The part of a name that has been typed.
  struct Candidate {
    SymbolKind kind = SymbolKind::Variable;
    std::string name;
    std::string type;
  };
  std::vector<Candidate> candidates;  ///< The innermost first.
};

struct Call {
  std::string signature;
  std::vector<std::pair<std::size_t, std::size_t>> parameters;  ///< Where each begins and ends in that.
  std::size_t argument = 0;                                     ///< Which one is being written.
};

struct Renaming {
  std::vector<Edit> edits;
  std::string refusal;  ///< Why there are no edits.
};

/// What an editor knows that the files do not.
struct Editor {
  std::map<std::string, std::string_view> buffers = {};  ///< By path: texts to read in place of files.
  bool wants_helps = true;                               ///< Each costs another check of the program.
};

struct Analysis;

/// A program, checked. One that does not parse is repaired first, so it still has nodes, names and types.
/// Offsets are in the program's own File. Only one thread at a time may use a Program.
class Program {
 public:
  /// As `tigc::check`, but of the options `emit` and `stop_after` play no part.
  explicit Program(std::string_view source, const Options& options = {},
                   const std::string& name = "program.tig", const Editor& editor = {});
  Program(Program&& other) noexcept;
  Program& operator=(Program&& other) noexcept;
  ~Program();

  /// The command's exit status.
  int status() const;
  /// If nothing could be checked, as with an unknown dialect: why not.
  const std::string& complaint() const;
  const std::vector<File>& files() const;
  std::vector<Diagnostic> diagnostics() const;

  /// There is none past a limit, or if a file cannot be read.
  std::optional<Node> root() const;
  /// These two throw std::out_of_range for an id that is not this Program's.
  Node node(Id id) const;
  Symbol symbol(Id id) const;
  /// Those of all files that are not built in, in order.
  const std::vector<Mention>& mentions() const;
  std::vector<Lexeme> lexemes() const;
  /// The types that the text leaves out, each where it could be written.
  std::vector<Remark> inferred_types(std::size_t begin, std::size_t end) const;

  // What stands at an offset.
  std::optional<Node> node_at(std::size_t offset) const;
  /// A name also counts as standing just after its last letter.
  std::optional<Mention> mention_at(std::size_t offset) const;
  std::optional<Description> describe(std::size_t offset) const;
  std::optional<Call> call_at(std::size_t offset) const;
  Completion complete(std::size_t offset) const;
  /// Refuses if any name would come to mean something else.
  Renaming rename(std::size_t offset, const std::string& new_name) const;

 private:
  std::unique_ptr<Analysis> analysis_;
};

}  // namespace tigc::view
