// Objects, overloads, floats and the courses' syntax in each output format.

#include "driver/output.hpp"
#include "harness/diff/diff.hpp"
#include "harness/gen/generator.hpp"
#include "helpers/cases.hpp"
#include "helpers/json.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

const std::string shapes =
    "let class Shape { var name := \"<s>\" method area(): int = 0 } "
    "class Square extends Shape { var side := 2 method area(): int = self.side } "
    "var s: Shape := new Square in s.area() end";

TEST(ExtendedFormats, EachTakesGeneratedProgramsAndTheirDumpsFitTheSchema) {
  const std::string schema = read_file(source_path("docs/tigc.schema.json"));
  const Scratch scratch;
  scratch.write("common.tih", "function common_double(n: int): int = n");
  for (const std::string dialect : {"epita-objects", "epita-overloads", "mini-float", "aarhus", "havana"}) {
    for (const std::string_view name : formats.names) {
      if (name == "none") continue;
      const Compiler compiler(settings_for("--dialect " + dialect + " --emit " + std::string(name)));
      gen::Recipe recipe;
      recipe.dialect = compiler.dialect_for("");
      recipe.size = 8;
      for (uint64_t index = 0; index < 3; ++index) {
        const auto program = compiler.compile_text(scratch.path("a.tig"), gen::generate(recipe, index).text);
        const std::string text = output_text(*program, compiler.settings());
        EXPECT_GT(text.size(), 3) << dialect << ' ' << name;
        EXPECT_EQ(name == "json" ? schema_fault(schema, text) : "", "") << dialect;
      }
    }
  }
}

TEST(ExtendedFormats, JsonLinksMembersParentsAndConversions) {
  const std::string schema = read_file(source_path("docs/tigc.schema.json"));
  const std::string text = emit(shapes, "--dialect epita-objects --emit json");
  EXPECT_EQ(schema_fault(schema, text), "");
  EXPECT_NE(schema_fault(schema, replaced(text, "\"receiver\":", "\"subject\":")), "");
  const auto dump = parse_json(text);
  std::vector<std::string> members;
  for (const rapidjson::Value& row : dump["nodes"].GetArray()) {
    const std::string kind = row["kind"].GetString();
    if (kind != "field" && kind != "method_call") continue;
    members.emplace_back(dump["symbols"][row["binding"].GetUint()]["kind"].GetString());
    if (kind == "method_call") continue;
    EXPECT_EQ(row["field_index"].GetInt(), 1);
    const auto& square = dump["types"][dump["nodes"][row["record"].GetUint()]["type"].GetUint()];
    EXPECT_STREQ(
        dump["symbols"][dump["types"][square["parent"].GetUint()]["symbol"].GetUint()]["name"].GetString(),
        "Shape");
  }
  EXPECT_THAT(members, ElementsAre("attribute", "method"));
  const auto sum = parse_json(emit("1 + 0.5", "--dialect mini-float --emit json"));
  EXPECT_TRUE(sum["nodes"][0]["int2float"].GetBool());
  EXPECT_EQ(sum["nodes"][1]["value"].GetDouble(), 0.5);
}

TEST(ExtendedFormats, EachShowsObjects) {
  const std::vector<Case> formats_and_parts = {{"tokens", "extends"},
                                               {"tree", "method_call area : int"},
                                               {"derivation", "[Send]"},
                                               {"derivation", "[New]"},
                                               {"latex", "{Send}"},
                                               {"constraints", "from self.side"},
                                               {"html", "&lt;s"},
                                               {"ir", "%3: int = send Shape_1.area(%2)"},
                                               {"ir", "function Square_1.new(self: Square_1)"}};
  for (const auto& [name, part] : formats_and_parts) {
    EXPECT_THAT(emit(shapes, "--dialect epita-objects --emit " + name), HasSubstr(part)) << name;
  }
  // To two classes from three places, to `self`, to `s`, to the attribute and to the method.
  const std::string graph = emit(shapes, "--dialect epita-objects --emit dot");
  EXPECT_EQ(graph.size() - replaced(graph, "dashed", "dashe").size(), 7);
}

TEST(ExtendedFormats, OnlyNeededParenthesesArePrinted) {
  expect_outputs("--dialect aarhus --emit tiger",
                 {{"((-2)^2; -(2^2); (2^3)^4; 2^(3^4); 2^(-1); (2^(-1))*3)",
                   "(-2) ^ 2; -2 ^ 2; (2 ^ 3) ^ 4; 2 ^ 3 ^ 4; 2 ^ -1; 2 ^ -1 * 3"}});
  expect_outputs("--dialect havana --emit tiger",
                 {{"let type v = array of int function f(): v = nil in (f())[0]; (v [1] of 0)[0] end",
                   "f_1()[0]; (v_1 [1] of 0)[0]"}});
}

TEST(ExtendedFormats, DeepProgramsAreCheckedPrintedAndLowered) {
  constexpr size_t depth = 10'000;
  std::string lineage = "class C0 { method m() = () }";
  for (size_t i = 1; i < depth; ++i) {
    lineage += " class C" + std::to_string(i) + " extends C" + std::to_string(i - 1) + " {}";
  }
  const std::vector<Case> dialects_and_sources = {
      {"aarhus", repeated("1^", depth) + "1"},
      {"mini-float", repeated("1+(", depth) + "0.5" + repeated(")", depth)},
      {"havana", "let type r = {a: r} var v: r := nil in " + repeated("(", depth) + "v" +
                     repeated(").a", depth) + " end"},
      {"epita-overloads", "let function f() = () function f(a: int): int = a in " + repeated("f(", depth) +
                              "1" + repeated(")", depth) + " end"},
      {"epita-objects",
       repeated("while 0 do let class A { method m() = ", depth) + "()" + repeated("} in end ", depth)},
      {"epita-objects", "let " + lineage + " var o := new C9999 in o.m() end"}};
  for (const auto& [dialect, source] : dialects_and_sources) {
    const auto program = compile(source, "--dialect " + dialect);
    ASSERT_TRUE(program->is_accepted()) << dialect;
    EXPECT_GT(output_text(*program, settings_for("--emit ir")).size(), depth) << dialect;
    EXPECT_FALSE(compare_programs(
        *program, *compile(output_text(*program, settings_for("--emit tiger")), "--dialect " + dialect)))
        << dialect;
  }
  EXPECT_EQ(verdict(repeated("1^", 200'000) + "1", "--dialect aarhus"), "nesting-too-deep@1");
  EXPECT_EQ(verdict(repeated("let class A { var a := ", 60'000) + "1" + repeated("} in end ", 60'000),
                    "--dialect epita-objects"),
            "nesting-too-deep@1");
}

}  // namespace
}  // namespace tigc::testing
