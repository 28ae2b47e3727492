#include "sema/blame/slips.hpp"

#include <array>

#include "support/format.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc::blame {
namespace {

constexpr size_t longest_edit = 100;

struct Confusion {
  std::string_view written;
  std::string_view meant;
  std::string_view why;
};

constexpr std::string_view for_floats = "floats have operators of their own";
constexpr std::string_view for_ints = "operators with a dot are for floats";
constexpr std::array<Confusion, 15> confusions = {{
    {"+", "+.", for_floats},
    {"-", "-.", for_floats},
    {"*", "*.", for_floats},
    {"/", "/.", for_floats},
    {"+.", "+", for_ints},
    {"-.", "-", for_ints},
    {"*.", "*", for_ints},
    {"/.", "/", for_ints},
    {"+", "^", "`^` joins strings"},
    {"@", "^", "`^` joins strings"},
    {"&", "^", "`^` joins strings"},
    {"+", "@", "`@` joins lists"},
    {"^", "@", "`@` joins lists"},
    {"^", "**", "the power of floats is `**`"},
    {"=", ":=", "`=` only compares"},
}};

constexpr std::array<std::pair<TypeKind, std::string_view>, 4> conversions = {
    {{TypeKind::Float, "float_of_int"},
     {TypeKind::Int, "int_of_float"},
     {TypeKind::String, "string_of_int"},
     {TypeKind::String, "string_of_float"}}};

/// Each kind of slip builds the expression that was meant out of the written one's parts, and has it checked.
class SlipSearch {
 public:
  SlipSearch(NodeId place, TypeKind own, TypeKind needed, size_t faults_left, Laboratory& laboratory)
      : place_(place),
        own_(own),
        needed_(needed),
        faults_left_(faults_left),
        laboratory_(laboratory),
        tree_(laboratory.compilation().tree),
        is_ocaml_(laboratory.compilation().dialect.language == Language::Ocaml) {}

  std::optional<Slip> run() {
    switch (tree_.kind(place_)) {
      case NodeKind::Infix: try_operators(); break;
      case NodeKind::Cons: try_append(); break;
      case NodeKind::Binary: try_ml_concatenation(); break;
      case NodeKind::Application: try_arguments(); break;
      case NodeKind::Apply: try_ml_pair(); break;
      case NodeKind::List: try_brackets(); break;
      case NodeKind::If: try_else(); break;
      default: try_literal();
    }
    if (is_simple(place_)) try_adapters();
    return std::move(slip_);
  }

 private:
  template <class Node>
  NodeId make(const Node& node) {
    return laboratory_.add(place_, node);
  }
  NodeId call(NodeId function, const std::vector<NodeId>& arguments) {
    return is_ocaml_ ? make(node::Application{function, laboratory_.add_list(arguments)})
                     : make(node::Apply{function, arguments.front()});
  }
  NodeId singleton(NodeId item) { return make(node::List{laboratory_.add_list({item})}); }
  std::vector<NodeId> items_of(NodeList list) const { return {tree_[list].begin(), tree_[list].end()}; }
  std::string_view text(Span span) const { return laboratory_.compilation().sources.text(span); }
  std::string_view text(NodeId id) const { return text(tree_.span(id)); }

  /// A name, a constant, or a call: not what merely hands on the value of one.
  bool is_simple(NodeId id) const {
    return laboratory_.outline().expressions_in(id).empty() || tree_.is<node::Application>(id) ||
           tree_.is<node::Apply>(id) || tree_.is<node::Infix>(id) || tree_.is<node::Tuple>(id);
  }

  /// Its text, fit to be an argument or an operand.
  std::string closed(NodeId id) const {
    const bool is_closed =
        tree_.is<node::List>(id) || tree_.is<node::Ascription>(id) || tree_.is<node::Pair>(id) ||
        (laboratory_.outline().expressions_in(id).empty() && !tree_.is<node::NegativeNumber>(id));
    return is_closed ? std::string(text(id)) : format("({})", text(id));
  }

  /// Whether the place is an argument that has no parentheses of its own, and would need them if it grew.
  bool is_bare_argument() const {
    const std::string_view role = laboratory_.outline().role(place_);
    const Span span = tree_.span(place_);
    if (role != "argument" && role != "arguments" && role != "function" && role != "operand" &&
        role != "string") {
      return false;
    }
    const Span around = tree_.span(laboratory_.outline().parent(place_));
    return !text({around.begin, span.begin}).ends_with('(') || !text({span.end, around.end}).starts_with(')');
  }

  bool mends(NodeId meant) {
    return !slip_ && !laboratory_.is_exhausted() &&
           laboratory_.attempt({.place = place_, .replacement = meant}).faults.size() <= faults_left_;
  }

