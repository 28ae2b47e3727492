#include "harness/grade/small_suite.hpp"

namespace tigc::testing {
namespace {

class WholeClass : public SmallSuite {
 protected:
  ShellResult grade_all() const {
    return shell("tigc grade --class all --build 'test ! -e broken' --compiler ./tc --timeout 5 -o marks s");
  }
};

TEST_F(WholeClass, EachStudentHasARowAndAReport) {
  write_student("all/o'neil, \"jo\"/tc", "valid");
  write_student("all/=1+1/tc", "! grep -q 'in b' $1");
  write_student("all/<b> & #é?/tc", "valid || kill -SEGV $$");
  write_student("all/-late/tc", "valid");
  write("all/empty/notes", "");
  write("all/zoe.zip", "");
  ASSERT_EQ(grade_all().status, 0);
  EXPECT_THAT(read("marks/reports/-late.txt"), HasSubstr("Score: 10 of 10"));

  write("all/-late/broken", "");
  const ShellResult result = grade_all();
  EXPECT_THAT(result.err, HasSubstr("`zoe.zip` is no folder"));
  EXPECT_THAT(result.err, HasSubstr("[5/5]  10.00  o'neil"));
  EXPECT_EQ(read("marks/marks.csv"),
            "student,score,lex,parse,bind,type,note\r\n"
            "\"'-late\",0,0,0,0,0,\"The build failed: it ended with status 1.\"\r\n"
            "\"<b> & #é?\",0,0,0,0,0,\r\n"
            "\"'=1+1\",4,0,0,4,0,\r\n"
            "\"empty\",0,0,0,0,0,\"The compiler never started: cannot start `./tc`: No such file or "
            "directory.\"\r\n"
            "\"o'neil, \"\"jo\"\"\",10,0,0,4,6,\r\n");
  EXPECT_THAT(read("marks/reports/-late.txt"), HasSubstr("The build failed"));

  const std::string page = read("marks/index.html");
  EXPECT_THAT(page, HasSubstr("href=\"reports/%3Cb%3E%20%26%20%23%C3%A9%3F.txt\""));
  EXPECT_THAT(page, HasSubstr(">&lt;b&gt; &amp; #é?</a>"));
  EXPECT_THAT(page, Not(HasSubstr("<b>")));
  EXPECT_LT(page.find("<th>sums"), page.find("<th>names")) << "two failed the first, and one the second";
}

TEST_F(WholeClass, AnyNameWorks) {
  write_student("all/" + std::string(255, 'x') + "/tc", "valid");
  write_student("all/two\nlines \xFF/tc", "valid");
  EXPECT_EQ(grade_all().status, 0);
  EXPECT_EQ(
      shell("grep -c ,10, marks/marks.csv; grep -lZ 'Score: 10' marks/reports/* | tr -cd '\\0' | wc -c").out,
      "2\n2\n");
}

TEST_F(WholeClass, AStoppedRunLeavesNoOldMark) {
  write_student("all/ann/tc", "valid");
  ASSERT_EQ(grade_all().status, 0);
  write_student("all/ann/tc", "touch " + path("started") + "; sleep 100");
  EXPECT_EQ(shell("tigc grade --class all --compiler ./tc --timeout 200 -o marks s & until [ -e started ]; "
                  "do sleep 0.02; done; kill $!; wait $!")
                .status,
            1);
  EXPECT_THAT(read("marks/marks.csv"), HasSubstr("\"ann\",,,,,,\"Not graded: the grader was stopped.\""));
}

TEST_F(WholeClass, NeedsStudentsAndAFolderToWrite) {
  EXPECT_THAT(shell("mkdir all; tigc grade --class all --compiler ./tc s").err,
              HasSubstr("--class needs -o"));
  EXPECT_THAT(grade_all().err, HasSubstr("must hold a folder for each student"));
}

}  // namespace
}  // namespace tigc::testing
