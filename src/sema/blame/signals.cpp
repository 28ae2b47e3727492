// The facts by which suspects are ranked. They speak of shapes, types and counts, and never of a program's
// own names.

#include "sema/blame/signals.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc::blame {
namespace {

/// One vocabulary for the three languages.
std::string_view form_of(const Tree& tree, NodeId id) {
  if (id == NodeId::none) return "none";
  switch (tree.kind(id)) {
    using enum NodeKind;
    case Integer:
    case WideInteger:
    case Float:
    case NegativeNumber: return "number";
    case Char:
    case String:
    case Boolean:
    case Unit:
    case Nil: return "constant";
    case Variable:
    case Section: return "name";
    case Call:
    case Apply:
    case Application:
    case Prefix:
    case StringIndex: return "call";
    case Binary:
    case Infix:
    case Negate:
    case NegateFloat: return "operation";
    case Pair:
    case Tuple: return "tuple";
    case List: return tree.get<node::List>(id).items == NodeList::none ? "empty-list" : "list";
    case Lambda:
    case Abstraction:
    case CaseFunction:
    case FunDec: return "function";
    case If: return tree.get<node::If>(id).else_branch == NodeId::none ? "if-without-else" : "if";
    case Match:
    case CaseMatch: return "match";
    case Let:
    case LetIn: return "let";
    case Definition:
    case Binding:
    case Declared:
    case VarDec: return "definition";
    default: return name_of(tree.kind(id));
  }
}

class SignalGatherer {
 public:
  SignalGatherer(Inquiry& inquiry, const Laboratory& laboratory)
      : inquiry_(inquiry),
        laboratory_(laboratory),
        tree_(laboratory.compilation().tree),
        outline_(laboratory.outline()),
        annotations_(laboratory.first_annotations()) {
    for (const Suspect& suspect : inquiry.suspects) {
      suspects_.emplace(suspect.node, &suspect);
      has_slip_ |= suspect.slip.has_value();
      if (suspect.conflict.kind != Conflict::Kind::None && outline_.size(suspect.node) == 1) {
        ++witnesses_[suspect.conflict.own_kind];
      }
    }
    for (const NodeId use : laboratory.uses()) {
      Uses& uses = uses_[annotations_.binding_of(use)];
      ++(suspects_.contains(use) ? uses.suspected : uses.clear);
    }
  }

  void run() {
    for (size_t i = 0; i < inquiry_.suspects.size(); ++i) {
      Suspect& suspect = inquiry_.suspects[i];
      signals_ = &suspect.signals;
      of_shape(suspect.node);
      of_name(suspect.node);
      of_surroundings(suspect.node);
      of_hole(suspect);
      of_types(suspect);
      of_stop(suspect.node);
      of_rivals(suspect, i);
    }
  }

 private:
  struct Uses {
    size_t suspected = 0;
    size_t clear = 0;
  };

  void flag(std::string_view name, bool holds) {
    if (holds) signals_->emplace_back(name);
  }
  void value(std::string_view name, std::string_view value) {
    signals_->emplace_back(name).append("=").append(value);
  }
  void count(std::string_view name, size_t count, std::initializer_list<size_t> steps) {
    for (const size_t step : steps) {
      signals_->emplace_back(name).append(count < step ? "<" : ">=").append(std::to_string(step));
    }
  }

  std::string_view kind_of(NodeId id) const {
    return id == NodeId::none ? "none" : name_of(annotations_.types.kind(annotations_.type_of(id)));
  }

  std::string_view operator_of(NodeId id) const {
    if (id == NodeId::none || !(tree_.is<node::Infix>(id) || tree_.is<node::Binary>(id))) return "none";
    const std::string_view sign =
        tree_.is<node::Binary>(id) ? spelling_of(tree_.get<node::Binary>(id).op)
                                   : tree_[tree_.get<node::Variable>(tree_.get<node::Infix>(id).sign).name];
    if (sign == "@" || sign == "^") return sign;
    if (sign.ends_with('.') || sign == "**") return "float";
    return std::string_view("=<>!").find(sign[0]) != std::string_view::npos ? "comparison"
           : sign[0] == '&' || sign[0] == '|'                               ? "logic"
                                                                            : "int";
  }

