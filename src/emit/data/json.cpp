// The annotated tree as flat tables: docs/tigc.schema.json describes them.
// Flat, because JSON readers refuse deep nesting, and because types share their parts.

#include "emit/emit.hpp"
#include "support/json_writer.hpp"
#include "support/parallel.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"
#include "types/evidence.hpp"

namespace tigc {
namespace {

constexpr int format_version = 1;

/// The rows of the types and of the evidence, in the order of first mention. Those that the nodes and the
/// symbols mention are listed beforehand, so that their tables can be written on several cores.
class Listing {
 public:
  explicit Listing(const Compilation& compilation)
      : evidence(compilation.annotations.types, compilation.annotations.classes),
        annotations_(compilation.annotations) {
    const Tree& tree = compilation.tree;
    numbers_.extend_to(annotations_.types.next_id());
    for (const NodeId id : tree.program_nodes()) {
      number_of(annotations_.type_of(id));
      if (tree.is<node::Binary>(id)) number_of(annotations_.operand_type(tree.get<node::Binary>(id)));
      if (!tree.is<node::Variable>(id) && !tree.is<node::Call>(id)) continue;
      for (const TypeId type : annotations_.overload_types(id)) number_of(type);
      for_each_evidence(id, [](EvidenceId) {});
    }
    for (const SymbolId symbol : tree.symbols()) {
      number_of(annotations_.type_of(symbol));
      for (const TypeId variable : annotations_.constrained_variables(symbol)) number_of(variable);
    }
  }

  /// From 1; 0 for no type.
  uint32_t number_of(TypeId type) {
    const TypeId root = annotations_.types.resolve(type);
    if (numbers_[root] == 0 && root != TypeId::none) {
      types.push_back(root);
      numbers_[root] = static_cast<uint32_t>(types.size());
    }
    return numbers_[root];
  }

  template <class Each>
  void for_each_evidence(NodeId use, Each each) {
    const std::span<const TypeId> variables =
        annotations_.constrained_variables(annotations_.binding_of(use));
    if (variables.empty()) return;
    const std::span<const TypeId> at = annotations_.overload_types(use);
    for (size_t i = 0; i < at.size(); ++i) {
      for (const ClassId id : annotations_.classes.members(annotations_.types[variables[i]].sort)) {
        each(evidence.find(id, at[i]));
      }
    }
  }

  BigVector<TypeId> types;
  EvidenceTable evidence;

 private:
  const Annotations& annotations_;
  Table<TypeId, uint32_t> numbers_;
};

class JsonDump {
 public:
  JsonDump(const Compilation& compilation, Listing& listing, Output& out, bool follows_row = false)
      : compilation_(compilation),
        tree_(compilation.tree),
        annotations_(compilation.annotations),
        types_(annotations_.types),
        listing_(listing),
        out_(out),
        json_(out, follows_row),
        file_(compilation.main_file) {}

  void write() {
    json_.begin_object();
    json_.member("format", "tigc");
    json_.member("version", format_version);
    json_.member("language", languages.name_of(compilation_.dialect.language));
    json_.member("dialect", compilation_.dialect.name);
    json_.member("file", compilation_.main_file->name());
    link("root", tree_.root);
    // Each table may add rows to those after it.
    long_table("nodes", tree_.program_nodes(), &JsonDump::node_row);
    long_table("symbols", tree_.symbols(), &JsonDump::symbol_row);
    table("evidence", [&] {
      for (uint32_t id = 1; EvidenceId{id} < listing_.evidence.next_id(); ++id) evidence_row(EvidenceId{id});
    });
    table("types", [&] {
      for (size_t number = 0; number < listing_.types.size(); ++number) type_row(number);
    });
    json_.end_object();
  }

 private:
  template <class Rows>
  [[gnu::always_inline]] void table(std::string_view name, Rows&& rows) {
    json_.plain_key(name).begin_array();
    rows();
    json_.end_array();
  }

  template <class Id>
  void long_table(std::string_view name, IdRange<Id> ids, void (JsonDump::*row)(Id)) {
    constexpr uint32_t piece_rows = 2048;
    const uint32_t count = index_of(ids.last) - index_of(ids.first);
    table(name, [&] {
      write_in_pieces(out_, (count + piece_rows - 1) / piece_rows, [&](size_t piece, Output& out) {
        JsonDump part(compilation_, listing_, out, piece > 0);
        const uint32_t first = index_of(ids.first) + static_cast<uint32_t>(piece) * piece_rows;
        for (const Id id : IdRange<Id>{Id{first}, std::min(Id{first + piece_rows}, ids.last)}) {
          (part.*row)(id);
        }
      });
    });
  }

