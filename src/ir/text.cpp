#include "ir/text.hpp"

#include <unordered_map>

#include "support/format.hpp"
#include "syntax/lexical/escapes.hpp"
#include "tree/walk.hpp"

namespace tigc::ir {
namespace {

constexpr std::array<std::string_view, 10> operator_names = {"add", "sub", "mul", "div", "eq",
                                                             "ne",  "lt",  "le",  "gt",  "ge"};
constexpr std::array<std::string_view, 6> representation_names = {"int", "string", "unit",
                                                                  "ref", "float",  "poly"};

std::string_view mnemonic(Operator op) {
  return op == Operator::Remainder ? "rem"
         : op == Operator::Power   ? "pow"
                                   : operator_names[static_cast<size_t>(op)];
}

class ModulePrinter {
 public:
  ModulePrinter(const Module& module, Output& out)
      : module_(module),
        source_(*module.source),
        store_(source_.annotations.types),
        types_(store_, source_.annotations.classes, {[this](Origin node) { return type_name(node); }}),
        enclosure_(module),
        out_(out) {}

  void print() {
    for (const SymbolId symbol : source_.tree.symbols()) {
      if (source_.tree[symbol].kind == NodeKind::TypeDec) print_type(symbol);
    }
    for (const FunctionId id : module_.functions.ids()) {
      if (module_.functions[id].is_primitive) print_head("primitive", id);
    }
    for (const FunctionId id : module_.functions.ids()) {
      if (!module_.functions[id].is_primitive) print_function(id);
    }
  }

 private:
  /// The few declarations that keep their names may share one: the later ones get ".2", ".3" and so on.
  std::string name(SymbolId symbol) {
    if (symbol == SymbolId::none) return "main";
    if (source_.annotations.symbols[symbol].number != 0) return source_.new_name(symbol);
    const auto [entry, is_new] = kept_names_.try_emplace(symbol, source_.tree.name_of(symbol));
    if (is_new && ++uses_of_name_[entry->second] > 1) {
      entry->second += format(".{}", uses_of_name_[entry->second]);
    }
    return entry->second;
  }

  std::string type_name(Origin declaration) { return name(declared_by(source_.tree, node_of(declaration))); }

  std::string name(FunctionId id) {
    const Function& function = module_.functions[id];
    if (function.symbol == SymbolId::none && id != Module::main) {
      return format("round.{}", rounds_.try_emplace(id, rounds_.size() + 1).first->second);
    }
    if (function.member_of == SymbolId::none) return name(function.symbol);
    return format("{}.{}", name(function.member_of),
                  function.symbol == function.member_of ? "new" : source_.tree.name_of(function.symbol));
  }

  void print_type(SymbolId symbol) {
    const TypeId type = source_.annotations.type_of(symbol);
    if (source_.maker_of(type) != symbol) return;
    out_ << "type " << name(symbol) << " = ";
    if (store_[type].kind == TypeKind::Array) {
      out_ << "array of " << types_.type(store_.nominal(type).element) << '\n';
      return;
    }
    std::vector<std::string> fields;
    if (store_[type].kind == TypeKind::Class) {
      out_ << "class extends " << types_.type(source_.annotations.hierarchy.parent_of(type)) << ' ';
      const NodeId definition = source_.tree.get<node::TypeDec>(source_.tree[symbol].node).definition;
      for (const NodeId member : source_.tree[source_.tree.get<node::ClassType>(definition).members]) {
        const SymbolId attribute = declared_by(source_.tree, member);
        if (!source_.tree.is<node::Attribute>(member)) continue;
        fields.push_back(format("{}: {}", source_.tree.name_of(attribute),
                                types_.type(source_.annotations.type_of(attribute))));
      }
    }
    for (const RecordField& field : store_.fields(type)) {
      fields.push_back(format("{}: {}", source_.tree[field.name], types_.type(field.type)));
    }
    out_ << '{' << join(fields, ", ") << "}\n";
  }

  std::string variable_name(const SlotFacts& facts) {
    if (facts.is_dictionary) return "$" + types_.type(facts.type).substr(1);
    const bool is_receiver =
        facts.symbol == SymbolId::none || source_.tree[facts.symbol].kind == NodeKind::Receiver;
    return is_receiver ? "self" : name(facts.symbol);
  }
  std::string type_text(const SlotFacts& facts) {
    return (facts.is_dictionary ? "dict " : "") + types_.type(facts.type);
  }

  std::string declaration(const SlotFacts& facts) {
    const std::string variable = variable_name(facts);
    return format("{}{}: {}", facts.is_captured ? "captured " : "", variable, type_text(facts));
  }

  void print_head(std::string_view keyword, FunctionId id) {
    const Function& function = module_.functions[id];
    std::vector<std::string> parameters;
    for (const Slot slot : function.parameters()) {
      parameters.push_back(function.is_primitive ? type_text(function.slots[slot])
                                                 : declaration(function.slots[slot]));
    }
    out_ << keyword << ' ' << name(id) << '(' << join(parameters, ", ")
         << "): " << types_.type(function.result);
    if (!function.is_primitive) out_ << " depth " << function.depth;
    if (!function.is_primitive && id != Module::main) {
      out_ << " in " << name(function.parent);
    }
    out_ << '\n';
  }