  void try_rewriting(std::string_view name, NodeId meant, const std::string& spelling, std::string_view why,
                     bool is_closed = false) {
    if (!mends(meant)) return;
    const std::string written = !is_closed && is_bare_argument() ? "(" + spelling + ")" : spelling;
    // An edit that is too long to show is too long to be a slip.
    if (written.size() > longest_edit || written.find('\n') != std::string::npos) return;
    slip_ = {name, format("{}: write `{}`", why, printable(written)), {{tree_.span(place_), written}}};
  }

  void try_sign(std::string_view name, NodeId meant, Span sign, std::string_view spelling,
                std::string_view why) {
    if (mends(meant)) {
      slip_ = {name,
               format("{}: write `{}` for `{}`", why, spelling, text(sign)),
               {{sign, std::string(spelling)}}};
    }
  }

  /// Only parentheses, blanks and comments stand around a sign that is no node.
  Span sign_between(NodeId left, NodeId right, std::string_view sign) const {
    const Span gap{tree_.span(left).end, tree_.span(right).begin};
    const auto begin = static_cast<uint32_t>(gap.begin + text(gap).find(sign));
    return {begin, begin + static_cast<uint32_t>(sign.size())};
  }

  NodeId infix(NodeId left, std::string_view sign, NodeId right) {
    return make(node::Infix{left, laboratory_.add_library_name(place_, sign), right});
  }

  void try_operators() {
    const auto [left, sign, right] = tree_.get<node::Infix>(place_);
    for (const auto& [written, meant, why] : confusions) {
      if (text(sign) == written) {
        try_sign("operator", infix(left, meant, right), tree_.span(sign), meant, why);
      }
    }
    if (text(sign) == "@") {
      try_sign("cons", make(node::Cons{left, right}), tree_.span(sign),
               "::", "`@` joins two lists, and `::` puts one element in front");
    }
    if (text(sign) == "-" && tree_.is<node::Integer>(right) && tree_.is<node::Variable>(left)) {
      try_rewriting("parentheses", call(left, {right}), format("{} (-{})", text(left), text(right)),
                    "a negative argument needs parentheses");
    }
  }

  void try_append() {
    const auto [head, tail] = tree_.get<node::Cons>(place_);
    try_sign("append", infix(head, "@", tail), sign_between(head, tail, "::"), "@",
             "`::` puts one element in front, and `@` joins two lists");
    const std::string front = tree_.is<node::Application>(head) ? std::string(text(head)) : closed(head);
    try_rewriting("append", infix(head, "@", singleton(tail)), format("{} @ [{}]", front, text(tail)),
                  "`::` puts an element in front, never at the end");
  }

  void try_ml_concatenation() {
    const auto [op, left, right] = tree_.get<node::Binary>(place_);
    if (op != Operator::Add) return;
    try_sign("operator", make(node::Binary{Operator::Concat, left, right}), sign_between(left, right, "+"),
             "^", "`^` joins strings");
  }

  void try_ml_pair() {
    const auto [function, argument] = tree_.get<node::Apply>(place_);
    if (!tree_.is<node::Pair>(argument)) return;
    const auto [first, second] = tree_.get<node::Pair>(argument);
    try_rewriting("curry", call(call(function, {first}), {second}),
                  format("{} {} {}", closed(function), closed(first), closed(second)),
                  "it takes its arguments one after the other");
  }

  std::string spelt(const std::vector<NodeId>& parts, std::string_view separator) const {
    std::vector<std::string> texts;
    texts.reserve(parts.size());
    for (const NodeId part : parts) {
      texts.push_back(separator == " " || !is_simple(part) || tree_.is<node::Tuple>(part)
                          ? closed(part)
                          : std::string(text(part)));
    }
    return join(texts, separator);
  }

  void try_arguments() {
    constexpr size_t most_arguments = 6;
    const NodeId function = tree_.get<node::Application>(place_).function;
    const std::vector<NodeId> given = items_of(tree_.get<node::Application>(place_).arguments);
    if (given.size() > most_arguments) return;
    const auto try_call = [&](std::string_view name, const std::vector<NodeId>& arguments,
                              std::string_view why) {
      try_rewriting(name, call(function, arguments), format("{} {}", closed(function), spelt(arguments, " ")),
                    why);
    };
    if (given.size() == 1) {
      if (tree_.is<node::Tuple>(given[0])) {
        try_call("curry", items_of(tree_.get<node::Tuple>(given[0]).items),
                 "it takes its arguments one after the other, not as a tuple");
      }
      return;
    }
    try_rewriting("uncurry", call(function, {make(node::Tuple{laboratory_.add_list(given)})}),
                  format("{} ({})", closed(function), spelt(given, ", ")),
                  "it takes its arguments as one tuple");
    for (size_t first = 0; first + 1 < given.size(); ++first) {
      std::vector<NodeId> outer(given.begin(), given.begin() + static_cast<ptrdiff_t>(first));
      const std::vector<NodeId> inner(given.begin() + static_cast<ptrdiff_t>(first), given.end());
      const std::string spelling = format("{} {}{}({})", closed(function), spelt(outer, " "),
                                          outer.empty() ? "" : " ", spelt(inner, " "));
      outer.push_back(call(inner.front(), {inner.begin() + 1, inner.end()}));
      try_rewriting("parentheses", call(function, outer), spelling,
                    "a call that is an argument needs parentheses");
    }
    for (size_t first = 0; first + 1 < given.size(); ++first) {
      std::vector<NodeId> swapped = given;
      std::swap(swapped[first], swapped[first + 1]);
      try_call("order", swapped, "the arguments fit in another order");
    }
    try_call("extra-argument", {given.begin(), given.end() - 1}, "the last argument is one too many");
  }

