#include "lsp/client.hpp"
#include "lsp/uri.hpp"

namespace tigc::testing {
namespace {

std::string range(size_t line, size_t begin, size_t end) {
  return format("'range':{{'start':{{'line':{0},'character':{1}}},'end':{{'line':{0},'character':{2}}}}}",
                line, begin, end);
}

std::string edit(size_t line, size_t begin, size_t end, const std::string& text) {
  return replaced("{" + range(line, begin, end) + ",'text':'" + text + "'}", "'", "\"");
}

constexpr const char* no_diagnostics = "'diagnostics':[]";

TEST(Server, FollowsTheLifeCycle) {
  EditorStandIn editor("appel", "");
  EXPECT_THAT(editor.ask("hover", 0, 0), HasSubstr("-32002"));
  EXPECT_EQ(editor.open("1"), "");
  EXPECT_THAT(editor.request("initialize", "{}"), HasSubstr("'positionEncoding':'utf-16'"));
  EXPECT_THAT(editor.request("initialize", "{}"), HasSubstr("-32600"));
  EXPECT_EQ(editor.server.status(), 1);
  EXPECT_EQ(editor.send(R"({"id":"x","method":"shutdown"})"), "{'jsonrpc':'2.0','id':'x','result':null}");
  EXPECT_THAT(editor.ask("hover", 0, 0), HasSubstr("-32600"));
  EXPECT_FALSE(editor.server.has_ended());
  editor.send(R"({"method":"exit"})");
  EXPECT_TRUE(editor.server.has_ended());
  EXPECT_EQ(editor.server.status(), 0);
}

TEST(Server, AnswersABadMessageAndGoesOn) {
  EditorStandIn editor("appel");
  EXPECT_THAT(editor.send("{"), HasSubstr("'id':null,'error':{'code':-32700"));
  EXPECT_THAT(editor.send(repeated("[", 100'000)), HasSubstr("-32700"));
  EXPECT_THAT(editor.send("[]"), HasSubstr("-32600"));
  EXPECT_THAT(editor.request("no/such", "{}"), HasSubstr("'id':7,'error':{'code':-32601"));
  EXPECT_THAT(editor.ask("hover", 0, 0), HasSubstr("is not open"));
  EXPECT_THAT(editor.change(R"({"text":"1"})"), HasSubstr("window/logMessage"));
  EXPECT_EQ(editor.send(R"({"method":"$/cancelRequest","params":{"id":1}})"), "");
  for (const char* header : {"Content-Length: -1", "Content-Length: 99999999999999999999", "Nothing: 1"}) {
    EXPECT_THAT(editor.send_bytes(std::string(header) + "\r\n\r\n{}"), HasSubstr("Content-Length")) << header;
    EXPECT_THAT(editor.open("1"), HasSubstr(no_diagnostics));
  }
  EXPECT_THAT(editor.ask("hover", 5, 0), HasSubstr("'result':null"));
  EXPECT_THAT(
      editor.request("textDocument/hover", R"({"textDocument":{"uri":"untitled:1"},"position":{"line":-1}})"),
      HasSubstr("-32602"));
}

TEST(Server, TakesAMessageOneByteAtATime) {
  EditorStandIn editor("appel");
  std::string replies;
  for (const char byte : "content-type: any\r\n" + lsp::framed(opening("untitled:1", "zz"))) {
    replies += editor.send_bytes({&byte, 1});
  }
  EXPECT_THAT(replies, HasSubstr("undefined-variable"));
}

TEST(Server, AFilePastALimitIsADiagnostic) {
  EditorStandIn editor("appel");
  EXPECT_THAT(editor.open(repeated("-", 300'000) + "1"), HasSubstr("nesting-too-deep"));
  EXPECT_THAT(editor.ask("hover", 0, 0), HasSubstr("'result':null"));
  EXPECT_THAT(editor.open(repeated("let var x := ", 5000) + "1"), HasSubstr("unexpected-token"));
  EXPECT_THAT(editor.ask("hover", 0, 8), HasSubstr("x_1"));
}

TEST(Server, CountsInTheUnitsThatTheEditorOffers) {
  for (const auto& [offer, column] :
       {std::pair{R"("other")", 15U}, {R"("utf-8","utf-16")", 18U}, {R"("utf-32")", 14U}}) {
    EditorStandIn editor("appel", format(R"({{"general":{{"positionEncodings":[{}]}}}})", offer));
    EXPECT_THAT(editor.open("(print(\"😀é\"); zz)"), HasSubstr(range(0, column, column + 2))) << offer;
    EXPECT_THAT(editor.change(edit(0, column, column + 2, "1")), HasSubstr(no_diagnostics)) << offer;
  }
}

TEST(Server, TakesTextAsEditorsHoldIt) {
  EditorStandIn editor("appel");
  EXPECT_THAT(editor.open("(1;\r\n2;\r zz)"), HasSubstr(range(2, 1, 3)));
  EXPECT_THAT(editor.change(edit(1, 2, 99, "\\r\\n") + "," + edit(3, 1, 3, "y")), HasSubstr(range(3, 1, 2)));
  EXPECT_THAT(editor.open("\xEF\xBB\xBFzz"), HasSubstr(range(0, 1, 3)));
  EXPECT_THAT(editor.change(R"({"text":"/*\ud83d \\ud83d*/zz"})"), HasSubstr(range(0, 12, 14)));
}

TEST(Server, ADiagnosticHasItsPlacesItsHelpAndItsFix) {
  // A large file's helps are tried only when a fix is asked for.
  for (const size_t blanks : {0U, 200'000U}) {
    EditorStandIn editor("appel");
    const std::string shown = editor.open("let var count := 1 in\ncuont end" + std::string(blanks, ' '));
    EXPECT_EQ(shown.find("help: did you mean `count`?") != std::string::npos, blanks == 0);
    EXPECT_THAT(editor.ask("codeAction", 1, 0), HasSubstr(range(1, 0, 5) + ",'newText':'count'"));
    EXPECT_THAT(editor.ask("codeAction", 0, 0), HasSubstr("'result':[]"));
  }
  EditorStandIn editor("appel");
  EXPECT_THAT(editor.open("let function f(a: int, a: int) = () in end"),
              HasSubstr(range(0, 15, 16) + "},'message':'first declared here'"));
  EXPECT_THAT(editor.close(), HasSubstr(no_diagnostics));
}

TEST(Server, AnswersEachFeature) {
  EditorStandIn editor("appel",
                       R"({"textDocument":{"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}})");
  editor.open("let function f(a: int) =\nlet var b := a in b := 2 end\nin f(1) end");
  EXPECT_THAT(editor.ask("hover", 1, 13), HasSubstr("a_1 : int"));
  EXPECT_THAT(editor.ask("definition", 1, 13), HasSubstr(range(0, 15, 16)));
  EXPECT_THAT(editor.ask("references", 0, 15),
              HasSubstr("'result':[{'uri':'untitled:1'," + range(1, 13, 14) + "}]"));
  EXPECT_THAT(editor.ask("documentHighlight", 1, 8), HasSubstr(range(1, 18, 19) + ",'kind':3"));
  EXPECT_THAT(editor.ask("prepareRename", 2, 3), HasSubstr("'placeholder':'f'"));
  EXPECT_THAT(editor.ask("prepareRename", 0, 18), HasSubstr("`int` is predefined"));
  EXPECT_THAT(editor.ask("rename", 2, 3), HasSubstr(range(0, 13, 14) + ",'newText':'fresh'"));
  EXPECT_THAT(editor.ask("completion", 1, 18), HasSubstr("'label':'b','kind':6,'detail':'int'"));
  EXPECT_THAT(editor.ask("signatureHelp", 2, 5),
              HasSubstr("'label':'f(a: int)','parameters':[{'label':'a: int'}]"));
  EXPECT_THAT(editor.ask("inlayHint", 1, 0), HasSubstr("{'line':1,'character':9},'label':': int'"));
  EXPECT_THAT(editor.ask("documentSymbol", 0, 0), HasSubstr("'children':[{'name':'b','kind':13"));
  editor.open("/* a\nb */ let var x := 1 in end");
  EXPECT_THAT(editor.ask("semanticTokens/full", 0, 0),
              HasSubstr("[0,0,4,12,0,1,0,4,12,0,0,5,3,8,0,0,4,3,8,0,0,4,1,0,1,"));
}

TEST(Server, ReadsAnOpenImportFromItsBuffer) {
  const Scratch scratch;
  const std::string library = lsp::uri_of_path(scratch.write("a b/é.tih", "var n := 1"));
  const std::string program = lsp::uri_of_path(scratch.path("a b/main.tig"));
  EditorStandIn editor("epita");
  EXPECT_THAT(editor.open("let import \"é.tih\" in n + 1 end", program), HasSubstr(no_diagnostics));
  EXPECT_THAT(editor.open("\nvar n := \"s\"", library), HasSubstr("type-mismatch"));
  EXPECT_THAT(editor.ask("definition", 0, 22, program), HasSubstr(library + "'," + range(1, 4, 5)));
  EXPECT_THAT(editor.ask("rename", 0, 22, program), HasSubstr(library + "':[{" + range(1, 4, 5)));
  EXPECT_THAT(editor.change(R"({"text":"var n := zz"})", library),
              HasSubstr(range(0, 4, 18) + ",'severity':1,'code':'undefined-variable'"));
  EXPECT_THAT(editor.close(library), HasSubstr(program + "','version':1," + no_diagnostics));
}

TEST(Server, TheCommandChoosesEachFilesDialect) {
  const Scratch scratch;
  scratch.write("course/tigc.toml", "base = \"appel\"\n");
  scratch.write("broken/tigc.toml", "base = \n");
  const auto shown = [&](const std::string& name, const std::string& text) {
    scratch.write("in", lsp::framed(R"({"id":1,"method":"initialize"})") +
                            lsp::framed(opening(lsp::uri_of_path(scratch.path(name)), text)));
    return scratch.shell("tigc lsp --stdio --dialect epita < in").out;
  };
  const std::string needs_epita = "print_int(1)";
  EXPECT_THAT(shown("a.tig", needs_epita), HasSubstr(R"("diagnostics":[])"));
  EXPECT_THAT(shown("course/week/a.tig", needs_epita), HasSubstr("undefined-function"));
  EXPECT_THAT(shown("course/a.tig", "/* tigc options: --dialect epita */" + needs_epita),
              HasSubstr(R"("diagnostics":[])"));
  EXPECT_THAT(shown("broken/a.tig", needs_epita), HasSubstr("tigc.toml"));
  EXPECT_THAT(shown("a.tig", "/* tigc options: --what */ 1"), HasSubstr("--what"));
  EXPECT_THAT(shown("a.tig", "/* tigc options: --dialect appel */ 1 /* tigc type:"),
              HasSubstr("unclosed-comment"));
  EXPECT_EQ(scratch.shell("tigc lsp --dialect none < in").status, 64);
}

}  // namespace
}  // namespace tigc::testing
