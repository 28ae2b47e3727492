// Checks lowered code without trusting the checker's rules: only the declared types of slots and functions.

#include <algorithm>
#include <unordered_map>

#include "ir/ir.hpp"
#include "support/format.hpp"

namespace tigc::ir {
namespace {

class Verifier {
 public:
  explicit Verifier(const Module& module)
      : module_(module), types_(module.source->annotations.types), enclosure_(module) {}

  std::string run() {
    for (const FunctionId id : module_.functions.ids()) note_quantified_variables(module_.functions[id]);
    for (const FunctionId id : module_.functions.ids()) {
      enclosure_.enter(id);
      function_ = &module_.functions[id];
      if (function_->is_primitive) continue;
      if (const std::string fault = check_function(); !fault.empty()) {
        return format(
            "in {}: {}",
            function_->symbol == SymbolId::none ? "main" : module_.source->new_name(function_->symbol),
            fault);
      }
    }
    return "";
  }

 private:
  /// A type variable belongs to the outermost function whose signature holds it.
  void note_quantified_variables(const Function& function) {
    for (const Slot slot : function.parameters()) {
      owner_depth_.emplace(function.slots[slot].type, function.depth);
    }
    owner_depth_.emplace(function.result, function.depth);
  }

  std::string check_function() {
    const std::vector<Instruction>& code = function_->code;
    if (code.empty() || code.back().opcode != Opcode::Return) return "the code does not end with a return";
    is_defined_.assign(index_of(function_->slots.next_id()), false);
    label_counts_.assign(function_->label_count + 1, 0);
    for (const Instruction& instruction : code) {
      if (instruction.opcode == Opcode::Label && instruction.n < label_counts_.size()) {
        ++label_counts_[instruction.n];
      }
    }
    for (size_t at = 0; at < code.size(); ++at) {
      const Slot result = code[at].result;
      if ((result != Slot::none && !is_temporary(result)) || !is_sound(code[at])) {
        return format("instruction {} is ill-typed", at + 1);
      }
      is_defined_[index_of(result)] = result != Slot::none;
    }
    return "";
  }

  bool is_temporary(Slot slot) const {
    return slot < function_->slots.next_id() && function_->slots[slot].role == SlotFacts::Role::Temporary;
  }

  /// An operand must have been defined further up. One that was not has no type, and so fits nothing.
  SlotFacts operand(Slot slot) const {
    return is_temporary(slot) && is_defined_[index_of(slot)] ? function_->slots[slot] : SlotFacts{};
  }
  static TypeId value_type(const SlotFacts& facts) { return facts.is_dictionary ? TypeId::none : facts.type; }
  bool has(Slot slot, TypeId type) const {
    return type != TypeId::none && fits(value_type(operand(slot)), types_.resolve(type));
  }
  bool fits(TypeId type, TypeId wanted) const {
    return type == wanted || module_.source->annotations.hierarchy.is_subclass(type, wanted);
  }
  bool can_hold(const SlotFacts& target, const SlotFacts& value) const {
    return target.type != TypeId::none && fits(value.type, target.type) &&
           target.is_dictionary == value.is_dictionary;
  }

  TypeId field_type(const Instruction& instruction) const {
    const TypeId record = value_type(operand(instruction.a));
    if (types_[record].kind == TypeKind::Class) {
      const Annotations& annotations = module_.source->annotations;
      const auto place = annotations.attribute_places.find(attribute_of(module_, instruction));
      return place != annotations.attribute_places.end() && place->second == instruction.n
                 ? annotations.type_of(place->first)
                 : TypeId::none;
    }
    const bool exists =
        types_[record].kind == TypeKind::Record && instruction.n < types_.fields(record).size();
    return exists ? types_.fields(record)[instruction.n].type : TypeId::none;
  }

  TypeId element_type(TypeId array) const {
    return types_[array].kind == TypeKind::Array ? types_.nominal(array).element : TypeId::none;
  }

  TypeId indexed_type(const Instruction& instruction) const {
    return has(instruction.b, TypeId::integer) ? element_type(value_type(operand(instruction.a)))
                                               : TypeId::none;
  }

  /// A deeper function may reach only a variable that is marked as captured.
  SlotFacts variable(const Instruction& instruction) const {
    if (instruction.n > function_->depth) return {};
    const Function& owner = enclosure_.at_depth(instruction.n);
    if (instruction.c >= owner.slots.next_id()) return {};
    const SlotFacts& facts = owner.slots[instruction.c];
    return facts.role != SlotFacts::Role::Temporary && (&owner == function_ || facts.is_captured)
               ? facts
               : SlotFacts{};
  }

