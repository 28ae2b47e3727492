// A Program's diagnostics and nodes.

#include <set>
#include <stdexcept>
#include <tuple>

#include "api/settings.hpp"
#include "api/view/analysis.hpp"
#include "support/files.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

Settings settings_for_view(Options options, const Editor& editor) {
  options.emit = "none";
  options.stop_after.clear();
  Settings settings = settings_from(options);
  settings.mends = true;
  settings.suggests_options = editor.wants_helps;
  for (const auto& [path, text] : editor.buffers) settings.buffers.emplace(absolute_path(path), text);
  return settings;
}

std::vector<Remark> remarks_from(const Analysis& analysis, const std::vector<Label>& labels) {
  std::vector<Remark> remarks;
  remarks.reserve(labels.size());
  for (const Label& label : labels) remarks.push_back({analysis.range_of(label.span), label.text});
  return remarks;
}

Diagnostic diagnostic_from(const Analysis& analysis, const tigc::Diagnostic& found) {
  Diagnostic shown{found.is_error(),
                   std::string(name_of(found.code)),
                   found.message,
                   analysis.range_of(found.span),
                   found.caption,
                   remarks_from(analysis, found.labels),
                   remarks_from(analysis, found.suspects),
                   found.notes,
                   {}};
  for (const tigc::Help& help : found.helps) {
    shown.helps.push_back({help.text, {}, help.is_inline});
    for (const TextEdit& edit : help.edits) {
      shown.helps.back().edits.push_back({analysis.range_of(edit.span), edit.text});
    }
  }
  return shown;
}

}  // namespace

Program::Program(std::string_view source, const Options& options, const std::string& name,
                 const Editor& editor) {
  try {
    analysis_ = std::make_unique<Analysis>(source, settings_for_view(options, editor), name);
  } catch (const std::exception& error) {
    analysis_ = std::make_unique<Analysis>(error);
    analysis_->files.front().name = name;
  }
}

Program::Program(Program&& other) noexcept = default;
Program& Program::operator=(Program&& other) noexcept = default;
Program::~Program() = default;

int Program::status() const { return analysis_->status; }
const std::string& Program::complaint() const { return analysis_->complaint; }
const std::vector<File>& Program::files() const { return analysis_->files; }

std::vector<Diagnostic> Program::diagnostics() const {
  std::vector<Diagnostic> all;
  if (analysis_->compilation == nullptr) return all;
  // Mending reads a file's imports again, and finds their faults again.
  const bool may_repeat = analysis_->compilation->first_doubt && analysis_->compilation->dialect.imports;
  std::set<std::tuple<size_t, size_t, std::string>> seen;
  for (const tigc::Diagnostic& found : analysis_->compilation->diagnostics.all()) {
    Diagnostic shown = diagnostic_from(*analysis_, found);
    if (!may_repeat || seen.emplace(shown.range.file, shown.range.begin, shown.message).second) {
      all.push_back(std::move(shown));
    }
  }
  return all;
}

std::optional<Node> Program::root() const {
  return analysis_->has_tree() ? std::optional(node(index_of(analysis_->tree().root))) : std::nullopt;
}

std::optional<Node> Program::node_at(size_t offset) const {
  const NodeId id = analysis_->node_at(offset);
  return id != NodeId::none ? std::optional(node(index_of(id))) : std::nullopt;
}

Node Program::node(Id id) const {
  const Analysis& analysis = *analysis_;
  if (!analysis.has_tree() || id == 0 || id >= index_of(analysis.tree().next_node())) {
    throw std::out_of_range("tigc::view: no such node");
  }
  const Tree& tree = analysis.tree();
  const NodeId own{static_cast<uint32_t>(id)};
  bool is_hole = false;
  for_each_field(tree, own,
                 Overloaded{[&](std::string_view, NameId name) { is_hole = name == NameId::none; },
                            [](std::string_view, auto) {}});
  Node shown;
  shown.id = id;
  shown.kind = is_hole ? "error" : name_of(tree.kind(own));
  shown.range = analysis.range_of(tree.span(own));
  shown.type = analysis.type_text(analysis.annotations().type_of(own), own);
  if (const Id symbol = analysis.referent_of(own); symbol != 0) shown.symbol = symbol;
  if (const NodeId parent = analysis.parent_of(own); parent != NodeId::none) shown.parent = index_of(parent);
  for_each_child(tree, own,
                 [&](std::string_view, NodeId child) { shown.children.push_back(index_of(child)); });
  return shown;
}

}  // namespace tigc::view
