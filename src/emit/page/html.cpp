// Fills the holes of assets/page.html. The page's behaviour is in assets/page.js.

#include "diag/render.hpp"
#include "emit/data/node_summary.hpp"
#include "emit/emit.hpp"
#include "emit/page/html_pane.hpp"
#include "emit/page/html_proof.hpp"
#include "support/embedded.hpp"
#include "support/format.hpp"
#include "support/json_writer.hpp"
#include "support/text.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class Page {
 public:
  Page(const Compilation& compilation, RuleSystem rules, Output& out)
      : compilation_(compilation),
        rules_(rules),
        tree_(compilation.tree),
        file_(*compilation.main_file),
        out_(out) {}

  /// One pass over the template, so that nothing that is filled in is read as a hole.
  void write() {
    std::string_view rest = embedded_file("src/emit/page/assets/page.html");
    for (size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
      const size_t close = rest.find("}}", open);
      out_ << rest.substr(0, open);
      fill(rest.substr(open + 2, close - open - 2));
      rest.remove_prefix(close + 2);
    }
    out_ << rest;
  }

 private:
  static constexpr size_t judgement_width = 70;

  void fill(std::string_view hole) {
    if (hole == "style") out_ << embedded_file("src/emit/page/assets/page.css");
    if (hole == "script") out_ << embedded_file("src/emit/page/assets/page.js");
    if (hole == "file") write_html_text(out_, file_.name());
    if (hole == "dialect") write_html_text(out_, compilation_.dialect.name);
    if (hole == "outcome") out_ << (compilation_.is_accepted() ? "accepted" : "rejected");
    if (hole == "status") out_ << compilation_.status();
    if (hole == "diagnostics") {
      write_html_text(out_, render(compilation_.diagnostics, compilation_.sources, {}));
    }
    if (hole == "source") write_source();
    if (hole == "annotated") write_annotated();
    if (hole == "type") write_type();
    if (hole == "unfolded" && judgement_in(tree_) != NodeId::none) out_ << " open";
    if (hole == "proof") write_html_proof(compilation_, rules_, out_);
    if (hole == "facts") out_ << replaced(captured([&](Output& out) { write_facts(out); }), "<", "\\u003c");
  }

  IdRange<NodeId> known_nodes() const {
    return compilation_.is_typed ? tree_.program_nodes() : IdRange<NodeId>{};
  }

  void write_source() {
    const uint32_t base = file_.span().begin;
    std::vector<PrintedRange> ranges;
    const auto add = [&](Span span, NodeId node, SymbolId symbol, bool declares) {
      if (file_.span().contains(span)) {
        ranges.push_back({span.begin - base, span.end - base, node, symbol, declares});
      }
    };
    for (const NodeId id : known_nodes()) {
      add(tree_.span(id), id, SymbolId::none, false);
      if (const SymbolId declared = declared_by(tree_, id); declared != SymbolId::none) {
        add(tree_.span(declared), NodeId::none, declared, true);
      }
      const SymbolId used = is_use(tree_.kind(id)) ? compilation_.annotations.binding_of(id) : SymbolId::none;
      if (used != SymbolId::none) {
        add(tree_.name_span(tree_.span(id).begin, tree_[used].name), NodeId::none, used, false);
      }
    }
    std::vector<PaneNote> notes;
    for (const Diagnostic& each : compilation_.diagnostics.all()) {
      if (!file_.span().contains(each.span)) continue;
      notes.push_back({each.span.begin - base, each.span.end - base, each.is_error(),
                       format("{} [{}]", each.message, name_of(each.code))});
    }
    write_pane(out_, file_.text(), std::move(ranges), notes);
  }

  void write_annotated() {
    const NodeId judgement = judgement_in(tree_);
    if (!compilation_.is_accepted() || (judgement != NodeId::none && !tree_.is<node::Judgement>(judgement))) {
      out_ << "<p class=\"absent\">Only an accepted program has an annotated form.</p>";
      return;
    }
    const NodeId shown =
        judgement == NodeId::none ? tree_.root : tree_.get<node::Judgement>(judgement).subject;
    TypePrinter types(compilation_.annotations.types, compilation_.annotations.classes,
                      compilation_.type_style(TypePrinter::ordinary));
    std::vector<PrintedRange> ranges;
    const std::string text = captured([&](Output& out) {
      print_node({compilation_, out, types, PrintMode::Annotated, &ranges}, shown);
    });
    write_pane(out_, text, std::move(ranges), {});
  }

  void write_type() {
    if (!compilation_.is_accepted()) return;
    const std::string type = captured([&](Output& out) { emit_type(compilation_, out); });
    out_ << R"(<span id="type">)" << (judgement_in(tree_) == NodeId::none ? "type" : "answer") << " <code>";
    write_html_text(out_, shortened(trimmed(type), TypePrinter::ordinary));
    out_ << "</code>,</span> ";
  }

  /// For each node its parent, what it is, and its type. Children come before their parents.
  void write_facts(Output& out) const {
    Table<NodeId, NodeId> parents;
    parents.extend_to(tree_.next_node());
    for (const NodeId id : known_nodes()) {
      for_each_child(tree_, id, [&](std::string_view, NodeId child) { parents[child] = id; });
    }

    NodeSummary summary(compilation_);
    JsonWriter json(out);
    json.begin_object();
    for (const NodeId id : known_nodes()) {
      json.key(std::to_string(index_of(id))).begin_array();
      json.value(index_of(parents[id]));
      json.value(shortened(summary.heading(id), judgement_width));
      json.value(summary.type(id));
      json.end_array();
    }
    json.end_object();
  }

  const Compilation& compilation_;
  RuleSystem rules_;
  const Tree& tree_;
  const SourceFile& file_;
  Output& out_;
};

}  // namespace

void emit_html(const Compilation& compilation, const ProofStyle& style, Output& out) {
  Page(compilation, style.rules, out).write();
}

}  // namespace tigc
