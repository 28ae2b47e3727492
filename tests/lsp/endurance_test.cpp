// TIGC_PREFIXES=50 types that many programs, byte by byte; the default is a few, in longer steps.

#include <malloc.h>

#include <cstdlib>

#include "dialect/dialect_file.hpp"
#include "harness/gen/generator.hpp"
#include "harness/gen/random.hpp"
#include "lsp/client.hpp"
#include "support/files.hpp"

#ifdef TIGC_SANITIZED
#include <sanitizer/allocator_interface.h>
#endif

namespace tigc::testing {
namespace {

#ifdef TIGC_SANITIZED
size_t bytes_in_use() { return __sanitizer_get_current_allocated_bytes(); }
/// Buffers keep the size of the longest message.
constexpr size_t allowed_growth = 64 << 10;
#else
size_t bytes_in_use() { return mallinfo2().uordblks + mallinfo2().hblkhd; }
/// The C library also counts the small blocks that it keeps at hand.
constexpr size_t allowed_growth = 384 << 10;
#endif

constexpr std::array all_features = {
    "hover",         "definition", "references",     "documentHighlight",   "rename",    "completion",
    "signatureHelp", "inlayHint",  "documentSymbol", "semanticTokens/full", "codeAction"};

/// Types a text, and after each step asks one question at the cursor.
void type_in(const std::string& dialect, const std::string& text, size_t step) {
  EditorStandIn editor(dialect);
  editor.open(text);
  editor.open("");
  const size_t before = bytes_in_use();
  for (size_t end = 0; end <= text.size(); end += step) {
    const std::string typed = text.substr(0, end);
    ASSERT_THAT(editor.change("{\"text\":" + json_string(typed) + "}"), HasSubstr("publishDiagnostics"))
        << typed;
    const auto line = static_cast<size_t>(std::ranges::count(typed, '\n'));
    const char* feature = all_features[end / step % all_features.size()];
    ASSERT_THAT(editor.ask(feature, line, end - (typed.rfind('\n') + 1)), Not(HasSubstr("'code':-326")))
        << feature << "\n"
        << typed;
  }
  editor.open("");
  EXPECT_LT(bytes_in_use(), before + allowed_growth + 4 * text.size());
}

TEST(Endurance, PrefixesOfGeneratedPrograms) {
  constexpr std::array dialects = {"appel",           "mini",   "epita-objects",
                                   "epita-overloads", "havana", "mini-float"};
  const char* wanted = std::getenv("TIGC_PREFIXES");  // NOLINT(concurrency-mt-unsafe)
  for (size_t index = 0; index < (wanted != nullptr ? std::stoul(wanted) : 3); ++index) {
    gen::Recipe recipe;
    recipe.dialect = load_dialect(dialects[index % dialects.size()]);
    recipe.size = 3;
    const std::string text = gen::generate(recipe, index).text;
    type_in(recipe.dialect.name, text, wanted != nullptr ? 1 : 1 + text.size() / 60);
  }
}

TEST(Endurance, PrefixesOfMlAndOcaml) {
  type_in("ml",
          "class 'a : S where s : 'a -> int;; inst int : S where s x = x;; let rec f (x : int) = match inl "
          "[x] with hd | \\y. s y",
          1);
  type_in("ocaml", read_file(source_path("samples/inference/trees.ml")), 3);
}

TEST(Endurance, JunkMessages) {
  const std::vector<std::string> seeds = {
      opening(EditorStandIn::own_uri, "let var x := \"é\" in x end"),
      R"({"id":1,"method":"textDocument/rename","params":{"textDocument":{"uri":"untitled:1"},"position":{"line":0,"character":8},"newName":"y"}})",
      R"({"method":"textDocument/didChange","params":{"textDocument":{"uri":"untitled:1"},"contentChanges":[{"range":{"start":{"line":0,"character":3},"end":{"line":0,"character":9}},"text":"\ud83d"}]}})"};
  const std::vector<std::string> pieces = {
      "null", "-1", "1e99", "[]", "{}", "\"\"", "\xFF", "\r\n\r\n", std::string(1, '\0'), "9", ""};
  gen::Random random(1, 0);
  EditorStandIn editor("appel");
  const size_t before = bytes_in_use();
  for (int round = 0; round < 1500; ++round) {
    std::string body = random.pick(seeds);
    // The URI is spared, since each new one would rightly be kept as an open file.
    const size_t at = random.between(0, body.size() - 1);
    if (at + 3 < body.find("untitled") || at > body.find("untitled") + 10) {
      body.replace(at, random.between(0, 3), random.pick(pieces));
    }
    editor.send_bytes(random.one_in(10) ? body : lsp::framed(body));
    ASSERT_THAT(editor.request("no/such", "{}"), HasSubstr("'id':7,'error':{'code':-32601")) << body;
  }
  EXPECT_LT(bytes_in_use(), before + allowed_growth);
}

}  // namespace
}  // namespace tigc::testing