  /// What declares a name, or the name that a call starts with.
  std::string_view source_of(NodeId id) const {
    while (id != NodeId::none && (tree_.is<node::Application>(id) || tree_.is<node::Apply>(id))) {
      id = tree_.is<node::Apply>(id) ? tree_.get<node::Apply>(id).function
                                     : tree_.get<node::Application>(id).function;
    }
    if (id == NodeId::none || !(tree_.is<node::Variable>(id) || tree_.is<node::Call>(id))) return "none";
    const SymbolId symbol = annotations_.binding_of(id);
    if (!tree_.is_in_program(symbol)) return "library";
    NodeId binder = tree_[symbol].node;
    if (tree_.is<node::Parameter>(binder)) return "parameter";
    const bool is_whole_pattern = !tree_.is<node::NamePattern>(binder) || outline_.role(binder) == "pattern";
    if (tree_.is<node::NamePattern>(binder)) {
      while (outline_.role(binder) != "pattern") binder = outline_.parent(binder);
      binder = outline_.parent(binder);
    }
    if (tree_.is<node::Abstraction>(binder)) return "parameter";
    if (tree_.is<node::Case>(binder) || !is_whole_pattern) return "pattern";
    if (tree_.span(binder).contains(tree_.span(id))) return "recursive";
    return annotations_.symbols[symbol].depth == 0 ? "global" : "local";
  }

  void of_shape(NodeId id) {
    const std::vector<NodeId> parts = outline_.expressions_in(id);
    value("form", form_of(tree_, id));
    value("operator", operator_of(id));
    count("size", outline_.size(id), {2, 4, 6, 10, 20, 40});
    count("parts", parts.size(), {3, 4});
    if (parts.empty()) return;
    value("first-part", form_of(tree_, parts.front()));
    value("last-part", form_of(tree_, parts.back()));
    value("first-part-type", kind_of(parts.front()));
    value("last-part-type", kind_of(parts.back()));
    flag("first-part-suspected", suspects_.contains(parts.front()));
    flag("last-part-suspected", suspects_.contains(parts.back()));
    count("suspected-parts", count_suspected(parts), {1, 2, 3});
  }

  size_t count_suspected(const std::vector<NodeId>& nodes) const {
    return static_cast<size_t>(
        std::ranges::count_if(nodes, [&](NodeId node) { return suspects_.contains(node); }));
  }

  /// The other uses of a name that are no suspects agree with the rest of the program.
  void of_name(NodeId id) {
    value("name", source_of(id));
    if (!tree_.is<node::Variable>(id) || !tree_.is_in_program(annotations_.binding_of(id))) return;
    const Uses uses = uses_[annotations_.binding_of(id)];
    count("clear-uses", uses.clear, {1, 2, 4});
    count("suspected-uses", uses.suspected, {2, 3});
  }

  bool ignores_parameter(NodeId function) const {
    if (!tree_.is<node::Abstraction>(function)) return false;
    return std::ranges::any_of(
        names_bound_by(tree_, tree_.get<node::Abstraction>(function).pattern),
        [&](NodeId name) { return !uses_.contains(tree_.get<node::NamePattern>(name).symbol); });
  }

  void of_surroundings(NodeId id) {
    const NodeId parent = outline_.parent(id);
    const std::vector<NodeId> siblings = outline_.expressions_in(parent);
    value("parent", form_of(tree_, parent));
    value("role", outline_.role(id));
    value("parent-operator", operator_of(parent));
    value("parent-name", source_of(parent));
    value("parent-role", outline_.role(parent));
    value("grandparent", form_of(tree_, outline_.parent(parent)));
    flag("first-sibling", siblings.front() == id);
    flag("last-sibling", siblings.back() == id);
    count("siblings", siblings.size(), {3, 4});
    count("suspected-siblings", count_suspected(siblings) - 1, {1, 2});
    count("parent-size", outline_.size(parent), {5, 10, 20});

    size_t functions = 0;
    size_t definitions = 0;
    size_t branches = 0;
    bool is_stub = ignores_parameter(id);
    NodeId definition = NodeId::none;
    for (NodeId around = parent; around != NodeId::none; around = outline_.parent(around)) {
      const std::string_view form = form_of(tree_, around);
      is_stub |= definitions == 0 && ignores_parameter(around);
      functions += definitions == 0 && form == "function" ? 1U : 0U;
      branches += definitions == 0 && (form == "case" || form == "if") ? 1U : 0U;
      if (form == "definition" && definitions++ == 0) definition = around;
    }
    flag("parameter-ignored", is_stub);
    count("parameters-around", functions, {1, 2, 3});
    count("definitions-around", definitions, {2, 3, 4});
    count("branches-around", branches, {1, 2});
    if (definition == NodeId::none) return;
    count("definition-size", outline_.size(definition), {6, 12, 25, 60});
    flag("stop-in-definition", tree_.span(definition).contains(inquiry_.error.span));
  }