  bool is_sound(const Instruction& instruction) const {
    const SlotFacts& defined = function_->slots[instruction.result];
    const TypeId result = value_type(defined);
    const auto gives = [&](TypeId type) { return type != TypeId::none && result == types_.resolve(type); };
    const auto is_int = [&](Slot slot) { return has(slot, TypeId::integer); };
    const bool names_label = instruction.n < label_counts_.size() && label_counts_[instruction.n] == 1;
    switch (instruction.opcode) {
      case Opcode::Integer: return gives(TypeId::integer);
      case Opcode::Literal:
        return gives(module_.source->tree.is<node::Float>(instruction.origin) ? TypeId::floating
                                                                              : TypeId::integer);
      case Opcode::String: return gives(TypeId::string);
      case Opcode::Zero: return gives(TypeId::unit) || is_in_class(result, "Record");
      case Opcode::Dictionary:
        return defined.is_dictionary &&
               instruction.representation == representation_of(types_[defined.type].kind);
      case Opcode::Copy: return can_hold(defined, operand(instruction.a));
      case Opcode::Load: return can_hold(defined, variable(instruction));
      case Opcode::Store: return can_hold(variable(instruction), operand(instruction.a));
      case Opcode::Negate: return has(instruction.a, result) && is_on_numbers(instruction);
      case Opcode::Arithmetic:
        return has(instruction.a, result) && has(instruction.b, result) && is_on_numbers(instruction);
      case Opcode::ToFloat: return gives(TypeId::floating) && is_int(instruction.a);
      case Opcode::Compare:
        return gives(TypeId::integer) && can_hold(operand(instruction.a), operand(instruction.b)) &&
               is_resolved(instruction, is_equality(instruction.op) ? "Eq" : "Ord");
      case Opcode::Print: return is_resolved(instruction, "Show");
      case Opcode::NewRecord:
        return types_[result].kind == TypeKind::Record &&
               std::ranges::equal(module_.lists[instruction.list], types_.fields(result),
                                  [&](Slot slot, RecordField field) { return has(slot, field.type); });
      case Opcode::NewArray:
        return is_int(instruction.a) && element_type(result) != TypeId::none &&
               (instruction.b == Slot::none || has(instruction.b, element_type(result)));
      case Opcode::CheckField: return field_type(instruction) != TypeId::none;
      case Opcode::GetField: return gives(field_type(instruction));
      case Opcode::SetField: return has(instruction.b, field_type(instruction));
      case Opcode::CheckIndex: return indexed_type(instruction) != TypeId::none;
      case Opcode::GetElement: return gives(indexed_type(instruction));
      case Opcode::SetElement: return has(instruction.c, indexed_type(instruction));
      case Opcode::NewObject:
        return ClassIndex{instruction.n} < module_.classes.next_id() &&
               gives(module_.classes[ClassIndex{instruction.n}].type);
      case Opcode::Send:
      case Opcode::Call: return is_sound_call(instruction);
      case Opcode::Return:
        return instruction.a == Slot::none ? function_->result == TypeId::unit
                                           : has(instruction.a, function_->result);
      case Opcode::Label:
      case Opcode::Jump: return names_label;
      case Opcode::JumpIfZero: return names_label && is_int(instruction.a);
    }
    return false;
  }

  bool is_in_class(TypeId type, std::string_view class_name) const {
    const ClassTable& classes = module_.source->annotations.classes;
    for (const ClassId id : classes.ids()) {
      if (classes[id].name == class_name) return is_in_class(type, id);
    }
    return false;
  }

  bool is_in_class(TypeId type, ClassId id) const {
    const ClassTable& classes = module_.source->annotations.classes;
    return types_[type].is_variable() ? classes.implies(types_[type].sort, id)
                                      : classes.instance(id, types_[type].kind).has_value();
  }

  /// An overloaded instruction must be the one for its operand's type, and that type must be in its class.
  bool is_resolved(const Instruction& instruction, std::string_view class_name) const {
    const TypeId type = value_type(operand(instruction.a));
    if (instruction.representation != representation_of(types_[type].kind)) return false;
    const bool needs_dictionary = instruction.representation == Representation::Polymorphic;
    if (needs_dictionary && !can_hold(operand(instruction.c), {.is_dictionary = true, .type = type})) {
      return false;
    }
    return is_in_class(type, class_name);
  }

  bool is_on_numbers(const Instruction& instruction) const {
    return instruction.representation == Representation::Int ? has(instruction.a, TypeId::integer)
                                                             : is_resolved(instruction, "Num");
  }

  bool is_sound_call(const Instruction& instruction) const {
    if (instruction.n == 0 || FunctionId{instruction.n} >= module_.functions.next_id()) return false;
    const Function& callee = module_.functions[FunctionId{instruction.n}];
    const std::span<const Slot> arguments = module_.lists[instruction.list];
    const bool is_reachable =
        instruction.opcode == Opcode::Send ? callee.member_of != SymbolId::none : enclosure_.can_call(callee);
    if (!is_reachable || arguments.size() != callee.parameter_count) return false;

    // Each variable that the callee quantifies stands for one type throughout the call.
    std::unordered_map<TypeId, TypeId> chosen;
    const auto takes = [&](TypeId formal, TypeId actual) {
      if (types_[formal].rank != generic_rank || owner_depth_.at(formal) != callee.depth) {
        return fits(actual, formal);
      }
      const std::vector<ClassId>& sort = module_.source->annotations.classes.members(types_[formal].sort);
      return actual != TypeId::none && chosen.emplace(formal, actual).first->second == actual &&
             std::ranges::all_of(sort, [&](ClassId id) { return is_in_class(actual, id); });
    };
    for (const Slot slot : callee.parameters()) {
      const SlotFacts actual = operand(arguments[index_of(slot) - 1]);
      if (callee.slots[slot].is_dictionary != actual.is_dictionary ||
          !takes(callee.slots[slot].type, actual.type)) {
        return false;
      }
    }
    return takes(callee.result, instruction.result == Slot::none
                                    ? TypeId::unit
                                    : value_type(function_->slots[instruction.result]));
  }

  const Module& module_;
  const TypeStore& types_;
  Enclosure enclosure_;
  std::unordered_map<TypeId, uint32_t> owner_depth_;
  const Function* function_ = nullptr;
  std::vector<bool> is_defined_;
  std::vector<uint32_t> label_counts_;
};

}  // namespace

std::string verify(const Module& module) { return Verifier(module).run(); }

}  // namespace tigc::ir
