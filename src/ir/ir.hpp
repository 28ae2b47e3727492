#pragma once

#include <span>
#include <string>
#include <vector>

#include "sema/compilation.hpp"

/// Typed three-address code for Tiger. docs/ir.md describes its text and its meaning.
namespace tigc::ir {

/// A variable or a temporary of one function.
enum class Slot : uint32_t { none };
enum class SlotList : uint32_t { none };
enum class FunctionId : uint32_t { none };
enum class ClassIndex : uint32_t { none };

/// How values of a type are compared and printed. At run time a dictionary is one of the first five.
enum class Representation : uint8_t { Int, String, Unit, Reference, Float, Polymorphic };

/// `result` is what an instruction defines; `a`, `b` and `c` are temporaries; `n` is a number.
enum class Opcode : uint8_t {
  Integer,     ///< result = n
  Literal,     ///< result = the wide integer or the float that `origin` is
  String,      ///< result = the string with id n
  Zero,        ///< result = nil or (), as its type says
  Dictionary,  ///< result = the dictionary for `representation`
  Copy,        ///< result = a
  Load,        ///< result = the variable `c` of the enclosing function at depth n
  Store,       ///< that variable = a
  Negate,      ///< result = -a; if polymorphic, by the dictionary c
  Arithmetic,  ///< result = a op b; if polymorphic, by the dictionary c
  ToFloat,     ///< result = the int a as a float
  Compare,     ///< result = a op b; if polymorphic, by the dictionary c
  Print,       ///< prints a, by the dictionary c if polymorphic; if n is 1, a line end follows a number
  NewRecord,   ///< result = a record of `list`
  NewArray,    ///< result = an array of a times b; with no b, its elements are set later
  CheckField,  ///< fails if a is nil
  GetField,    ///< result = field n of a
  SetField,    ///< field n of a = b
  CheckIndex,  ///< fails unless a has an element b
  GetElement,  ///< result = a[b]
  SetElement,  ///< a[b] = c
  Call,        ///< result = function n on `list`; no result if that is unit
  NewObject,   ///< result = an object of class n, whose attributes are set later
  Send,        ///< as Call, but of what overrides method n in the class of the first argument
  Return,      ///< returns a, if there is one
  Label,       ///< label n
  Jump,        ///< goes to label n
  JumpIfZero,  ///< goes to label n if a is 0
};

struct Instruction {
  Opcode opcode{};
  Operator op{};
  Representation representation{};
  Slot result{};
  Slot a{};
  Slot b{};
  Slot c{};
  uint32_t n = 0;
  SlotList list{};
  NodeId origin{};  ///< Where a run-time error is reported.
};

struct SlotFacts {
  enum class Role : uint8_t { Temporary, Local, Parameter };
  Role role = Role::Temporary;
  bool is_dictionary = false;  ///< Then `type` is the type that it describes.
  bool is_captured = false;
  TypeId type = TypeId::none;
  SymbolId symbol = SymbolId::none;
};

struct Function {
  /// The class for an initialiser; `none` for the program itself, and for a round of a loop.
  SymbolId symbol = SymbolId::none;
  SymbolId member_of = SymbolId::none;  ///< The class of a method or an initialiser.
  FunctionId parent = FunctionId::none;
  uint32_t depth = 0;
  bool is_primitive = false;
  uint32_t parameter_count = 0;  ///< The first slots: dictionaries, then the declared parameters.
  TypeId result = TypeId::none;
  Table<Slot, SlotFacts> slots;
  std::vector<Instruction> code;
  uint32_t label_count = 0;

  IdRange<Slot> parameters() const { return {Slot{1}, Slot{parameter_count + 1}}; }
};

/// An object has its ancestors' attributes first. Its methods are functions whose first parameter is `self`.
struct Class {
  TypeId type = TypeId::none;
  ClassIndex parent = ClassIndex::none;
  FunctionId owner = FunctionId::none;        ///< The function that declares it.
  FunctionId initialiser = FunctionId::none;  ///< Sets the attributes. `Object` has none.
  uint32_t size = 0;                          ///< How many attributes it has, with the inherited ones.
  std::vector<FunctionId> methods;            ///< Its own.
};

/// Functions are flat. Each comes after the one that it was declared in.
struct Module {
  static constexpr FunctionId main{1};

  const Compilation* source;
  Table<FunctionId, Function> functions;
  Table<ClassIndex, Class> classes;
  ListTable<SlotList, Slot> lists;
};

/// Lowers an accepted Tiger program, from its tree and its annotations alone.
Module lower(const Compilation& compilation);

/// Checks the types and the operands of every instruction. Returns the first fault, or "".
std::string verify(const Module& module);

/// Lowers a program, and throws std::logic_error if the verifier finds a fault, which would be tigc's own.
Module lower_verified(const Compilation& compilation);

Representation representation_of(TypeKind kind);

/// The attribute that an instruction gets or sets, if its operand is an object.
SymbolId attribute_of(const Module& module, const Instruction& instruction);

/// Tells a pass that goes through the functions in order which ones enclose the current one.
class Enclosure {
 public:
  explicit Enclosure(const Module& module) : module_(module) {}

  void enter(FunctionId function);
  FunctionId id_at_depth(uint32_t depth) const { return chain_[depth]; }
  const Function& at_depth(uint32_t depth) const { return module_.functions[chain_[depth]]; }
  /// Whether the current function, or one around it, declares this one.
  bool can_call(const Function& callee) const {
    return callee.depth > 0 && callee.depth <= chain_.size() && chain_[callee.depth - 1] == callee.parent;
  }

 private:
  const Module& module_;
  std::vector<FunctionId> chain_;
};

}  // namespace tigc::ir
