// A Program's symbols, and the places that mention them.

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "api/view/analysis.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

/// The RecordType or ClassType that made a type; or `none`.
NodeId definition_of(const Analysis& analysis, TypeId type) {
  const NodeId maker = analysis.tree()[analysis.compilation->maker_of(type)].node;
  return maker != NodeId::none && analysis.tree().is<node::TypeDec>(maker)
             ? analysis.tree().get<node::TypeDec>(maker).definition
             : NodeId::none;
}

Id field_named(const Analysis& analysis, TypeId record, NameId name) {
  const TypeStore& types = analysis.annotations().types;
  const RecordField* field =
      types.kind(record) == TypeKind::Record ? types.find_field(record, name) : nullptr;
  if (field == nullptr) return 0;
  const Tree& tree = analysis.tree();
  const Group members = tree[tree.get<node::RecordType>(definition_of(analysis, record)).members];
  // Only a repeated field before it can have moved it from its place.
  const auto declared =
      std::find_if(members.begin() + (field - types.fields(record).data()), members.end(),
                   [&](NodeId member) { return tree.get<node::FieldDec>(member).name == name; });
  return analysis.id_of_field(*declared);
}

bool is_bound_by_let(const Analysis& analysis, NodeId pattern) {
  const Tree& tree = analysis.tree();
  NodeId around = analysis.parent_of(pattern);
  while (!tree.is<node::Binding>(around) && !tree.is<node::Abstraction>(around) &&
         !tree.is<node::Case>(around)) {
    around = analysis.parent_of(around);
  }
  return tree.is<node::Binding>(around);
}

/// Where the name stands in a node that mentions one.
Range name_range_in(const Analysis& analysis, NodeId id, std::string_view name) {
  const Tree& tree = analysis.tree();
  Range range = analysis.range_of(tree.span(id));
  if (const SymbolId declared = declared_by(tree, id); declared != SymbolId::none) {
    range.begin = analysis.range_of(tree.span(declared)).begin;
  } else if (tree.is<node::Field>(id)) {
    range.begin = range.end - std::min(range.end, name.size());
  } else if (tree.is<node::MethodCall>(id)) {
    const std::vector<Token>& tokens = analysis.tokens_of(range.file);
    size_t at = analysis.token_from(
        range.file, analysis.range_of(tree.span(tree.get<node::MethodCall>(id).receiver)).end);
    while (at < tokens.size() && token_name(Language::Tiger, tokens[at].kind) != "name") ++at;
    if (at < tokens.size()) range.begin = tokens[at].span.begin;
  }
  return {range.file, range.begin, range.begin + name.size()};
}

}  // namespace

NodeId Analysis::declaration_of(Id symbol) const {
  return is_field(symbol) ? NodeId{static_cast<uint32_t>(symbol - id_of_field(NodeId::none))}
                          : tree()[as_symbol(symbol)].node;
}

NameId Analysis::name_of(Id symbol) const {
  return is_field(symbol) ? tree().get<node::FieldDec>(declaration_of(symbol)).name
                          : tree()[as_symbol(symbol)].name;
}

SymbolKind Analysis::kind_of(Id symbol) const {
  const NodeId declaration = declaration_of(symbol);
  const TypeKind type =
      is_field(symbol) ? TypeKind::Error : annotations().types.kind(annotations().type_of(as_symbol(symbol)));
  switch (tree().kind(declaration)) {
    case NodeKind::VarDec:
    case NodeKind::For: return SymbolKind::Variable;
    case NodeKind::Receiver:
    case NodeKind::Parameter: return SymbolKind::Parameter;
    case NodeKind::FunDec: return SymbolKind::Function;
    case NodeKind::FieldDec:
    case NodeKind::Attribute: return SymbolKind::Field;
    case NodeKind::MethodDec: return SymbolKind::Method;
    case NodeKind::ConstructorDec: return SymbolKind::Constructor;
    case NodeKind::ClassDec: return SymbolKind::Class;
    case NodeKind::NamePattern:
      if (!is_bound_by_let(*this, declaration)) return SymbolKind::Parameter;
      [[fallthrough]];
    case NodeKind::Signature:
    case NodeKind::Definition: return type == TypeKind::Arrow ? SymbolKind::Function : SymbolKind::Variable;
    default: return type == TypeKind::Class ? SymbolKind::Class : SymbolKind::Type;
  }
}

