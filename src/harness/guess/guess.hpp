#pragma once

#include <string>
#include <vector>

#include "driver/compiler.hpp"

/// Finds the dialect that explains the most of a course's programs.
namespace tigc::guess {

/// A program is explained if it is valid and accepted, or invalid and rejected.
struct Sample {
  std::string path;
  std::string text;
  bool is_valid;
};

struct Request {
  std::vector<Sample> samples;
  std::vector<std::string>
      without;        ///< Built-in dialects that may lend neither themselves nor their library.
  Settings settings;  ///< How the programs are read, but for the dialect.
};

struct Guess {
  Dialect base;
  Dialect dialect;
  std::vector<std::string> unexplained;  ///< A line for each such program, with the reason.
};

/// Throws UsageError if `without` names no dialect of Tiger, or all of them.
Guess guess_dialect(const Request& request);

}  // namespace tigc::guess
