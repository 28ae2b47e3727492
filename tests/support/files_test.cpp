// The programs that are kept as files: the samples, and the tests that carry their expectations.

#include "support/files.hpp"
#include "cli/shared_options.hpp"
#include "fuzz/targets.hpp"
#include "harness/programs.hpp"
#include "harness/test/file_test.hpp"
#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

TEST(Files, MeetTheirExpectations) {
  for (const std::string& path :
       find_programs({source_path("samples"), source_path("tests/programs"), source_path("tests/stored")},
                     {".tig", ".ml"})) {
    // A suite keeps its answers in its manifest.
    if (path.find("_suite/") != std::string::npos) continue;
    EXPECT_THAT(run_file_test(path, {{}, apply_file_options}).problems, IsEmpty()) << path;
  }
}

TEST(Files, GoThroughEveryEmitter) {
  for (const std::string& path :
       find_programs({source_path("samples"), source_path("tests")}, {".tig", ".ml"})) {
    // A text's length picks its dialect.
    for (size_t blanks = 0; blanks < 6; ++blanks) {
      EXPECT_NO_THROW(fuzz::exercise(path.ends_with(".ml") ? Language::Ml : Language::Tiger,
                                     read_file(path) + std::string(blanks, ' ')))
          << path;
    }
  }
}

}  // namespace
}  // namespace tigc::testing
