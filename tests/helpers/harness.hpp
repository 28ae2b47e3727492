#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <vector>

#include "driver/compiler.hpp"

namespace tigc::testing {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// A path in the checkout.
std::string source_path(const std::string& relative);

/// `options` are those of the command, such as "--dialect appel --emit type".
Settings settings_for(const std::string& options);
std::unique_ptr<Compilation> compile(std::string_view source, const std::string& options = "");

/// What is printed; or, for a rejected program that prints nothing, its diagnostics.
std::string emit(std::string_view source, const std::string& options = "");
/// The same with each run of white space as one blank.
std::string emit_flat(std::string_view source, const std::string& options = "");
std::string diagnostics_of(std::string_view source, const std::string& options = "");

/// The program's type, or its diagnostics as "code@line", one after the other.
std::string verdict(std::string_view source, const std::string& options = "");

std::string repeated(std::string_view text, size_t count);

struct ShellResult {
  int status;
  std::string out;
  std::string err;
};

/// A fresh folder that is removed afterwards.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  std::string path(const std::string& name) const { return folder_ + "/" + name; }
  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view contents) const;
  std::string read(const std::string& name) const;

  /// Runs a bash script here, with the built `tigc` first in PATH.
  ShellResult shell(const std::string& script) const;

 private:
  std::string folder_;
};

}  // namespace tigc::testing