  template <class Items>
  void references(std::string_view name, const Items& items) {
    table(name, [&] {
      for (const auto item : items) reference(item);
    });
  }

  /// A row's id is its index in its table. What is absent, or is not in the program, is null.
  void reference(NodeId id) {
    if (id < tree_.first_program_node) return json_.null();
    json_.value(index_of(id) - index_of(tree_.first_program_node));
  }
  void reference(SymbolId symbol) { json_.value(index_of(symbol) - 1); }
  void reference(EvidenceId id) { json_.value(index_of(id) - 1); }
  void reference(TypeId type) {
    const uint32_t number = listing_.number_of(type);
    number == 0 ? json_.null() : json_.value(number - 1);
  }

  template <class Id>
  [[gnu::always_inline]] void link(std::string_view name, Id id) {
    json_.plain_key(name);
    reference(id);
  }

  template <class Id>
  void begin_row(Id id, std::string_view kind) {
    json_.begin_row();
    link("id", id);
    json_.plain_key("kind").plain_value(kind);
  }

  void place(Span span) {
    if (!file_->span().contains(span)) file_ = &compilation_.sources.file_at(span.begin);
    if (file_ != compilation_.main_file) json_.member("file", file_->name());
    table("span", [&] {
      for (const Position at : {file_->position(span.begin), file_->position(span.end)}) {
        json_.value(at.line);
        json_.value(at.column);
      }
    });
  }

  void node_row(NodeId id) {
    begin_row(id, name_of(tree_.kind(id)));
    place(tree_.span(id));
    link("type", annotations_.type_of(id));
    for_each_field(tree_, id,
                   Overloaded{
                       [&](std::string_view name, NodeId child) { link(name, child); },
                       [&](std::string_view name, SymbolId symbol) { link(name, symbol); },
                       [&](std::string_view name, NodeList list) { references(name, tree_[list]); },
                       [&](std::string_view name, NameId spelling) { json_.member(name, tree_[spelling]); },
                       [&](std::string_view name, StringId value) { bytes(name, tree_[value]); },
                       [&](std::string_view name, Operator op) { json_.member(name, spelling_of(op)); },
                       [&](std::string_view name, std::integral auto value) { json_.member(name, value); },
                       [&](std::string_view name, double value) { json_.member(name, value); },
                   });
    resolution(id);
    json_.end_object();
  }

  /// A string is any bytes, and JSON holds only Unicode. Where the two differ, the bytes follow.
  void bytes(std::string_view name, std::string_view value) {
    json_.member(name, value);
    if (is_utf8(value)) return;
    table("bytes", [&] {
      for (const char byte : value) json_.value(static_cast<unsigned char>(byte));
    });
  }

  void resolution(NodeId id) {
    const NodeKind kind = tree_.kind(id);
    const bool is_repeated = kind == NodeKind::NamePattern && annotations_.binding_of(id) != SymbolId::none;
    if (is_use(kind) || kind == NodeKind::MethodCall || is_repeated) {
      link("binding", annotations_.binding_of(id));
    }
    if (kind == NodeKind::Variable || kind == NodeKind::Call) overloading(id);
    if (kind == NodeKind::Binary) {
      link("operand_type", annotations_.operand_type(tree_.get<node::Binary>(id)));
    }
    if (kind == NodeKind::Break) link("loop", annotations_.loop_of(id));
    if (kind == NodeKind::Field) selection(id);
    if (annotations_.is_converted(id)) json_.member("int2float", true);
  }

  void selection(NodeId field) {
    if (types_.kind(annotations_.type_of(tree_.get<node::Field>(field).record)) != TypeKind::Class) {
      return json_.member("field_index", annotations_.field_index_of(field));
    }
    link("binding", annotations_.binding_of(field));
    json_.member("field_index", annotations_.attribute_places.at(annotations_.binding_of(field)));
  }

  void overloading(NodeId use) {
    const std::span<const TypeId> at = annotations_.overload_types(use);
    if (at.empty()) return;
    references("used_at", at);
    table("evidence", [&] { listing_.for_each_evidence(use, [&](EvidenceId id) { reference(id); }); });
  }

