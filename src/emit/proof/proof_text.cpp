// A proof as the board shows it: premises over a bar over the conclusion.

#include "emit/proof/layout.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

class Board {
 public:
  Board(const Compilation& compilation, const ProofStyle& style, Output& out)
      : layout_(compilation, style.rules, style.is_ascii ? Notation::Ascii : Notation::Board,
                static_cast<size_t>(style.width)),
        style_(style),
        out_(out) {}

  void write() {
    if (layout_.parts().empty()) return paragraph("no proof: " + layout_.fault());
    for (size_t number = 0; number < layout_.parts().size(); ++number) {
      if (number > 0) out_ << "\nD" << number << ":\n";
      write_part(layout_.parts()[number]);
    }
    if (!layout_.legend().empty()) out_ << '\n';
    for (const Abbreviation& each : layout_.legend()) paragraph(format("{} = {}", each.name, each.meaning));
    if (layout_.fault().empty()) return;
    out_ << '\n';
    paragraph(layout_.fault());
  }

 private:
  /// Rows count from the bottom. Each is written from left to right.
  void write_part(size_t line) {
    rows_.assign(layout_.box(line).height, {});
    draw(line, 0, 0);
    for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) out_ << row->text << '\n';
  }

  void draw(size_t line, size_t left, size_t bottom) {
    const ProofLayout::Box& box = layout_.box(line);
    put(box.conclusion, left + box.conclusion_left, bottom);
    std::string bar;
    for (size_t cell = 0; cell < box.bar_width; ++cell) bar += style_.is_ascii ? "-" : "─";
    put(format("{} {}", bar, box.label), left + box.bar_left, bottom + 1);
    for (size_t row = 0; row < box.rows.size(); ++row) {
      for (const ProofLayout::Item& item : box.rows[row]) {
        if (item.line != 0) {
          draw(item.line, left + item.left, bottom + 2);
        } else {
          put(item.text, left + item.left + (item.width - cells_of(item.text)) / 2,
              bottom + 1 + box.rows.size() - row);
        }
      }
    }
  }

  void put(std::string_view text, size_t left, size_t height) {
    Row& row = rows_[height];
    row.text.append(left - row.cells, ' ').append(text);
    row.cells = left + cells_of(text);
  }

  /// Breaks lines at blanks, and inside a word only if it fills a line by itself.
  void paragraph(std::string_view text) {
    constexpr size_t indent = 4;
    size_t column = 0;
    for (std::string_view word : split(text, ' ')) {
      if (column > indent && column + 1 + cells_of(word) > style_.width) {
        column = new_line(indent);
      } else if (column > 0) {
        out_ << ' ', ++column;
      }
      while (!word.empty()) {
        const std::string_view character = word.substr(0, first_character(word).size);
        if (column + cells_of(character) > style_.width) column = new_line(indent);
        out_ << character;
        column += cells_of(character);
        word.remove_prefix(character.size());
      }
    }
    out_ << '\n';
  }

  size_t new_line(size_t indent) {
    out_ << '\n' << std::string(indent, ' ');
    return indent;
  }

  struct Row {
    std::string text;
    size_t cells = 0;
  };

  ProofLayout layout_;
  const ProofStyle& style_;
  Output& out_;
  std::vector<Row> rows_;
};

}  // namespace

void emit_proof(const Compilation& compilation, const ProofStyle& style, Output& out) {
  Board(compilation, style, out).write();
}

}  // namespace tigc
