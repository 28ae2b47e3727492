#pragma once

#include <unordered_map>

#include "ir/ir.hpp"

namespace tigc::ir {

/// Finds the method that a call runs, and remembers it for the next object of that class.
class Methods {
 public:
  explicit Methods(const Module& module) : module_(module) {
    for (const ClassIndex index : module.classes.ids()) {
      for (const FunctionId method : module.classes[index].methods) found_[key(index, method)] = method;
    }
  }

  /// That of the class that made the object, or else of its nearest ancestor that has one of the same name.
  FunctionId find(ClassIndex maker, FunctionId called) {
    ClassIndex at = maker;
    while (!found_.contains(key(at, called))) at = module_.classes[at].parent;
    return found_.emplace(key(maker, called), found_.at(key(at, called))).first->second;
  }

 private:
  uint64_t key(ClassIndex index, FunctionId method) const {
    return pair_key(index, module_.source->tree[module_.functions[method].symbol].name);
  }

  const Module& module_;
  std::unordered_map<uint64_t, FunctionId> found_;
};

}  // namespace tigc::ir