  void of_hole(const Suspect& suspect) {
    count("faults", inquiry_.faults, {2, 3});
    count("faults-left", suspect.faults_left, {1, 2});
    count("faults-mended", inquiry_.faults - suspect.faults_left, {2});
    flag("leaves-first-fault", suspect.leaves_first_fault);
    value("hole", suspect.has_one_type ? "one-type" : "polymorphic");
    value("inside", suspect.is_sound_inside ? "sound" : "conflicting");
    value("slip", suspect.slip ? suspect.slip->name : "none");
    flag("slip", suspect.slip.has_value());
    flag("slip-elsewhere", has_slip_ && !suspect.slip);
  }

  void of_types(const Suspect& suspect) {
    value("type", kind_of(suspect.node));
    value("parent-type", kind_of(outline_.parent(suspect.node)));
    value("needed", name_of(suspect.needed));
    if (!suspect.is_sound_inside) return;
    const Conflict& conflict = suspect.conflict;
    value("own", name_of(suspect.own));
    value("conflict", conflict.kind == Conflict::Kind::Clash      ? "clash"
                      : conflict.kind == Conflict::Kind::Infinite ? "infinite"
                                                                  : "none");
    if (conflict.kind == Conflict::Kind::None) return;
    value("own-part", name_of(conflict.own_kind));
    value("needed-part", name_of(conflict.needed_kind));
    count("conflict-depth", conflict.depth, {1, 2, 3});
    count("agree-with-own", witnesses_[conflict.own_kind], {2, 3, 5});
    count("agree-with-needed", witnesses_[conflict.needed_kind], {1, 2, 4});
  }

  void of_stop(NodeId id) {
    const Span span = tree_.span(id);
    const Span stop = tree_.span(inquiry_.stop);
    value("stop", id == inquiry_.stop       ? "here"
                  : span.contains(stop)     ? "inside"
                  : stop.contains(span)     ? "around"
                  : span.begin < stop.begin ? "later"
                                            : "earlier");
    value("stop-form", form_of(tree_, inquiry_.stop));
    value("error", name_of(inquiry_.error.code));
    count("stop-distance", outline_.distance(id, inquiry_.stop), {2, 3, 5, 8, 12});
    flag("stop-is-sibling", id != inquiry_.stop && outline_.parent(id) == outline_.parent(inquiry_.stop));
    flag("stop-is-pattern", !suspects_.contains(inquiry_.stop));
    flag("earlier-item", !tree_.span(laboratory_.items().back()).contains(span));
  }

  void of_rivals(const Suspect& suspect, size_t index) {
    const std::vector<Suspect>& all = inquiry_.suspects;
    size_t inside = 0;
    size_t as_good_inside = 0;
    bool has_slip_inside = false;
    for (size_t i = index + 1; i < all.size() && tree_.span(suspect.node).contains(tree_.span(all[i].node));
         ++i) {
      ++inside;
      as_good_inside += all[i].faults_left <= suspect.faults_left ? 1U : 0U;
      has_slip_inside |= all[i].slip.has_value();
    }
    count("suspects", all.size(), {8, 14, 22, 35});
    count("suspects-inside", inside, {1, 2, 4, 8});
    count("suspects-after", all.size() - 1 - index - inside, {1, 3, 8});
    flag("innermost-so-good", as_good_inside == 0);
    flag("slip-inside", has_slip_inside);
    const auto parent = suspects_.find(outline_.parent(suspect.node));
    if (parent == suspects_.end()) return;
    flag("parent-mends-more", parent->second->faults_left < suspect.faults_left);
    flag("parent-slip", parent->second->slip.has_value());
    value("parent-inside", parent->second->is_sound_inside ? "sound" : "conflicting");
  }

  Inquiry& inquiry_;
  const Laboratory& laboratory_;
  const Tree& tree_;
  const Outline& outline_;
  const Annotations& annotations_;
  std::unordered_map<NodeId, const Suspect*> suspects_;
  std::unordered_map<SymbolId, Uses> uses_;
  std::map<TypeKind, size_t> witnesses_;  ///< How many suspected names and constants bring each kind of type.
  bool has_slip_ = false;
  std::vector<std::string>* signals_ = nullptr;
};

}  // namespace

void gather_signals(Inquiry& inquiry, const Laboratory& laboratory) {
  SignalGatherer(inquiry, laboratory).run();
}

}  // namespace tigc::blame
