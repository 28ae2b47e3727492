#include "sema/blame/laboratory.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "sema/ml/passes.hpp"
#include "sema/ocaml/checker.hpp"
#include "sema/tiger/passes.hpp"
#include "tree/walk.hpp"

namespace tigc::blame {
namespace {

/// Blame may check this many nodes and make this many types in all, and twice the program's size more.
constexpr size_t basic_budget = 1'000'000;

}  // namespace

Laboratory::Laboratory(Compilation& compilation)
    : compilation_(compilation),
      annotations_(std::exchange(compilation.annotations, {})),
      diagnostics_(std::exchange(compilation.diagnostics, Diagnostics())),
      outline_(compilation.tree),
      first_added_(compilation.tree.next_node()),
      budget_(basic_budget + 2 * size_t{index_of(first_added_)}) {
  if (compilation.dialect.language == Language::Ocaml) {
    prepare_ocaml();
  } else {
    items_ = {compilation.tree.root};
    gather_uses(compilation.tree.root);
  }
}

Laboratory::~Laboratory() {
  compilation_.annotations = std::move(annotations_);
  compilation_.diagnostics = std::move(diagnostics_);
  compilation_.tree.forget_nodes_from(first_added_);
}

void Laboratory::start_afresh() {
  compilation_.annotations = {};
  compilation_.diagnostics = Diagnostics(0);
  compilation_.annotations.make_room_for(compilation_.tree);
}

/// No trial changes the library or a declared type, so one checker serves them all.
void Laboratory::prepare_ocaml() {
  const Tree& tree = compilation_.tree;
  const std::span<const NodeId> items = tree[tree.get<node::Program>(tree.root).items];
  all_items_.assign(items.begin(), items.end());
  is_failed_.resize(items.size());
  for (const Diagnostic& error : errors()) {
    if (phase_of(error.code) == Phase::Type && tree.span(tree.root).contains(error.span)) {
      is_failed_[item_at(error.span.begin)] = true;
    }
  }
  start_afresh();
  bind_ocaml(compilation_);
  ocaml_ = std::make_unique<OcamlChecker>(compilation_);
  ocaml_->check_preludes();
  for (const NodeId item : all_items_) {
    if (tree.is<node::TypeGroup>(item)) ocaml_->check_item(item);
  }
}

size_t Laboratory::item_at(uint32_t offset) const {
  const auto item = std::ranges::partition_point(
      all_items_, [&](NodeId each) { return compilation_.tree.span(each).end <= offset; });
  return std::min(static_cast<size_t>(item - all_items_.begin()), all_items_.size() - 1);
}

/// The nodes of an item are the ones just before it.
void Laboratory::gather_uses(NodeId item) {
  for (uint32_t id = index_of(item) + 1 - outline_.size(item); id <= index_of(item); ++id) {
    const NodeKind kind = compilation_.tree.kind(NodeId{id});
    if (kind == NodeKind::Variable || kind == NodeKind::Call) uses_.push_back(NodeId{id});
  }
  spent_ += outline_.size(item);
}

void Laboratory::take_items(std::vector<size_t> pending) {
  const Tree& tree = compilation_.tree;
  const size_t failed = pending.back();
  std::set<size_t> taken;
  uses_.clear();
  while (!pending.empty()) {
    const size_t item = pending.back();
    pending.pop_back();
    if ((is_failed_[item] && item != failed) || tree.is<node::TypeGroup>(all_items_[item]) ||
        !taken.insert(item).second) {
      continue;
    }
    const size_t first_use = uses_.size();
    gather_uses(all_items_[item]);
    for (const NodeId use : std::span(uses_).subspan(first_use)) {
      const SymbolId symbol = annotations_.binding_of(use);
      if (tree.is_in_program(symbol)) pending.push_back(item_at(tree[symbol].offset));
    }
  }
  items_.clear();
  for (const size_t item : taken) items_.push_back(all_items_[item]);
}

void Laboratory::focus_on(const Diagnostic& error) {
  if (!ocaml_) return;
  // The item of the last inquiry is as its last trial left it, but has failed.
  if (!items_.empty() && compilation_.tree.is<node::Bindings>(items_.back())) {
    for (const NodeId name : names_bound_by(compilation_.tree, items_.back())) {
      compilation_.annotations.symbols[declared_by(compilation_.tree, name)].type = TypeId::error;
    }
  }
  const size_t failed = item_at(error.span.begin);
  take_items({failed});
  if (!attempt({}).faults.empty()) return;
  // An item that this one does not name has fixed a weak variable that it uses.
  std::vector<size_t> all_before(failed + 1);
  std::iota(all_before.begin(), all_before.end(), 0);
  take_items(std::move(all_before));
}

NodeId Laboratory::add_library_name(NodeId place, std::string_view name) {
  const Tree& tree = compilation_.tree;
  const NameId spelling = tree.names.find(name);
  for (const SymbolId symbol : IdRange<SymbolId>{SymbolId{1}, tree.first_prelude_symbol}) {
    if (tree[symbol].name != spelling || tree[symbol].kind != NodeKind::Signature) continue;
    return added_names_.emplace_back(add(place, node::Variable{spelling}), symbol).first;
  }
  return NodeId::none;
}

Supposition Laboratory::attempt(Supposition supposition) {
  if (!ocaml_) start_afresh();
  Annotations& annotations = compilation_.annotations;
  annotations.make_room_for(compilation_.tree);
  for (const auto& [use, symbol] : std::exchange(added_names_, {})) annotations.set_referent(use, symbol);
  const TypeId first_type = annotations.types.next_id();
  annotations.supposition = &supposition;
  if (ocaml_) {
    for (const NodeId item : items_) {
      ocaml_->check_item(item);
      spent_ += outline_.size(item);
    }
  } else {
    check_whole_program();
  }
  annotations.supposition = nullptr;
  spent_ += index_of(annotations.types.next_id()) - index_of(first_type);
  return supposition;
}

/// ML's instances and Tiger's waiting accesses tie the items together, so all are bound and checked again.
void Laboratory::check_whole_program() {
  constexpr size_t cost_of_wording = 200;
  if (compilation_.dialect.language == Language::Ml) {
    bind_ml(compilation_);
    check_ml(compilation_);
  } else {
    check_tiger(compilation_, bind_tiger(compilation_));
  }
  for (const Diagnostic& error : compilation_.diagnostics.all()) {
    if (error.is_error()) compilation_.annotations.supposition->faults.push_back(error.span);
  }
  const size_t symbols = index_of(compilation_.tree.next_symbol());
  spent_ += 2 * size_t{index_of(first_added_)} + cost_of_wording * compilation_.diagnostics.all().size() +
            symbols * compilation_.diagnostics.count(Phase::Binding);
}

}  // namespace tigc::blame
