#pragma once

#include <functional>
#include <string>
#include <vector>

#include "driver/compiler.hpp"

namespace tigc {

struct TestSetup {
  Settings defaults;
  /// Adds a file's own options to the settings. The command line knows how to read them.
  std::function<void(const std::vector<std::string>& words, Settings& settings)> apply_options;
  bool updates = false;
};

struct TestResult {
  std::vector<std::string> problems;  ///< Empty if the file passes.
  bool was_updated = false;
};

/// Checks one file against the expectations in its comments, or rewrites them to match.
TestResult run_file_test(const std::string& path, const TestSetup& setup);

/// The defaults, as a file's own `tigc options:` comments change them. Throws UsageError or FileError.
Settings settings_of_file(const std::string& path, std::string_view text, const TestSetup& setup);

}  // namespace tigc