  std::string_view kind_of(SymbolId symbol) const {
    switch (tree_[symbol].kind) {
      case NodeKind::VarDec: return "variable";
      case NodeKind::Receiver:
      case NodeKind::Parameter: return "parameter";
      case NodeKind::For: return "loop_index";
      case NodeKind::FunDec: return tree_[symbol].is_primitive ? "primitive" : "function";
      case NodeKind::NamePattern:
      case NodeKind::Definition: return "value";
      case NodeKind::ConstructorDec: return "constructor";
      case NodeKind::Signature: return tree_.is_in_library(symbol) ? "value" : "method";
      case NodeKind::ClassDec: return "class";
      case NodeKind::Attribute: return "attribute";
      case NodeKind::MethodDec: return "method";
      default: return "type";
    }
  }

  void symbol_row(SymbolId symbol) {
    const SymbolFacts& facts = annotations_.symbols[symbol];
    begin_row(symbol, kind_of(symbol));
    json_.member("name", tree_.name_of(symbol));
    json_.member("unique_name", compilation_.new_name(symbol));
    json_.member("origin", tree_.is_in_program(symbol)   ? "program"
                           : tree_.is_in_library(symbol) ? "library"
                                                         : "prelude");
    if (!tree_.is_in_library(symbol)) place(tree_.span(symbol));
    link("node", tree_[symbol].node);
    link("type", facts.type);
    json_.member("depth", uint32_t{facts.depth});
    json_.member("escapes", facts.escapes != 0);
    if (facts.constrained != TypeList::none) {
      references("constrained", annotations_.constrained_variables(symbol));
    }
    json_.end_object();
  }

  void evidence_row(EvidenceId id) {
    constexpr std::array kinds = {"instance", "parameter", "superclass"};
    const Evidence evidence = listing_.evidence.explain(id);
    begin_row(id, kinds[static_cast<size_t>(evidence.kind)]);
    json_.member("class", annotations_.classes[evidence.class_id].name);
    link("type", evidence.type);
    if (const auto& instance =
            annotations_.classes.instance(evidence.class_id, types_[evidence.type].head())) {
      link("node", node_of(instance->declaration));
    }
    references("from", evidence.parts);
    json_.end_object();
  }

  void type_row(size_t number) {
    const TypeId id = listing_.types[number];
    const TypeNode& type = types_[id];
    begin_row(id, name_of(type.kind));
    if (type.is_variable() || type.kind == TypeKind::Rigid) {
      json_.member("quantified", type.rank == generic_rank);
      table("classes", [&] {
        for (const ClassId member : annotations_.classes.members(type.sort)) {
          json_.value(annotations_.classes[member].name);
        }
      });
    } else if (type.is_nominal()) {
      nominal_parts(id);
    } else if (type.kind == TypeKind::Signature) {
      table("parameters",
            [&] { types_.for_each_parameter(id, [&](TypeId parameter) { reference(parameter); }); });
      link("result", type.second);
    } else if (type.kind == TypeKind::Named) {
      link("symbol", declared_by(tree_, node_of(types_[type.head().constructor].declaration)));
      references("arguments", types_.arguments(id));
    } else if (type.first != TypeId::none) {
      references("arguments", types_.arguments(id));
    }
    json_.end_object();
  }

  void nominal_parts(TypeId id) {
    link("symbol", compilation_.maker_of(id));
    if (types_[id].kind == TypeKind::Array) return link("element", types_.nominal(id).element);
    if (types_[id].kind == TypeKind::Class) return link("parent", annotations_.hierarchy.parent_of(id));
    table("fields", [&] {
      for (const RecordField& field : types_.fields(id)) {
        json_.begin_object();
        json_.member("name", tree_[field.name]);
        link("type", field.type);
        json_.end_object();
      }
    });
  }

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  const TypeStore& types_;
  Listing& listing_;
  Output& out_;
  JsonWriter json_;
  const SourceFile* file_;
};

}  // namespace

void emit_json(const Compilation& compilation, Output& out) {
  // A file's lines are indexed when first asked for, and that must not be on two cores at once.
  for (const auto& file : compilation.sources.files()) file->position(file->span().begin);
  Listing listing(compilation);
  JsonDump(compilation, listing, out).write();
  out << '\n';
}

}  // namespace tigc
