#include "api/view/analysis.hpp"

#include "support/errors.hpp"
#include "support/files.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

void list_files(Analysis& analysis) {
  const Compilation& compilation = *analysis.compilation;
  const auto& all = compilation.sources.files();
  const SourceFile* main = compilation.main_file != nullptr ? compilation.main_file : all.back().get();
  std::map<std::string_view, size_t> by_name;
  const auto add = [&](const SourceFile* file) {
    const auto [entry, is_new] = by_name.emplace(file->name(), analysis.files.size());
    const bool is_built_in =
        file != main && (file->name() == "<library>" || file->name() == "<prelude-text>");
    if (is_new) analysis.files.push_back({file->name(), file->text(), is_built_in, {}});
    analysis.file_indices[file] = entry->second;
  };
  add(main);
  for (const auto& file : all) add(file.get());
}

/// The nodes of an imported file, and of those that it imports, come just before its Import.
void trace_imports(Analysis& analysis) {
  const Tree& tree = analysis.tree();
  const Span main = analysis.compilation->main_file->span();
  std::vector<size_t> pending;
  for (const NodeId id : tree.program_nodes()) {
    if (tree.is<node::Program>(id) && !main.contains(tree.span(id))) {
      pending.push_back(analysis.range_of(tree.span(id)).file);
    } else if (tree.is<node::Import>(id) && main.contains(tree.span(id))) {
      for (const size_t file : std::exchange(pending, {})) {
        if (!analysis.files[file].import) analysis.files[file].import = analysis.range_of(tree.span(id));
      }
    }
  }
}

}  // namespace

Analysis::Analysis(std::string_view source, Settings chosen, const std::string& name)
    : settings(std::move(chosen)),
      compilation(Compiler(settings).compile_text(name, source)),
      status(compilation->status()) {
  // The caller's buffers may not last, and the files now hold all that was read of them.
  settings.buffers.clear();
  list_files(*this);
  if (has_tree() && compilation->dialect.imports) trace_imports(*this);
}

Analysis::Analysis(const std::exception& error) : files(1) {
  Complaint found = complaint_about(error);
  status = found.status;
  complaint = std::move(found.text);
}

Analysis Analysis::changed(const std::map<size_t, std::string>& texts, std::optional<uint32_t> probe) const {
  const auto text_of = [&](size_t file) {
    return texts.contains(file) ? std::string_view(texts.at(file)) : files[file].text;
  };
  Settings again = settings;
  again.encoding.clear();
  again.suggests_options = false;
  again.ranks_blame = false;
  again.probe = probe;
  for (size_t file = 1; file < files.size(); ++file) {
    if (!files[file].is_built_in) again.buffers.emplace(absolute_path(files[file].name), text_of(file));
  }
  return {text_of(0), std::move(again), files.front().name};
}

Range Analysis::range_of(Span span) const {
  const SourceFile& file = compilation->sources.file_at(span.begin);
  const Span whole = file.span();
  const uint32_t begin = std::min(span.begin, whole.end);
  return {file_indices.at(&file), begin - whole.begin, std::clamp(span.end, begin, whole.end) - whole.begin};
}

NodeId Analysis::parent_of(NodeId id) const {
  if (parents.next_id() != tree().next_node()) {
    parents.extend_to(tree().next_node());
    for (const NodeId parent : parents.ids()) {
      for_each_child(tree(), parent, [&](std::string_view, NodeId child) { parents[child] = parent; });
    }
  }
  return parents[id];
}

/// A node comes after its children, so the first that holds the offset is the innermost.
NodeId Analysis::node_at(size_t offset) const {
  if (!has_tree() || offset >= files.front().text.size()) return NodeId::none;
  const uint32_t place = compilation->main_file->span().begin + static_cast<uint32_t>(offset);
  for (const NodeId id : tree().program_nodes()) {
    if (tree().span(id).contains({place, place + 1})) return id;
  }
  return NodeId::none;
}

}  // namespace tigc::view
