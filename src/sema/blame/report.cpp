// The wording of blame: which type a place has, which the rest of the program needs there, and why.

#include "sema/blame/report.hpp"

#include <algorithm>

#include "sema/blame/search.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc::blame {
namespace {

constexpr size_t most_suspects = 2;

/// One suspect, with the types of the trial that reveals them.
class Account {
 public:
  Account(const Suspect& suspect, Laboratory& laboratory)
      : suspect_(suspect),
        trial_(reveal_types(suspect, laboratory)),
        compilation_(laboratory.compilation()),
        tree_(compilation_.tree),
        outline_(laboratory.outline()),
        annotations_(compilation_.annotations),
        conflict_(suspect.is_sound_inside ? find_conflict(annotations_.types, trial_.own, trial_.needed)
                                          : Conflict{}),
        printer_(annotations_.types, annotations_.classes, style()) {}

  std::string summary() {
    const std::string subject = describe(suspect_.node);
    if (!has_conflict()) {
      return needs_something() ? format("{}, which should be {}", subject, show(trial_.needed))
                               : subject + " as a whole";
    }
    const std::string needed = show(trial_.needed);
    return format("{}, which should be {}, but is {}", subject, needed, show(trial_.own));
  }

  /// The error as it would be had the checker stopped here.
  Diagnostic error(Span stop) {
    const bool is_infinite = conflict_.kind == Conflict::Kind::Infinite;
    const bool is_miscalled =
        outline_.role(suspect_.node) == "function" && suspect_.own != TypeKind::Arrow && !is_infinite;
    const std::string needed = is_miscalled ? "" : show(trial_.needed);
    const std::string own = show(trial_.own);
    Diagnostic error;
    error.span = tree_.span(suspect_.node);
    error.code = is_infinite ? Code::InfiniteType : is_miscalled ? Code::NotAFunction : Code::TypeMismatch;
    error.message = is_miscalled ? format("{} is {}, not a function, so it takes no argument",
                                          excerpt(suspect_.node), own)
                                 : format("{} should be {}, but is {}", title(), needed, own);
    error.captioned("this is " + own);
    give_reasons(error, stop);
    if (is_infinite) {
      error.note("to make the two equal, a type would have to contain itself");
    } else if (conflict_.depth > 0 && suspect_.own != TypeKind::List) {
      error.note(format("they differ where the first has {} and the second {}", show(conflict_.needed),
                        show(conflict_.own)));
    }
    return error;
  }

 private:
  bool has_conflict() const { return conflict_.kind != Conflict::Kind::None; }

  TypePrinter::Style style() const {
    TypePrinter::Style style = compilation_.type_style(TypePrinter::brief);
    style.weak_level = 0;
    return style;
  }

  /// Where another fault has left a part of a type unknown, that part is a blank.
  std::string show(TypeId type) { return "`" + replaced(printer_.type(type), "?", "_") + "`"; }
  bool needs_something() const {
    return suspect_.needed != TypeKind::Variable && suspect_.needed != TypeKind::Error;
  }

  std::string excerpt(NodeId id) const {
    constexpr size_t longest = 32;
    std::string text = printable(shortened(compilation_.sources.text(tree_.span(id)), 8 * longest));
    text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
               text.end());
    return format("`{}`", shortened(tree_.is<node::Tuple>(id) ? "(" + text + ")" : text, longest));
  }

  /// The function in `let f x y = e` has no text of its own that would read well.
  std::string describe(NodeId id) const {
    if (!tree_.is<node::Abstraction>(id)) return excerpt(id);
    return format("the function from its parameter {} on", excerpt(tree_.get<node::Abstraction>(id).pattern));
  }

  /// The function or the operator that the suspect is given to, if any.
  NodeId taker() const {
    const NodeId parent = outline_.parent(suspect_.node);
    if (tree_.is<node::Infix>(parent)) return tree_.get<node::Infix>(parent).sign;
    if (tree_.is<node::Prefix>(parent)) return tree_.get<node::Prefix>(parent).sign;
    return outline_.role(suspect_.node) == "arguments" ? tree_.get<node::Application>(parent).function
                                                       : NodeId::none;
  }

