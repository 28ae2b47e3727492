#include "driver/output.hpp"
#include "harness/programs.hpp"
#include "helpers/cases.hpp"
#include "helpers/json.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

const rapidjson::Value& first_of_kind(const rapidjson::Value& table, std::string_view kind) {
  for (const rapidjson::Value& row : table.GetArray()) {
    if (row["kind"].GetString() == kind) return row;
  }
  throw std::runtime_error("no row of kind " + std::string(kind));
}

const rapidjson::Value& follow(const rapidjson::Document& dump, const char* table,
                               const rapidjson::Value& id) {
  return dump[table][id.GetUint()];
}

TEST(Json, EverySampleFitsTheSchema) {
  const std::string schema = read_file(source_path("docs/tigc.schema.json"));
  size_t dumped = 0;
  for (const std::string& path :
       find_programs({source_path("samples"), source_path("tests/programs")}, {".tig", ".ml"})) {
    for (const std::string options : {"", "--inference poly", "--dialect epita"}) {
      const Compiler compiler(settings_for(options + " --emit json"));
      const auto program = compiler.compile_file(path);
      if (!program->is_accepted()) continue;
      EXPECT_EQ(schema_fault(schema, output_text(*program, compiler.settings())), "") << path;
      ++dumped;
    }
  }
  EXPECT_GT(dumped, 30);
  EXPECT_NE(schema_fault(schema, replaced(emit("1 + 2", "--emit json"), "\"left\"", "\"first\"")), "");
}

TEST(Json, AStoredDumpOfVersionOneIsStillValidAndStillWritten) {
  const std::string stored = read_file(source_path("tests/stored/version_1.json"));
  EXPECT_EQ(schema_fault(read_file(source_path("docs/tigc.schema.json")), stored), "");
  EXPECT_TRUE(includes(
      parse_json(emit(read_file(source_path("tests/stored/version_1.tig")), "--emit json --inference poly")),
      parse_json(stored)));
}

TEST(Json, HoldsWhatTheNextPhaseNeeds) {
  const auto dump = parse_json(emit("var s := \"\\255\" fun f() := while s < \"b\" do break", "--emit json"));
  const auto& variable = follow(dump, "symbols", first_of_kind(dump["nodes"], "variable")["binding"]);
  EXPECT_STREQ(variable["unique_name"].GetString(), "s_1");
  EXPECT_TRUE(variable["escapes"].GetBool());
  EXPECT_STREQ(
      follow(dump, "types", first_of_kind(dump["nodes"], "binary")["operand_type"])["kind"].GetString(),
      "string");
  EXPECT_STREQ(follow(dump, "nodes", first_of_kind(dump["nodes"], "break")["loop"])["kind"].GetString(),
               "while");
  EXPECT_EQ(first_of_kind(dump["nodes"], "string")["bytes"][0].GetInt(), 255);
}

TEST(Json, EvidenceNamesInstancesParametersAndSuperclasses) {
  const auto dump =
      parse_json(emit("class 'a : Eq where eq : 'a -> bool; class 'a : Ord <= Eq where le : 'a -> bool;"
                      "inst list : (Eq) Eq where eq a = true; fun a -> eq [a] && le a",
                      "--dialect ml --emit json"));
  const auto& list = first_of_kind(dump["evidence"], "instance");
  EXPECT_STREQ(follow(dump, "nodes", list["node"])["kind"].GetString(), "instance_dec");
  const auto& element = follow(dump, "evidence", list["from"][0]);
  EXPECT_STREQ(element["kind"].GetString(), "superclass");
  const auto& source = follow(dump, "evidence", element["from"][0]);
  EXPECT_STREQ(source["kind"].GetString(), "parameter");
  EXPECT_STREQ(source["class"].GetString(), "Ord");
}

TEST(Work, StopsAtTheRuleThatFails) {
  const std::string program = "(1 + size(2)) * 3";
  EXPECT_EQ(emit(program, "--emit derivation"),
            "[Op] G0 |- (1 + size(2)) * 3 : ?\n"
            "  [Op] G0 |- 1 + size(2) : ?\n"
            "    [Int] G0 |- 1 : int => 1\n"
            "    [Call] G0 |- size(2) : ?   <-- fails here\n"
            "      [Int] G0 |- 2 : int => 2\n"
            "\nG0 = the library\n\n"
            "in.tig:1:11: error: argument 1 of `size` should be `string`, but is `int` [type-mismatch]\n");
  expect_outputs("--emit constraints", {{program, "int = string from 2 <-- fails here Steps"},
                                        {"1 + zz + 2", "from 1 Steps"},
                                        {"1 +", "no constraints: in.tig:1:4"}});
  expect_outputs("--emit latex", {{program, "\\failed{Call}"}, {"1 +", "\\fault{"}});
  expect_outputs("--emit derivation --dialect ml",
                 {{"fun a -> (a a, 1)", "[App] G1 |- a a : ? <-- fails here"}});
}

TEST(Work, MarksAFaultThatIsNoEquation) {
  EXPECT_THAT(emit("var x := nil", "--emit constraints"), HasSubstr("fail        x   <-- fails here"));
}

TEST(Text, UsersTextStaysText) {
  const std::string program = R"(print("</script>{{style}}&lt;\\N\"$%#_^~"))";
  expect_outputs("--emit html",
                 {{program, "&lt;/script&gt;{{style}}&amp;lt;"}, {program, "\\u003c/script>"}});
  expect_outputs("--emit dot", {{program, R"(&amp;lt;\\\\N\\\"$)"}});
  expect_outputs("--emit latex", {{R"("\\$%")", R"(\symbol{92}\symbol{92}\symbol{36}\symbol{37})"}});
}

TEST(Dot, HasAnEdgeFromEachUse) {
  const std::string graph = emit("var a := 1; print(a + a)", "--emit dot");
  EXPECT_EQ(graph.size() - replaced(graph, "dashed", "dashe").size(), 3);
}

TEST(Stopping, PrintsOnlyWhatWasAskedFor) {
  EXPECT_EQ(emit("zz )", "--stop-after lex --emit tokens"), "1:1\tname\tzz\n1:4\t)\t)\n");
  EXPECT_EQ(emit("zz", "--stop-after parse --emit tree"),
            "program @ 1:1-1:3\n  items: variable zz @ 1:1-1:3\n");
  EXPECT_EQ(emit("1 + \"a\"", "--stop-after bind"), "");
}

}  // namespace
}  // namespace tigc::testing