  void try_brackets() {
    const std::vector<NodeId> items = items_of(tree_.get<node::List>(place_).items);
    if (items.size() != 1) return;
    if (tree_.is<node::Tuple>(items[0])) {
      const NodeList parts = tree_.get<node::Tuple>(items[0]).items;
      try_rewriting("commas", make(node::List{parts}), format("[{}]", spelt(items_of(parts), "; ")),
                    "commas make a tuple, and a list has semicolons", true);
    }
    try_rewriting("unwrap", items[0], closed(items[0]), "the brackets make a list too many", true);
  }

  void try_else() {
    const auto [condition, then_branch, else_branch] = tree_.get<node::If>(place_);
    if (else_branch == NodeId::none &&
        mends(make(node::If{condition, then_branch, make(node::Wildcard{})}))) {
      slip_ = {
          "missing-else", "an `if` that gives a value needs an `else`; without one, its type is `unit`", {}};
    }
  }

  void try_literal() {
    const std::string_view written = text(place_);
    if (!is_ocaml_) return;
    if (tree_.is<node::Integer>(place_) && needed_ == TypeKind::Float) {
      try_rewriting("literal", make(node::Float{0}), format("{}.0", tree_.get<node::Integer>(place_).value),
                    "a float has a dot", true);
    } else if (tree_.is<node::Float>(place_) && (written.ends_with('.') || written.ends_with(".0"))) {
      try_rewriting("literal", make(node::Integer{0}), std::string(written.substr(0, written.find('.'))),
                    "an int has no dot", true);
    } else if (tree_.is<node::Char>(place_)) {
      try_rewriting("literal", make(node::String{}), format("\"{}\"", written.substr(1, written.size() - 2)),
                    "a string has double quotes", true);
    } else if (tree_.is<node::String>(place_) && written.size() == 3) {
      try_rewriting("literal", make(node::Char{0}), format("'{}'", written[1]),
                    "a character has single quotes", true);
    }
  }

  void try_further_argument() {
    if (!is_ocaml_ || needed_ == TypeKind::Arrow || needed_ == TypeKind::Variable) return;
    const TypeStore& types = laboratory_.first_annotations().types;
    const TypeId function = laboratory_.first_annotations().type_of(place_);
    if (types.kind(function) == TypeKind::Arrow && types.kind(types[function].first) == TypeKind::Unit) {
      try_rewriting("missing-argument", call(place_, {make(node::Unit{})}), format("{} ()", text(place_)),
                    "a function runs only when it is given its argument");
    }
    if (mends(call(place_, {make(node::Wildcard{})}))) {
      slip_ = {"missing-argument",
               format("{} is still a function: it lacks an argument", quoted(text(place_))),
               {}};
    }
  }

  /// The expression is right, but needs something around it.
  void try_adapters() {
    if (is_ocaml_ && own_ == TypeKind::Named) {
      try_rewriting("dereference", call(laboratory_.add_library_name(place_, "!"), {place_}),
                    "!" + closed(place_), "`!` reads what a reference holds", true);
    }
    if (own_ == TypeKind::Arrow) return try_further_argument();
    if (needed_ == TypeKind::List && laboratory_.outline().role(place_) != "subject") {
      try_rewriting("wrap", singleton(place_), format("[{}]", text(place_)),
                    "brackets make a list of one element", true);
    }
    for (const auto& [result, name] : conversions) {
      const NodeId conversion = result == needed_ ? laboratory_.add_library_name(place_, name) : NodeId::none;
      if (conversion != NodeId::none) {
        try_rewriting("conversion", call(conversion, {place_}), format("{} {}", name, closed(place_)),
                      "nothing is converted by itself");
      }
    }
  }

  NodeId place_;
  TypeKind own_;
  TypeKind needed_;
  size_t faults_left_;
  Laboratory& laboratory_;
  const Tree& tree_;
  bool is_ocaml_;
  std::optional<Slip> slip_;
};

}  // namespace

/// Tiger's checker knows its own slips.
std::optional<Slip> find_slip(NodeId place, TypeKind own, TypeKind needed, size_t faults_left,
                              Laboratory& laboratory) {
  if (laboratory.compilation().dialect.language == Language::Tiger) return std::nullopt;
  return SlipSearch(place, own, needed, faults_left, laboratory).run();
}

}  // namespace tigc::blame