  void print_function(FunctionId id) {
    enclosure_.enter(id);
    function_ = &module_.functions[id];
    if (out_.size() > 0) out_ << '\n';
    print_head("function", id);
    temporaries_.assign(index_of(function_->slots.next_id()), 0);
    uint32_t count = 0;
    for (const Slot slot : function_->slots.ids()) {
      const SlotFacts& facts = function_->slots[slot];
      if (facts.role == SlotFacts::Role::Local) out_ << "  local " << declaration(facts) << '\n';
      if (facts.role == SlotFacts::Role::Temporary) temporaries_[index_of(slot)] = ++count;
    }
    for (const Instruction& instruction : function_->code) {
      if (instruction.opcode != Opcode::Label) out_ << "  ";
      if (instruction.result != Slot::none) {
        out_ << temporary(instruction.result) << ": " << type_text(function_->slots[instruction.result])
             << " = ";
      }
      out_ << operation(instruction) << '\n';
    }
  }

  std::string temporary(Slot slot) const { return format("%{}", temporaries_[index_of(slot)]); }

  std::string temporaries(std::span<const Slot> slots) const {
    std::vector<std::string> names;
    for (const Slot slot : slots) {
      if (slot != Slot::none) names.push_back(temporary(slot));
    }
    return join(names, ", ");
  }

  std::string variable(const Instruction& instruction) {
    const SlotFacts& facts = enclosure_.at_depth(instruction.n).slots[instruction.c];
    return variable_name(facts) + (facts.is_captured ? format("@{}", instruction.n) : "");
  }

  std::string field(const Instruction& instruction) const {
    const TypeId owner = function_->slots[instruction.a].type;
    const NameId selected = store_[owner].kind == TypeKind::Class
                                ? source_.tree[attribute_of(module_, instruction)].name
                                : store_.fields(owner)[instruction.n].name;
    return format("{}.{}", temporary(instruction.a), source_.tree[selected]);
  }

  std::string operation(const Instruction& instruction) {
    const auto operands = [&] {
      return temporaries(std::array{instruction.a, instruction.b, instruction.c});
    };
    const auto element = [&] { return format("{}[{}]", temporary(instruction.a), temporary(instruction.b)); };
    const std::string_view at = representation_names[static_cast<size_t>(instruction.representation)];
    switch (instruction.opcode) {
      case Opcode::Integer: return format("const {}", static_cast<int32_t>(instruction.n));
      case Opcode::Literal:
        return "const " +
               (source_.tree.is<node::Float>(instruction.origin)
                    ? float_text(source_.tree.get<node::Float>(instruction.origin).value)
                    : std::to_string(source_.tree.get<node::WideInteger>(instruction.origin).value));
      case Opcode::String:
        return "const " + captured([&](Output& out) {
                 write_string_literal(out, source_.tree[StringId{instruction.n}], Dialect{});
               });
      case Opcode::Zero:
        return function_->slots[instruction.result].type == TypeId::unit ? "const ()" : "const nil";
      case Opcode::Dictionary: return format("dict.{}", at);
      case Opcode::Copy: return "copy " + operands();
      case Opcode::Load: return "load " + variable(instruction);
      case Opcode::Store: return format("store {}, {}", variable(instruction), temporary(instruction.a));
      case Opcode::Negate: return format("neg.{} {}", at, operands());
      case Opcode::ToFloat: return format("int2float({})", operands());
      case Opcode::Arithmetic:
      case Opcode::Compare: return format("{}.{} {}", mnemonic(instruction.op), at, operands());
      case Opcode::Print:
        return format("{}.{} {}", instruction.n == 0 ? "print" : "printline", at, operands());
      case Opcode::NewRecord: return format("record {{{}}}", temporaries(module_.lists[instruction.list]));
      case Opcode::NewArray: return "array " + operands();
      case Opcode::CheckField: return "check " + field(instruction);
      case Opcode::GetField: return "get " + field(instruction);
      case Opcode::SetField: return format("set {}, {}", field(instruction), temporary(instruction.b));
      case Opcode::CheckIndex: return "check " + element();
      case Opcode::GetElement: return "get " + element();
      case Opcode::SetElement: return format("set {}, {}", element(), temporary(instruction.c));
      case Opcode::NewObject: return "object";
      case Opcode::Send:
      case Opcode::Call:
        return format("{} {}({})", instruction.opcode == Opcode::Send ? "send" : "call",
                      name(FunctionId{instruction.n}), temporaries(module_.lists[instruction.list]));
      case Opcode::Return: return instruction.a == Slot::none ? "return" : "return " + operands();
      case Opcode::Label: return format("L{}:", instruction.n);
      case Opcode::Jump: return format("jump L{}", instruction.n);
      case Opcode::JumpIfZero: return format("jump.zero {}, L{}", operands(), instruction.n);
    }
    return "";
  }

  const Module& module_;
  const Compilation& source_;
  const TypeStore& store_;
  TypePrinter types_;
  Enclosure enclosure_;
  Output& out_;
  std::unordered_map<SymbolId, std::string> kept_names_;
  std::unordered_map<std::string, size_t> uses_of_name_{{"main", 1}};
  std::unordered_map<FunctionId, size_t> rounds_;  ///< Numbers the bodies of loops that are functions.
  const Function* function_ = nullptr;
  std::vector<uint32_t> temporaries_;  ///< The number of each slot that is one.
};

}  // namespace

void emit(const Compilation& compilation, Output& out) {
  const Module module = lower_verified(compilation);
  ModulePrinter(module, out).print();
}

}  // namespace tigc::ir
