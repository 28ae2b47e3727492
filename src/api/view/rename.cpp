// Renaming. The renamed program is checked, and each name in it must mean what it did.

#include <set>

#include "api/view/analysis.hpp"
#include "support/format.hpp"

namespace tigc::view {
namespace {

std::string place_of(const Analysis& analysis, NodeId id) {
  const uint32_t offset = analysis.tree().span(id).begin;
  const Sources& sources = analysis.compilation->sources;
  const size_t file = analysis.range_of({offset, offset}).file;
  return format("line {}{}", sources.position(offset).line,
                file == 0 ? "" : " of " + analysis.files[file].name);
}

/// Whether the scanner reads both as one token, of one kind.
bool is_name_like(const std::string& name, std::string_view model, const Dialect& dialect) {
  Sources sources;
  Tree tree;
  Diagnostics faults;
  const std::string both = name + " " + std::string(model);
  const std::vector<Token> tokens =
      tokenize({sources.add("", {both.begin(), both.end()}), FileRole::Program, dialect, tree, faults});
  return faults.error_count() == 0 && tokens.size() == 2 && tokens[0].kind == tokens[1].kind &&
         tokens[0].span == Span{0, static_cast<uint32_t>(name.size())};
}

std::string why_name_is_fixed(const Analysis& analysis, const Mention& mention) {
  const std::string name = quoted(analysis.text(mention.range));
  const NodeId declaration = analysis.declaration_of(mention.symbol);
  if (mention.is_predefined || analysis.tree().is<node::Receiver>(declaration)) {
    return name + " is predefined";
  }
  const bool is_primitive =
      !analysis.is_field(mention.symbol) && analysis.tree()[as_symbol(mention.symbol)].is_primitive;
  return is_primitive || analysis.text(mention.range) == "_main"
             ? name + " is known by that name outside the program"
             : "";
}

/// A repair may drop a name from the tree, and a type error may hide whose member one is.
bool has_unplaced_namesake(const Program& program, const Analysis& analysis, const Mention& mention) {
  const bool is_member = mention.kind == SymbolKind::Field || mention.kind == SymbolKind::Method;
  if (!analysis.compilation->first_doubt && (!is_member || analysis.compilation->is_accepted())) return false;
  std::set<size_t> placed;
  for (const Mention& each : program.mentions()) {
    if (each.range.file == 0) placed.insert(each.range.begin);
  }
  const std::vector<Token>& tokens = analysis.tokens_of(0);
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
    return analysis.text({0, token.span.begin, token.span.end}) == analysis.text(mention.range) &&
           !placed.contains(token.span.begin);
  });
}

std::map<size_t, std::string> edited_files(const Analysis& analysis, const std::vector<Edit>& edits) {
  std::map<size_t, std::string> texts;
  std::map<size_t, size_t> copied;
  for (const auto& [range, text] : edits) {
    texts[range.file].append(analysis.text({range.file, copied[range.file], range.begin})).append(text);
    copied[range.file] = range.end;
  }
  for (auto& [file, text] : texts) text.append(analysis.files[file].text.substr(copied[file]));
  return texts;
}

/// Only names have changed, so both trees have the same ids.
std::string change_of_meaning(const Analysis& before, const Analysis& after, Id renamed,
                              const std::string& name) {
  if (!after.has_tree() || after.tree().next_node() != before.tree().next_node()) {
    return format("the program would be read differently with {} in it", quoted(name));
  }
  for (const tigc::Diagnostic& fault : after.compilation->diagnostics.all()) {
    const bool is_clash = fault.code == Code::DuplicateName || fault.code == Code::DuplicateField ||
                          fault.code == Code::DuplicateMember;
    if (is_clash && fault.message.find(quoted(name)) != std::string::npos) return "then " + fault.message;
  }
  for (const NodeId id : IdRange<NodeId>{NodeId{1}, before.tree().next_node()}) {
    const Id meant = before.family_of(before.referent_of(id));
    if (meant == after.family_of(after.referent_of(id))) continue;
    return meant == renamed
               ? format("its use on {} would be captured by another {}", place_of(before, id), quoted(name))
               : format("it would capture the {} on {}", quoted(name), place_of(before, id));
  }
  const Diagnostics& faults = after.compilation->diagnostics;
  return faults.error_count() > before.compilation->diagnostics.error_count()
             ? "then " + faults.first_error()->message
             : "";
}

}  // namespace

Renaming Program::rename(size_t offset, const std::string& new_name) const {
  const Analysis& analysis = *analysis_;
  const std::optional<Mention> mention = mention_at(offset);
  if (!mention) return {{}, "no declared name stands here"};
  const std::string_view old_name = analysis.text(mention->range);
  if (std::string reason = why_name_is_fixed(analysis, *mention); !reason.empty()) {
    return {{}, std::move(reason)};
  }
  if (!is_name_like(new_name, old_name, analysis.compilation->dialect)) {
    return {{}, format("{} cannot be a name here", quoted(new_name))};
  }
  if (has_unplaced_namesake(*this, analysis, *mention)) {
    return {{}, format("an error hides what some {} stands for; mend that first", quoted(old_name))};
  }
  std::vector<Edit> edits;
  for (const Mention& each : mentions()) {
    const bool is_repeated = !edits.empty() && edits.back().range.file == each.range.file &&
                             edits.back().range.begin == each.range.begin;
    if (each.family == mention->family && !is_repeated) edits.push_back({each.range, new_name});
  }
  const std::string change =
      change_of_meaning(analysis, analysis.changed(edited_files(analysis, edits)), mention->family, new_name);
  if (change.empty()) return {std::move(edits), ""};
  return {{}, format("cannot rename {} to {}: {}", quoted(old_name), quoted(new_name), change)};
}

}  // namespace tigc::view
