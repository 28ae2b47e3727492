#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/choices.hpp"

// The file that makes a folder of programs a suite. docs/grading.md describes it for teachers, who may edit
// it.
namespace tigc::suite {

constexpr std::string_view manifest_name = "manifest.toml";
constexpr int manifest_version = 1;

enum class RulePhase : uint8_t { Lex, Parse, Bind, Type };
constexpr Choices<RulePhase, 4> rule_phases{{"lex", "parse", "bind", "type"}};

struct RuleFacts {
  std::string name;
  RulePhase phase = RulePhase::Type;
  std::string sentence;
  double points = 0;  ///< Its checks share them evenly.
  bool is_whole_program = false;
};

/// Every path in it is relative to the manifest's folder.
struct Manifest {
  struct Program {
    std::string path;
    bool is_valid = true;
    uint32_t line = 0;  ///< Where the manifest names it.
  };

  /// A valid program and its faulty twin. A teacher's own check may have only one of them.
  using Check = std::vector<Program>;

  struct Rule : RuleFacts {
    std::vector<Check> checks;
  };

  std::string path;     ///< Of the manifest itself, if it was read.
  std::string dialect;  ///< A built-in one, or a file.
  std::vector<Rule> rules;
};

/// The manifest of a folder, or the path itself if it is a .toml file. A plain folder has none.
std::optional<std::string> find_manifest(const std::string& path);

/// Throws UsageError, with the line, if it is damaged or names a missing file.
Manifest read_manifest(const std::string& path);

std::string manifest_text(const Manifest& manifest);

}  // namespace tigc::suite
