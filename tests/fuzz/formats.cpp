// The targets whose input is no program: tigc's own files, and the language server's messages.

#include <cstdio>
#include <fstream>
#include <stdexcept>

#include "dialect/describe.hpp"
#include "dialect/dialect_file.hpp"
#include "fuzz/targets.hpp"
#include "harness/suite/manifest.hpp"
#include "harness/test/expectations.hpp"
#include "lsp/framing.hpp"
#include "lsp/server.hpp"
#include "source/decode.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/temporary_folder.hpp"
#include "support/text.hpp"

namespace tigc::fuzz {
namespace {

/// A refusal is a right answer, so it only gives nothing.
template <class Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const UsageError&) {
    return std::nullopt;
  } catch (const FileError&) {
    return std::nullopt;
  }
}

/// Writes a file beside the programs that the seeds name, and returns its path.
std::string saved(std::string_view bytes) {
  static const TemporaryFolder folder;
  [[maybe_unused]] static const bool has_programs =
      (folder.write("a.tig", "1"), folder.write("b.tig", "b"), true);
  std::string path = folder.path_of("input.toml");
  // Some file systems flush a file that is overwritten.
  std::remove(path.c_str());
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

/// The bodies and the faults, when the bytes arrive so many at a time.
std::vector<std::string> frames_of(std::string_view bytes, size_t piece) {
  std::vector<std::string> frames;
  lsp::Framer framer;
  for (size_t at = 0; at < bytes.size(); at += piece) {
    framer.feed(bytes.substr(at, piece));
    while (const std::optional<lsp::Frame> frame = framer.next()) {
      frames.push_back(frame->fault + frame->body);
    }
  }
  return frames;
}

}  // namespace

void read_expectations(std::string_view bytes) {
  static const std::array dialects = {load_dialect("mini"), load_dialect("ml"), load_dialect("epita"),
                                      load_dialect("ocaml"), load_dialect("nancy")};
  const Dialect& dialect = dialects[bytes.size() % dialects.size()];
  const Bytes decoded = decode({bytes.begin(), bytes.end()}, {});
  const std::string_view text(decoded.data(), decoded.size());
  unless_refused([&] { return read_options(text, dialect); });
  const std::optional<Expectations> found =
      unless_refused([&] { return tigc::read_expectations(text, dialect); });
  if (!found) return;
  write_expectations(text, dialect, *found, Placement::OnItsLine);

  // Whatever a program prints can be written down, and read back.
  Expectations wanted;
  wanted.prints = std::string(bytes);
  const std::string written =
      write_expectations(dialect.language == Language::Tiger ? "/* tigc prints: */" : "(* tigc prints: *)",
                         dialect, wanted, Placement::AtTheStart);
  if (tigc::read_expectations(written, dialect).prints != wanted.prints) {
    throw std::logic_error("an expectation reads back otherwise:\n" + written);
  }
}

void read_manifest(std::string_view bytes) {
  const auto manifest = unless_refused([&] { return suite::read_manifest(saved(bytes)); });
  if (!manifest) return;
  const std::string text = suite::manifest_text(*manifest);
  if (suite::read_manifest(saved(text)).rules.size() != manifest->rules.size()) {
    throw std::logic_error("a manifest reads back otherwise:\n" + text);
  }
}

void read_dialect(std::string_view bytes) {
  const std::optional<Dialect> dialect = unless_refused([&] { return load_dialect(saved(bytes)); });
  if (!dialect) return;
  const std::string text = complete_dialect_file(*dialect);
  if (!unless_refused([&] { return load_dialect(saved(text)); })) {
    throw std::logic_error("a dialect does not read back:\n" + text);
  }
}

void cut_into_frames(std::string_view bytes) {
  if (frames_of(bytes, bytes.size()) != frames_of(bytes, 1 + bytes.size() % 7)) {
    throw std::logic_error("the messages depend on how the bytes arrive");
  }
  if (frames_of(lsp::framed(bytes), 64) != std::vector{std::string(bytes)}) {
    throw std::logic_error("a framed message does not come back");
  }
}

void serve(std::string_view bytes) {
  constexpr std::array dialects = {"mini", "epita-objects", "ml", "ocaml"};
  const std::vector<std::string_view> lines = split(bytes, '\n');
  if (lines.empty()) return;
  Options options;
  options.dialect = dialects[lines[0].size() % dialects.size()];
  std::string answers;
  lsp::Server server([&](const std::string&, std::string_view, const std::string&) { return options; },
                     [&](std::string_view answer) { answers += answer; });
  server.receive(
      lsp::framed(R"({"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{}}})"));
  server.receive(lsp::framed(format(
      R"({{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{{"textDocument":{{"uri":"u:a","version":1,"text":"{}"}}}}}})",
      lines[0])));
  for (const std::string_view line : std::span(lines).subspan(1)) server.receive(lsp::framed(line));
  for (const std::string& answer : frames_of(answers, answers.size())) {
    if (!answer.starts_with('{') || answer.find(R"("code":-32603)") != std::string::npos) {
      throw std::logic_error("the server fails inside: " + answer);
    }
  }
}

}  // namespace tigc::fuzz
