#include "emit/page/html_proof.hpp"

#include "emit/page/html_pane.hpp"
#include "emit/proof/layout.hpp"

namespace tigc {
namespace {

void write_html_rule(const ProofLayout& layout, size_t line, Output& out) {
  const ProofLayout::Box& box = layout.box(line);
  out << (box.fails ? R"(<div class="rule fails">)" : R"(<div class="rule">)") << R"(<div class="premises">)";
  for (const std::vector<ProofLayout::Item>& row : box.rows) {
    out << "<div>";
    for (const ProofLayout::Item& item : row) {
      if (item.line != 0) {
        write_html_rule(layout, item.line, out);
      } else if (item.part != 0) {
        out << R"(<a href="#D)" << item.part << R"(">)" << item.text << "</a>";
      } else {
        out << "<span>";
        write_html_text(out, item.text);
        out << "</span>";
      }
    }
    out << "</div>";
  }
  out << "</div><b>" << box.label << R"(</b><div class="conclusion">)";
  write_html_text(out, box.conclusion);
  out << "</div></div>";
}

}  // namespace

void write_html_proof(const Compilation& compilation, RuleSystem rules, Output& out) {
  constexpr size_t pane_width = 130;
  const ProofLayout layout(compilation, rules, Notation::Board, pane_width);
  if (layout.parts().empty()) {
    out << R"(<p class="absent">Only a program that parses has a proof.</p>)";
    return;
  }
  for (size_t number = 0; number < layout.parts().size(); ++number) {
    out << R"(<div class="part" id="D)" << number << R"(">)";
    if (number > 0) out << "<h3>D" << number << "</h3>";
    write_html_rule(layout, layout.parts()[number], out);
    out << "</div>";
  }
  out << R"(<div class="legend">)";
  for (const Abbreviation& each : layout.legend()) {
    write_html_text(out, each.name + " = " + each.meaning + "\n");
  }
  out << "</div>";
}

}  // namespace tigc
