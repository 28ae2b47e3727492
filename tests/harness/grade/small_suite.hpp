#pragma once

#include "helpers/harness.hpp"

namespace tigc::testing {

/// The suite `s`, of two rules with one check each, and a student `tc` to grade on it.
class SmallSuite : public ::testing::Test, protected Scratch {
 protected:
  void SetUp() override {
    write("s/manifest.toml",
          "version = 1\ndialect = 'appel'\n" + rule("names", "bind", 4) + rule("sums", "type", 6));
    write("s/names-good.tig", "let var a := 1 in a end");
    write("s/names-bad.tig", "let var a := 1 in b end");
    write("s/sums-good.tig", "(print(\"hi\\n\");\n1 +\n2)");
    write("s/sums-bad.tig", "(print(\"hi\\n\");\n1 +\n\"a\"\n)\n\n");
  }

  static std::string rule(const std::string& name, const std::string& phase, int points) {
    return "[[rule]]\nname = '" + name + "'\nphase = '" + phase + "'\nsentence = 'Of " + name +
           ".'\npoints = " + std::to_string(points) + "\nchecks = [{ valid = '" + name +
           "-good.tig', faulty = '" + name + "-bad.tig' }]\n";
  }

  /// In the script, `valid` says whether the program is.
  void write_student(const std::string& path, const std::string& script) const {
    write(path, "#!/bin/bash\nfile=$1\nvalid() { ! grep -qE 'in b|\"a\"' \"$file\"; }\n" + script + "\n");
    shell("find . -name tc -exec chmod +x {} +");
  }

  std::string report_for(const std::string& script, const std::string& options = "") const {
    write_student("tc", script);
    const ShellResult result = shell("tigc grade --compiler './tc {}' " + options + " s");
    return result.out + result.err;
  }
};

}  // namespace tigc::testing