  /// What the place is called, by what stands around it.
  std::string title() const {
    const NodeId id = suspect_.node;
    const NodeId parent = outline_.parent(id);
    const std::string_view role = outline_.role(id);
    switch (tree_.kind(parent)) {
      case NodeKind::Infix: return format("the {} side of {}", role, excerpt(taker()));
      case NodeKind::Cons: return format("the {} side of `::`", role == "head" ? "left" : "right");
      case NodeKind::If: return role == "condition" ? "the condition" : format("the `{}` branch", role);
      case NodeKind::Case: return role == "guard" ? "the guard" : "the result of this case";
      case NodeKind::CaseMatch: return "the value that `match` takes apart";
      case NodeKind::LetIn: return "the result of this `let`";
      case NodeKind::List: return "this element";
      case NodeKind::Tuple: return "this part of the tuple";
      case NodeKind::Construct:
        return format("the argument of {}", quoted(tree_[tree_.get<node::Construct>(parent).name]));
      case NodeKind::Application: {
        const auto [function, list] = tree_.get<node::Application>(parent);
        if (id == function) return format("{}, as it is called here,", excerpt(id));
        const std::string callee = tree_.is<node::Variable>(function) ? excerpt(function) : "this call";
        if (tree_[list].size() == 1) return "the argument of " + callee;
        return format("argument {} of {}", std::ranges::find(tree_[list], id) - tree_[list].begin() + 1,
                      callee);
      }
      default: return title_in_definition();
    }
  }

  std::string title_in_definition() const {
    NodeId around = outline_.parent(suspect_.node);
    const bool is_result = tree_.is<node::Abstraction>(around) && !tree_.is<node::Abstraction>(suspect_.node);
    while (tree_.is<node::Abstraction>(around) || tree_.is<node::Declared>(around)) {
      around = outline_.parent(around);
    }
    if (!tree_.is<node::Binding>(around)) {
      return is_result ? "the result of this function" : "this expression";
    }
    const bool is_rest = tree_.is<node::Abstraction>(outline_.parent(suspect_.node)) && !is_result;
    const std::string name = excerpt(tree_.get<node::Binding>(around).pattern);
    if (is_rest) return format("what {} returns for its earlier parameters", name);
    return format("the {} of {}", is_result ? "result" : "value", name);
  }

  void give_reasons(Diagnostic& error, Span stop) {
    const NodeId parent = outline_.parent(suspect_.node);
    const bool has_own_reason = give_reason(error, node_of(conflict_.own_reason), conflict_.own);
    if (!has_own_reason && tree_.is<node::Variable>(suspect_.node) &&
        tree_.is_in_program(annotations_.binding_of(suspect_.node))) {
      error.label(tree_.span(annotations_.binding_of(suspect_.node)),
                  excerpt(suspect_.node) + " is defined here");
    }
    if (give_reason(error, node_of(conflict_.needed_reason), conflict_.needed)) return;
    if (taker() != NodeId::none) describe_name(error, taker());
    if (!tree_.span(parent).contains(stop) && !stop.contains(error.span)) {
      error.label(stop, "the conflict shows here");
    }
    if (tree_.is<node::If>(parent) && tree_.get<node::If>(parent).else_branch == NodeId::none &&
        suspect_.needed == TypeKind::Unit) {
      error.note("an `if` with no `else` has type `unit`");
    }
  }

  bool give_reason(Diagnostic& error, NodeId reason, TypeId type) {
    if (reason < tree_.first_program_node || annotations_.types[type].is_variable()) return false;
    const Span span = tree_.span(reason);
    if (span.contains(error.span) ||
        std::ranges::any_of(error.labels, [&](const Label& label) { return label.span == span; })) {
      return false;
    }
    error.label(span, show(type) + " because of this");
    return true;
  }

  void describe_name(Diagnostic& error, NodeId use) {
    const SymbolId symbol = tree_.is<node::Variable>(use) ? annotations_.binding_of(use) : SymbolId::none;
    if (symbol == SymbolId::none) return;
    TypePrinter own_names(annotations_.types, annotations_.classes, style());
    const TypeId type = annotations_.type_of(symbol);
    const std::string text =
        annotations_.types[type].rank == generic_rank ? own_names.type(type) : printer_.type(type);
    const std::string fact = format("{} has type `{}`", quoted(tree_.name_of(symbol)), text);
    if (tree_.is_in_program(symbol)) {
      error.label(tree_.span(symbol), fact);
    } else {
      error.note(fact);
    }
  }

