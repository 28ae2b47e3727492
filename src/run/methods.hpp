#pragma once

#include <array>
#include <unordered_map>

#include "ir/bytecode/bytecode.hpp"

namespace tigc::ir {

/// Finds the method that a call runs, and remembers it for the next object of that class.
class Methods {
 public:
  Methods(const Module& module, const Bytecode& bytecode) : module_(module), bytecode_(bytecode) {
    for (const ClassIndex index : module.classes.ids()) {
      for (const FunctionId method : module.classes[index].methods) found_[key(index, method)] = method;
    }
  }

  /// That of the class that made the object, or else of its nearest ancestor that has one of the same name.
  const Operation* entry_of(ClassIndex maker, FunctionId called) {
    Recent& recent = recent_[(index_of(maker) * 37 + index_of(called)) % recent_.size()];
    if (recent.maker != maker || recent.called != called) recent = look_up(maker, called);
    return recent.entry;
  }

 private:
  struct Recent {
    ClassIndex maker;
    FunctionId called;
    const Operation* entry;
  };

  [[gnu::noinline]] Recent look_up(ClassIndex maker, FunctionId called) {
    ClassIndex at = maker;
    while (!found_.contains(key(at, called))) at = module_.classes[at].parent;
    const FunctionId method = found_.emplace(key(maker, called), found_.at(key(at, called))).first->second;
    return {maker, called, &bytecode_.operations[bytecode_.entries[method]]};
  }

  uint64_t key(ClassIndex index, FunctionId method) const {
    return pair_key(index, module_.source->tree[module_.functions[method].symbol].name);
  }

  const Module& module_;
  const Bytecode& bytecode_;
  std::unordered_map<uint64_t, FunctionId> found_;
  std::array<Recent, 512> recent_{};
};

}  // namespace tigc::ir
