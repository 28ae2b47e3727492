// The derivation as proof trees. One that would not fit the page is cut into named parts, as in a textbook.

#include <algorithm>
#include <cctype>
#include <numeric>

#include "emit/emit.hpp"
#include "emit/proof/derivation.hpp"
#include "support/embedded.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

// Sizes are in characters and in rules.
constexpr size_t text_width = 44;
constexpr size_t page_width = 160;
constexpr size_t page_height = 9;
constexpr size_t judgement_signs = 18;
constexpr size_t reference_width = 8;
constexpr size_t most_premises = 12;
constexpr size_t longest_word = 60;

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
      tex += number == U'λ'   ? "\\ensuremath{\\lambda}"
             : number == U'→' ? "\\ensuremath{\\to}"
             : number == U'×' ? "\\ensuremath{\\times}"
             : number == U'≤' ? "\\ensuremath{\\le}"
                              : format("\\unicode{{{:04X}}}", number);
    }
  }
  return tex + "}";
}

class LatexDocument {
 public:
  LatexDocument(const Compilation& compilation, Output& out)
      : derivation_(derive(compilation, {text_width, text_width})),
        out_(out),
        boxes_(derivation_.judgements.size()) {}

  void write() {
    out_ << embedded_file("src/emit/proof/preamble.tex") << "\\begin{document}\n";
    if (!derivation_.judgements.empty()) {
      // Premises come after their conclusion, so going backwards meets them first.
      for (size_t index = boxes_.size(); index-- > 0;) measure(index);
      write_parts();
      write_environments();
    }
    if (!derivation_.fault.empty()) out_ << "\n\\fault{" << code(derivation_.fault) << "}\n";
    out_ << "\\end{document}\n";
  }

 private:
  struct Box {
    size_t width = 0;
    size_t height = 1;
    bool stands_apart = false;
  };

  size_t width_in_place(size_t index) const {
    return boxes_[index].stands_apart ? reference_width : boxes_[index].width;
  }

  /// Sets premises apart, the widest first, until the rest fit.
  void measure(size_t index) {
    const Judgement& judgement = derivation_.judgements[index];
    std::vector<size_t> premises = judgement.premises;
    std::stable_sort(premises.begin(), premises.end(),
                     [&](size_t a, size_t b) { return boxes_[a].width > boxes_[b].width; });
    size_t above = std::accumulate(premises.begin(), premises.end(), size_t{0},
                                   [&](size_t sum, size_t premise) { return sum + boxes_[premise].width; });
    for (const size_t premise : premises) {
      Box& box = boxes_[premise];
      box.stands_apart = above > page_width || box.height >= page_height || premises.size() > most_premises;
      above -= box.width - width_in_place(premise);
      if (!box.stands_apart) boxes_[index].height = std::max(boxes_[index].height, box.height + 1);
    }
    const size_t below =
        character_count(judgement.subject + judgement.outcome + judgement.term) + judgement_signs;
    boxes_[index].width = std::max(std::min(above, page_width) + reference_width, below);
  }

  void write_parts() {
    parts_.push_back(0);
    for (size_t number = 0; number < parts_.size(); ++number) {
      out_ << "\\derivation{" << number << "}{";
      write_rule(parts_[number]);
      out_ << "}\n";
    }
  }

  void write_rule(size_t index) {
    const Judgement& judgement = derivation_.judgements[index];
    out_ << (judgement.state == Judgement::State::Fails ? "%\n\\failed{" : "%\n\\infer{") << judgement.rule
         << "}{";
    write_premises(judgement.premises);
    out_ << "}{\\Gamma_{" << judgement.environment << "} \\vdash " << code(judgement.subject)
         << (judgement.is_declaration ? " \\gives " : " : ");
    if (judgement.state == Judgement::State::Holds) {
      out_ << code(judgement.outcome) << " \\Rightarrow " << code(judgement.term) << '}';
    } else {
      out_ << "\\mathord{?}}";
    }
  }

  void write_premises(const std::vector<size_t>& premises) {
    if (premises.size() > most_premises) {
      out_ << "\\proof{" << parts_.size() << "} \\ \\cdots\\ \\proof{" << parts_.size() + premises.size() - 1
           << '}';
      parts_.insert(parts_.end(), premises.begin(), premises.end());
      return;
    }
    for (const size_t premise : premises) {
      if (premise != premises.front()) out_ << " \\qquad ";
      if (boxes_[premise].stands_apart) {
        out_ << "\\proof{" << parts_.size() << '}';
        parts_.push_back(premise);
      } else {
        write_rule(premise);
      }
    }
  }

  void write_environments() {
    constexpr size_t longest_entry = 2000;  // TeX holds a whole paragraph in memory.
    out_ << "\n\\environment{0}{" << derivation_.environments.front().bindings << "}\n";
    for (size_t number = 1; number < derivation_.environments.size(); ++number) {
      const Environment& environment = derivation_.environments[number];
      out_ << "\\environment{" << number << "}{$\\Gamma_{" << environment.parent << "}$, "
           << code(shortened(environment.bindings, longest_entry)) << "}\n";
    }
  }

  Derivation derivation_;
  Output& out_;
  std::vector<Box> boxes_;
  std::vector<size_t> parts_;  ///< The judgements that start a tree of their own, by their number.
};

}  // namespace

void emit_latex(const Compilation& compilation, Output& out) { LatexDocument(compilation, out).write(); }

}  // namespace tigc
