#pragma once

#include <vector>

#include "sema/compilation.hpp"
#include "support/output.hpp"

namespace tigc {

enum class PrintMode : uint8_t {
  Annotated,  ///< New names, all types, and resolved overloads.
  Plain,      ///< New names, as source that checks again.
  OneLine,    ///< Annotated, but on one line.
  Brief,      ///< The same, with dots for what lies deep.
};

/// Where in the output an expression or a name stands, for a page that links it to the source.
struct PrintedRange {
  size_t begin;
  size_t end;
  NodeId expression;
  SymbolId name;
  bool declares;
};

struct PrintJob {
  const Compilation& compilation;
  Output& out;
  TypePrinter& types;
  PrintMode mode = PrintMode::Annotated;
  std::vector<PrintedRange>* ranges = nullptr;
  size_t indent = 0;
  bool is_piece = false;  ///< Of a list that is being printed on several cores.
};

/// Prints a node, and all below it, in the notation of its language.
void print_node(const PrintJob& job, NodeId id);
void print_tiger(const PrintJob& job, NodeId id);
void print_ml(const PrintJob& job, NodeId id);
void print_ocaml(const PrintJob& job, NodeId id);

/// What the printers of the notations share: lines, names, types and literals.
class ProgramPrinter {
 protected:
  explicit ProgramPrinter(const PrintJob& job)
      : compilation_(job.compilation),
        tree_(compilation_.tree),
        annotations_(compilation_.annotations),
        out_(job.out),
        types_(job.types),
        mode_(job.mode),
        ranges_(job.ranges),
        is_piece_(job.is_piece),
        indent_(job.indent) {}

  bool is_plain() const { return mode_ == PrintMode::Plain; }

  void new_line() {
    if (mode_ >= PrintMode::OneLine) {
      out_ << ' ';
    } else {
      (out_ << '\n').indent(indent_);
    }
  }

  /// Prints on new lines, one level further in.
  template <class Print>
  void indented(Print&& print) {
    ++indent_;
    new_line();
    print();
    --indent_;
  }

  /// Calls `print` for each item, and `separate` between two.
  template <class Separate, class Print>
  void each_of(NodeList list, Separate&& separate, Print&& print) {
    bool is_first = true;
    for (const NodeId item : tree_[list]) {
      if (!std::exchange(is_first, false)) separate();
      print(item);
    }
  }

  template <class Print>
  void separated(NodeList list, std::string_view separator, Print&& print) {
    each_of(
        list, [&] { out_ << separator; }, print);
  }

  /// Prints a long list of declarations on several cores. False if it is short, or must be printed in order.
  bool print_in_pieces(NodeList list, void (*print)(const PrintJob&, std::span<const NodeId>));

  /// Every expression is printed through this, which notes its range and cuts a brief one short.
  template <class Print>
  void bounded(NodeId id, bool needs_parentheses, Print&& print) {
    if (mode_ == PrintMode::Brief && depth_ == brief_depth) {
      out_ << "...";
      return;
    }
    if (needs_parentheses) out_ << '(';
    const size_t begin = out_.size();
    ++depth_;
    print();
    --depth_;
    if (ranges_ != nullptr) ranges_->push_back({begin, out_.size(), id, SymbolId::none, false});
    if (needs_parentheses) out_ << ')';
  }

  /// The type variables that a definition quantifies are named afresh in the next one.
  template <class Print>
  void with_own_type_variables(Print&& print) {
    const size_t outer_names = types_.named_variables().size();
    print();
    if (mode_ < PrintMode::OneLine) types_.release_names(outer_names);
  }

  void name(SymbolId symbol, bool declares = false) {
    const size_t begin = out_.size();
    out_ << tree_.name_of(symbol);
    if (const uint32_t number = annotations_.symbols[symbol].number; number != 0) out_ << '_' << number;
    if (ranges_ != nullptr) ranges_->push_back({begin, out_.size(), NodeId::none, symbol, declares});
  }
  void declared_name(SymbolId symbol) { name(symbol, true); }

  /// A use of a name, with the types at which it is used if it is overloaded.
  void used_name(NodeId use, NameId spelling);
  void operator_sign(const node::Binary& operation);
  void type(TypeId id);
  void string_literal(StringId value);

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  Output& out_;
  TypePrinter& types_;

 private:
  static constexpr size_t brief_depth = 7;

  PrintMode mode_;
  std::vector<PrintedRange>* ranges_;
  bool is_piece_;
  size_t indent_;
  size_t depth_ = 0;
};

}  // namespace tigc