  const Suspect& suspect_;
  Supposition trial_;
  const Compilation& compilation_;
  const Tree& tree_;
  const Outline& outline_;
  const Annotations& annotations_;
  Conflict conflict_;
  TypePrinter printer_;
};

/// The suspect inside the best one that shows the conflict most plainly, if any does.
const Suspect* witness_inside(const Inquiry& inquiry, const Tree& tree) {
  const Suspect* witness = nullptr;
  for (const Suspect& suspect : inquiry.suspects) {
    if (suspect.conflict.kind == Conflict::Kind::None ||
        !tree.span(inquiry.suspects.front().node).contains(tree.span(suspect.node))) {
      continue;
    }
    if (witness == nullptr || suspect.node == inquiry.stop) witness = &suspect;
  }
  return witness;
}

/// A suspect that is not sound inside has no type of its own. The conflict is then told at one of its parts.
Diagnostic moved_error(const Inquiry& inquiry, Laboratory& laboratory) {
  const Tree& tree = laboratory.compilation().tree;
  const Diagnostic& found = inquiry.error;
  const Suspect& best = inquiry.suspects.front();
  const Span place = tree.span(best.node);
  const Suspect* witness = witness_inside(inquiry, tree);
  const bool is_told_well =
      found.code == Code::ArgumentCount && place.contains(found.span) && witness != &best;
  Diagnostic error =
      witness == nullptr || is_told_well ? found : Account(*witness, laboratory).error(found.span);
  error.as_found = {found.code, found.span};
  if (error.span == place) return error;

  const bool is_inside = place.contains(error.span);
  error.label(error.span, is_inside && !error.caption.empty() ? error.caption : error.message);
  if (!is_inside) error.message = "this expression does not fit with the rest of the program";
  error.span = place;
  error.caption = "the mistake is most likely in here";
  return error;
}

/// Of the slips at, around or inside the places that are shown, the most telling.
void offer_slip(Inquiry& inquiry, const Compilation& compilation) {
  Diagnostic& error = inquiry.error;
  const auto is_near = [&](Span span) { return span.contains(error.span) || error.span.contains(span); };
  const Suspect* best = nullptr;
  for (const Suspect& suspect : inquiry.suspects) {
    const Span span = compilation.tree.span(suspect.node);
    const bool is_shown =
        std::ranges::any_of(error.suspects, [&](const Label& shown) { return shown.span == span; });
    if (!suspect.slip || !(is_near(span) || is_shown)) continue;
    if (best == nullptr || (is_catch_all(*best->slip) && !is_catch_all(*suspect.slip))) best = &suspect;
  }
  if (best == nullptr) return;
  const Span span = compilation.tree.span(best->node);
  const Position at = compilation.sources.position(span.begin);
  const std::string advice =
      is_near(span) ? best->slip->advice : format("at {}:{}, {}", at.line, at.column, best->slip->advice);
  if (best->slip->edits.empty()) {
    if (best->slip->name == "missing-else") error.notes.clear();
    error.note(advice);
  } else {
    error.help(advice, best->slip->edits);
  }
}

}  // namespace

void report(Inquiry& inquiry, Laboratory& laboratory) {
  const Compilation& compilation = laboratory.compilation();
  const bool moves_error = compilation.dialect.language == Language::Ocaml;
  Diagnostic& error = inquiry.error;
  if (moves_error) error = moved_error(inquiry, laboratory);
  for (const Suspect& suspect : inquiry.suspects) {
    const Span span = compilation.tree.span(suspect.node);
    if (error.suspects.size() == most_suspects) break;
    // Beneath an error that stays, only another place with a clear conflict says anything new.
    const bool says_more = suspect.conflict.kind != Conflict::Kind::None && !span.contains(error.span) &&
                           !error.span.contains(span);
    if (moves_error ? span != error.span : says_more) {
      error.suspects.push_back({span, Account(suspect, laboratory).summary()});
    }
  }
  offer_slip(inquiry, compilation);
}

}  // namespace tigc::blame
