// What is shown beside the text: hovers, completions, signatures and inferred types.

#include <array>

#include "lsp/answer.hpp"
#include "support/format.hpp"

namespace tigc::lsp {

void answer_hover(const Answer& answer, const Json& parameters) {
  Writer& json = answer.json;
  const std::optional<size_t> cursor = answer.cursor(parameters);
  const std::optional<view::Description> description =
      cursor ? answer.program().describe(*cursor) : std::nullopt;
  if (!description) return json.null();
  std::string text =
      answer.client.reads_markdown ? format("```\n{}\n```", description->code) : description->code;
  for (const std::string& note : description->notes) text.append("\n\n").append(note);
  json.object([&] {
    json.key("contents").object([&] {
      json.member("kind", answer.client.reads_markdown ? "markdown" : "plaintext");
      json.member("value", text);
    });
    answer.write_range("range", description->range);
  });
}

void answer_completion(const Answer& answer, const Json& parameters) {
  // The protocol's number for each view::SymbolKind.
  constexpr std::array kinds = {6, 6, 3, 22, 7, 5, 2, 4};
  Writer& json = answer.json;
  const std::optional<size_t> cursor = answer.cursor(parameters);
  const view::Completion completion = cursor ? answer.program().complete(*cursor) : view::Completion{};
  size_t rank = 0;
  json.array(completion.candidates, [&](const view::Completion::Candidate& candidate) {
    json.object([&] {
      json.member("label", candidate.name);
      json.member("kind", kinds[static_cast<size_t>(candidate.kind)]);
      json.member("detail", candidate.type);
      json.member("sortText", format("{:06}", rank++));
      json.key("textEdit").object([&] {
        answer.write_range("range", completion.replaced);
        json.member("newText", candidate.name);
      });
    });
  });
}

void answer_signature_help(const Answer& answer, const Json& parameters) {
  Writer& json = answer.json;
  const std::optional<size_t> cursor = answer.cursor(parameters);
  const std::optional<view::Call> call = cursor ? answer.program().call_at(*cursor) : std::nullopt;
  if (!call) return json.null();
  const auto write_parameter = [&](std::pair<size_t, size_t> place) {
    json.object([&] {
      if (answer.client.reads_label_offsets) {
        return json.key("label").values(std::array{place.first, place.second});
      }
      json.member("label", call->signature.substr(place.first, place.second - place.first));
    });
  };
  json.object([&] {
    json.key("signatures").array(std::array{call->signature}, [&](const std::string& signature) {
      json.object([&] {
        json.member("label", signature);
        json.key("parameters").array(call->parameters, write_parameter);
      });
    });
    json.member("activeSignature", 0);
    json.member("activeParameter", call->argument);
  });
}

void answer_inlay_hints(const Answer& answer, const Json& parameters) {
  constexpr int type_hint = 1;
  Writer& json = answer.json;
  const Json range = parameters["range"];
  json.array(
      answer.program().inferred_types(answer.offset_of(range["start"]), answer.offset_of(range["end"])),
      [&](const view::Remark& type) {
        json.object([&] {
          json.key("position"), answer.write_point(0, type.range.begin);
          json.member("label", ": " + type.text);
          json.member("kind", type_hint);
        });
      });
}

}  // namespace tigc::lsp
