#include "helpers/harness.hpp"
#include "support/format.hpp"

namespace tigc::testing {
namespace {

/// A large file is scanned and printed on several cores, with the same bytes out as on one.
TEST(LargeFiles, GiveTheSameAnswersOnOneCore) {
  const Scratch scratch;
  std::string program = "let\n";
  for (int i = 0; i < 5000; ++i) {
    program +=
        format("type t{0} = {{a: int}} function f{0}(x: t{0}) = if x.a < {0} then print(\"{0}\")\n", i);
  }
  scratch.write("valid.tig", program + "in end");
  scratch.write("faulty.tig", "#" + program + "var x := 1 2 # in \"\\q\" end");
  const ShellResult result = scratch.shell(R"sh(
    first=$(taskset -cp $$ | sed 's/.*: *//; s/[,-].*//')
    for arguments in valid.tig '--emit json valid.tig' faulty.tig; do
      tigc --dialect appel $arguments > many 2>&1
      taskset -c "$first" tigc --dialect appel $arguments 2>&1 | cmp - many && grep -cE 'function f|"fun_dec"|error:' many
    done)sh");
  EXPECT_EQ(result.out, "5000\n5000\n4\n");
}

TEST(LargeFiles, WhatWouldTakeQuadraticTimeIsRefused) {
  const auto with_classes = [](int count) {
    std::string classes;
    std::string uses;
    for (int i = 0; i < count; ++i) {
      classes += format("class 'a : C{0} where m{0} : 'a -> int;; ", i);
      uses += format("m{} x + ", i);
    }
    return verdict(classes + "let f x = " + uses + "0;; 1", "--dialect ml");
  };
  EXPECT_EQ(with_classes(20), "int");
  EXPECT_EQ(with_classes(1100), "type-too-large@1");

  const auto with_cycle = [](int count) {
    std::string functions;
    for (int i = 0; i < count; ++i) {
      functions += format("fun f{}(x) = if x = x then 0 else f{}(any()) ", i, (i + 1) % count);
    }
    return verdict("let fun any() = any() in let " + functions + "in 1 end end", "--inference poly");
  };
  EXPECT_EQ(with_cycle(20), "int");
  EXPECT_EQ(with_cycle(1100), "type-too-large@1");
}

}  // namespace
}  // namespace tigc::testing
