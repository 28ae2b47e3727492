#include "ir/ir.hpp"

#include <stdexcept>

namespace tigc::ir {

Module lower_verified(const Compilation& compilation) {
  Module module = lower(compilation);
  if (const std::string fault = verify(module); !fault.empty()) {
    throw std::logic_error("the IR is unsound " + fault);
  }
  return module;
}

Representation representation_of(TypeKind kind) {
  switch (kind) {
    case TypeKind::Int: return Representation::Int;
    case TypeKind::Float: return Representation::Float;
    case TypeKind::String: return Representation::String;
    case TypeKind::Unit: return Representation::Unit;
    case TypeKind::Variable: return Representation::Polymorphic;
    default: return Representation::Reference;
  }
}

SymbolId attribute_of(const Module& module, const Instruction& instruction) {
  const Tree& tree = module.source->tree;
  if (tree.is<node::Attribute>(instruction.origin)) {
    return tree.get<node::Attribute>(instruction.origin).symbol;
  }
  return module.source->annotations.binding_of(instruction.origin);
}

void Enclosure::enter(FunctionId function) {
  chain_.resize(module_.functions[function].depth + 1);
  for (FunctionId id = function; id != FunctionId::none; id = module_.functions[id].parent) {
    if (std::exchange(chain_[module_.functions[id].depth], id) == id) break;
  }
}

}  // namespace tigc::ir