std::vector<Id> Analysis::members_of(TypeId type) const {
  std::vector<Id> members;
  const Hierarchy& hierarchy = annotations().hierarchy;
  for (NodeId definition = definition_of(*this, type); definition != NodeId::none;
       definition = definition_of(*this, type)) {
    for_each_child(tree(), definition, [&](std::string_view part, NodeId member) {
      if (part != "members") return;
      members.push_back(tree().is<node::FieldDec>(member) ? id_of_field(member)
                                                          : index_of(declared_by(tree(), member)));
    });
    type = hierarchy.contains(type) ? hierarchy.parent_of(type) : TypeId::none;
  }
  return members;
}

Id Analysis::referent_of(NodeId id) const {
  const NodeKind kind = tree().kind(id);
  if (kind == NodeKind::FieldDec) return id_of_field(id);
  if (kind == NodeKind::FieldValue) {
    return field_named(*this, annotations().type_of(parent_of(id)), tree().get<node::FieldValue>(id).name);
  }
  if (kind == NodeKind::Field) {
    const auto [record, name] = tree().get<node::Field>(id);
    const TypeId type = annotations().type_of(record);
    if (annotations().types.kind(type) != TypeKind::Class) return field_named(*this, type, name);
  }
  const bool is_repeated = kind == NodeKind::NamePattern && annotations().binding_of(id) != SymbolId::none;
  const bool uses = is_use(kind) || is_repeated || kind == NodeKind::MethodCall || kind == NodeKind::Field;
  return index_of(uses ? annotations().binding_of(id) : declared_by(tree(), id));
}

Id Analysis::family_of(Id symbol) const {
  if (symbol == 0 || is_field(symbol)) return symbol;
  const auto first = annotations().first_methods.find(as_symbol(symbol));
  return first == annotations().first_methods.end() ? symbol : index_of(first->second);
}

std::optional<Mention> Analysis::mention_in(NodeId id) const {
  const Id symbol = referent_of(id);
  if (symbol == 0 || tree().is<node::Receiver>(id)) return std::nullopt;
  const std::string_view name = tree()[name_of(symbol)];
  const Range range = name_range_in(*this, id, name);
  // A repair may have made the name up.
  if (name.empty() || text(range) != name) return std::nullopt;
  const NodeId parent = parent_of(id);
  const bool assigns = parent != NodeId::none && tree().is<node::Assign>(parent) &&
                       tree().get<node::Assign>(parent).target == id;
  const bool is_predefined = files[range_of(tree().span(declaration_of(symbol))).file].is_built_in;
  return Mention{range,           symbol,        family_of(symbol),
                 kind_of(symbol), is_predefined, declaration_of(symbol) == id,
                 assigns};
}

const std::vector<Mention>& Program::mentions() const {
  const Analysis& analysis = *analysis_;
  if (analysis.mentions) return *analysis.mentions;
  std::vector<Mention> all;
  const NodeId end = analysis.has_tree() ? analysis.tree().next_node() : NodeId{1};
  for (const NodeId id : IdRange<NodeId>{NodeId{1}, end}) {
    const std::optional<Mention> mention = analysis.mention_in(id);
    if (mention && !analysis.files[mention->range.file].is_built_in) all.push_back(*mention);
  }
  std::stable_sort(all.begin(), all.end(), [](const Mention& a, const Mention& b) {
    return std::tie(a.range.file, a.range.begin) < std::tie(b.range.file, b.range.begin);
  });
  return analysis.mentions.emplace(std::move(all));
}

std::optional<Mention> Program::mention_at(size_t offset) const {
  // The character under the cursor first, and then the one before it.
  for (const size_t at : {offset, offset - 1}) {
    const NodeId id = analysis_->node_at(at);
    const std::optional<Mention> mention = id == NodeId::none ? std::nullopt : analysis_->mention_in(id);
    if (mention && mention->range.begin <= at && at < mention->range.end) return mention;
  }
  return std::nullopt;
}

Symbol Program::symbol(Id id) const {
  const Analysis& analysis = *analysis_;
  const bool is_known =
      analysis.has_tree() && id > 0 && id < analysis.id_of_field(analysis.tree().next_node());
  if (!is_known ||
      (analysis.is_field(id) && !analysis.tree().is<node::FieldDec>(analysis.declaration_of(id)))) {
    throw std::out_of_range("tigc::view: no such symbol");
  }
  const Tree& tree = analysis.tree();
  const NodeId own = analysis.declaration_of(id);
  const NodeId parent = analysis.parent_of(own);
  const std::string name(tree[analysis.name_of(id)]);
  const Range declaration = analysis.range_of(tree.span(tree.is<node::Binding>(parent) ? parent : own));
  return {id,
          analysis.kind_of(id),
          name,
          analysis.is_field(id) ? name : analysis.compilation->new_name(as_symbol(id)),
          analysis.type_text(id),
          tree.is<node::Receiver>(own) ? declaration : name_range_in(analysis, own, name),
          declaration};
}

}  // namespace tigc::view
