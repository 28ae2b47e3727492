// A proof as a LaTeX document.

#include <cctype>

#include "emit/proof/ascii.hpp"
#include "emit/proof/layout.hpp"
#include "support/embedded.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

// In characters.
constexpr size_t page_width = 170;
constexpr size_t longest_word = 60;

std::string math_sign(char32_t sign) {
  switch (sign) {
    case U'⊢': return "\\vdash";
    case U'Γ': return "\\Gamma";
    case U'∀': return "\\forall";
    case U'⊑': return "\\sqsubseteq";
    case U'⪰': return "\\succeq";
    case U'∈': return "\\in";
    case U'∉': return "\\notin";
    case U'⇒': return "\\Rightarrow";
    case U'∪': return "\\cup";
    case U'∅': return "\\emptyset";
    case U'→': return "\\to";
    case U'×': return "\\times";
    case U'≤': return "\\le";
    case U'ο': return "o";
    default: return greek_name(sign).empty() ? "" : format("\\{}", greek_name(sign));
  }
}

/// Typewriter text. Any character that TeX treats specially is given by its code.
std::string code(std::string_view text) {
  std::string tex = "\\code{";
  for (size_t word = 0; !text.empty();) {
    const Character character = first_character(text);
    text.remove_prefix(character.size);
    const auto number = static_cast<uint32_t>(character.code);
    word = number == ' ' ? 0 : word + 1;
    if (word % longest_word == longest_word - 1) tex += "\\allowbreak{}";
    if (number == ' ') {
      tex += "\\ ";
    } else if (number < 0x80 && std::isalnum(static_cast<int>(number)) != 0) {
      tex += static_cast<char>(number);
    } else if (number == '\'' || number == '`') {
      tex += number == '\'' ? "\\symbol{13}" : "\\symbol{18}";  // The straight ones.
    } else if (number < 0x80) {
      const bool is_harmless =
          std::string_view("()[]+*/=:;,.").find(static_cast<char>(number)) != std::string_view::npos;
      tex += is_harmless ? std::string(1, static_cast<char>(number)) : format("\\symbol{{{}}}", number);
    } else {
      const std::string sign = math_sign(number);
      tex += sign.empty() ? format("\\unicode{{{:04X}}}", number) : format("\\ensuremath{{{}}}", sign);
    }
  }
  return tex + "}";
}

class LatexDocument {
 public:
  LatexDocument(const Compilation& compilation, RuleSystem rules, Output& out)
      : layout_(compilation, rules, Notation::Board, page_width), out_(out) {}

  void write() {
    constexpr size_t longest_entry = 2000;  // TeX holds a whole paragraph in memory.
    out_ << embedded_file("src/emit/proof/preamble.tex") << "\\begin{document}\n";
    for (size_t number = 0; number < layout_.parts().size(); ++number) {
      out_ << "\\derivation{" << number << "}{";
      write_rule(layout_.parts()[number]);
      out_ << "}\n";
    }
    for (const Abbreviation& each : layout_.legend()) {
      out_ << "\\abbreviation{" << code(each.name) << "}{" << code(shortened(each.meaning, longest_entry))
           << "}\n";
    }
    if (!layout_.fault().empty()) out_ << "\n\\fault{" << code(layout_.fault()) << "}\n";
    out_ << "\\end{document}\n";
  }

 private:
  void write_rule(size_t line) {
    const ProofLayout::Box& box = layout_.box(line);
    out_ << (box.fails ? "%\n\\failed{" : "%\n\\infer{") << box.label.substr(0, box.label.rfind(" fails"))
         << "}{";
    for (const std::vector<ProofLayout::Item>& row : box.rows) {
      if (&row != &box.rows.front()) out_ << " \\cr ";
      for (const ProofLayout::Item& item : row) {
        if (&item != &row.front()) out_ << " \\quad\\ ";
        write_item(item);
      }
    }
    out_ << "}{" << code(box.conclusion) << '}';
  }

  void write_item(const ProofLayout::Item& item) {
    if (item.line != 0) return write_rule(item.line);
    if (item.part == 0) {
      out_ << code(item.text);
    } else {
      out_ << replaced(replaced(item.text, " ... ", "} \\cdots "), "D", "\\proof{") << '}';
    }
  }

  ProofLayout layout_;
  Output& out_;
};

}  // namespace

void emit_latex(const Compilation& compilation, const ProofStyle& style, Output& out) {
  LatexDocument(compilation, style.rules, out).write();
}

}  // namespace tigc
