#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "emit/emit.hpp"
#include "sema/compilation.hpp"

namespace tigc {

enum class Stage : uint8_t { Lex, Parse, Bind, Check };
constexpr Choices<Stage, 3> early_stages{{"lex", "parse", "bind"}};

struct Settings {
  std::string dialect;  ///< A name or a file. If empty: `ml` for a .ml file, and otherwise `mini`.
  std::optional<Inference> inference;
  std::vector<std::string> preludes;
  std::vector<std::string> import_folders;
  std::string encoding;
  Stage stop_after = Stage::Check;
  bool is_judgement = false;  ///< The file holds a judgement, not a program.
  size_t max_errors = Diagnostics::default_max_errors;
  bool suggests_options = true;       ///< Tries edits and other dialects on a faulty program, for its helps.
  bool recovers = true;               ///< Says what is wrong at a syntax error, and reads on after it.
  bool ranks_blame = true;            ///< Seeks the likeliest places of the type errors.
  Format format = Format::Annotated;  ///< Some formats need the phases to keep more than the tree.
  ProofStyle proof;

  // For editors.
  bool mends = false;  ///< A program that does not parse is repaired, and then analysed all the same.
  std::map<std::string, std::string_view> buffers;  ///< By absolute path: what is read in place of a file.
  std::optional<uint32_t> probe;  ///< The offset, within the program, of the Annotations' Probe.
};

/// The front end: bytes in, a Compilation out. It has no global state, never prints and never exits,
/// so many threads may share one.
class Compiler {
 public:
  /// Throws UsageError or FileError if the settings name something that does not exist.
  explicit Compiler(Settings settings);
  /// For a dialect that is in no file. It takes the place of the one that the settings name.
  Compiler(Settings settings, Dialect dialect);

  const Settings& settings() const { return settings_; }
  /// Throws UsageError if the settings do not go with the file's language.
  Dialect dialect_for(std::string_view path) const;

  /// "-" is standard input. A file that cannot be read is a diagnostic like any other.
  std::unique_ptr<Compilation> compile_file(const std::string& path) const;
  /// `name` stands in diagnostics, and says where imports are sought.
  std::unique_ptr<Compilation> compile_text(const std::string& name, std::string_view text) const;

 private:
  Settings settings_;
  Dialect dialect_;
};

}  // namespace tigc
