#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tigc {

struct ToolResult {
  bool has_succeeded;
  std::string out;
  std::string err;
};

/// Runs a program of the system, from /usr/bin or else from PATH, with no environment, so that it speaks
/// English. Returns nothing if it cannot be started.
std::optional<ToolResult> run_tool(std::vector<std::string> words, std::string_view input = "");

}  // namespace tigc
