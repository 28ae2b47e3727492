// From a name to its declaration and its other mentions, and renaming them all.

#include "lsp/answer.hpp"

namespace tigc::lsp {
namespace {

std::optional<view::Mention> mention_in(const Answer& answer, const Json& parameters) {
  const std::optional<size_t> cursor = answer.cursor(parameters);
  return cursor ? answer.program().mention_at(*cursor) : std::nullopt;
}

}  // namespace

void answer_definition(const Answer& answer, const Json& parameters) {
  const std::optional<view::Mention> mention = mention_in(answer, parameters);
  if (!mention || mention->is_predefined) return answer.json.null();
  answer.write_location(answer.program().symbol(mention->symbol).name_range);
}

void answer_references(const Answer& answer, const Json& parameters) {
  const std::optional<view::Mention> mention = mention_in(answer, parameters);
  const bool wants_declaration = parameters["context"]["includeDeclaration"].is_true();
  answer.json.array(answer.program().mentions(), [&](const view::Mention& each) {
    if (mention && each.family == mention->family && (wants_declaration || !each.declares)) {
      answer.write_location(each.range);
    }
  });
}

void answer_highlight(const Answer& answer, const Json& parameters) {
  constexpr int read = 2;
  constexpr int write = 3;
  const std::optional<view::Mention> mention = mention_in(answer, parameters);
  answer.json.array(answer.program().mentions(), [&](const view::Mention& each) {
    if (!mention || each.family != mention->family || each.range.file != 0) return;
    answer.json.object([&] {
      answer.write_range("range", each.range);
      answer.json.member("kind", each.declares || each.assigns ? write : read);
    });
  });
}

void answer_prepare_rename(const Answer& answer, const Json& parameters) {
  const std::optional<view::Mention> mention = mention_in(answer, parameters);
  if (!mention) return answer.json.null();
  const std::string name = answer.program().symbol(mention->symbol).name;
  if (const std::string refusal = answer.program().rename(mention->range.begin, name).refusal;
      !refusal.empty()) {
    throw Refusal(Refusal::RequestFailed, refusal);
  }
  answer.json.object([&] {
    answer.write_range("range", mention->range);
    answer.json.member("placeholder", name);
  });
}

void answer_rename(const Answer& answer, const Json& parameters) {
  const std::optional<size_t> cursor = answer.cursor(parameters);
  if (!cursor) return answer.json.null();
  const view::Renaming renaming = answer.program().rename(*cursor, std::string(parameters["newName"].text()));
  if (!renaming.refusal.empty()) throw Refusal(Refusal::RequestFailed, renaming.refusal);
  answer.write_workspace_edit(renaming.edits);
}

}  // namespace tigc::lsp
