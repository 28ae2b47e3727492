#pragma once

#include <cstdint>
#include <vector>

#include "ir/ir.hpp"

/// The IR as the interpreter runs it: a register machine, with an operation for each type of operand.
namespace tigc::ir {

// Unless its line says otherwise, an operation's `a`, `b` and `c` are registers, which are the cells of the
// running function's frame. A frame starts at the registers where the caller put the arguments. A jump or a
// call skips `c` operations. The display has an entry for each depth: where the variables of the enclosing
// function at that depth are.
// clang-format off
#define TIGC_ACTIONS(ACTION)                                                                           \
  ACTION(Move)               /* a = b */                                                               \
  ACTION(Integer)            /* a = the number b */                                                    \
  ACTION(Bits)               /* a = the 64 bits of b, the low half, and c */                           \
  ACTION(String)             /* a = the string with id b */                                            \
  ACTION(LoadGlobal)         /* a = register c of the program's own frame */                           \
  ACTION(LoadOuter)          /* a = register c of the frame at depth b */                              \
  ACTION(LoadKept)           /* a = cell c of the scope at depth b */                                  \
  ACTION(StoreGlobal)        /* the reverse of these three */                                          \
  ACTION(StoreOuter)                                                                                   \
  ACTION(StoreKept)                                                                                    \
  ACTION(Add)                /* a = b + c */                                                           \
  ACTION(Subtract)                                                                                     \
  ACTION(Multiply)                                                                                     \
  ACTION(Divide)                                                                                       \
  ACTION(AddNumber)          /* a = b + the number c */                                                \
  ACTION(MultiplyByNumber)                                                                             \
  ACTION(DivideByNumber)     /* c is positive */                                                       \
  ACTION(RemainderByNumber)  /* likewise */                                                            \
  ACTION(AddFloats)                                                                                    \
  ACTION(SubtractFloats)                                                                               \
  ACTION(MultiplyFloats)                                                                               \
  ACTION(DivideFloats)                                                                                 \
  ACTION(ToFloat)            /* a = the int b as a float */                                            \
  ACTION(CompareIntegers)    /* a = whether b and c are in one of the `orders` */                      \
  ACTION(CompareStrings)                                                                               \
  ACTION(UseDictionary)      /* a stands in for the next operation's `representation` */               \
  ACTION(Compare)            /* as CompareIntegers, at any `representation` */                         \
  ACTION(Arithmetic)         /* a = b `op` c, likewise */                                              \
  ACTION(Negate)             /* a = -b, likewise */                                                    \
  ACTION(Print)              /* prints a, likewise; if b is 1, a line end follows a number */          \
  ACTION(NewRecord)          /* a = a record of the c registers from b on */                           \
  ACTION(NewArray)           /* a = an array of b times c */                                           \
  ACTION(NewObject)          /* a = an object of the class with index b */                             \
  ACTION(CheckField)         /* fails if b is nil */                                                   \
  ACTION(GetField)           /* a = field number c of b */                                             \
  ACTION(SetField)           /* the reverse */                                                         \
  ACTION(CheckIndex)         /* fails unless b has an element c */                                     \
  ACTION(GetElement)         /* a = b[c] */                                                            \
  ACTION(SetElement)         /* the reverse */                                                         \
  ACTION(Call)               /* a = the function's result on the registers from b on */                \
  ACTION(CallPrimitive)      /* likewise for the primitive with id c */                                \
  ACTION(Send)               /* likewise for what overrides the method with id c */                    \
  ACTION(Return)             /* returns a */                                                           \
  ACTION(ReturnNumber)       /* returns the number a */                                                \
  ACTION(Stop)               /* ends the program with the value a */                                   \
  ACTION(Enter)              /* saves the display's entry for depth b in a, and puts the frame there */\
  ACTION(EnterKept)          /* likewise, but puts there a new scope of c cells */                     \
  ACTION(Leave)              /* undoes either */                                                       \
  ACTION(Borrow)             /* saves the entries for depths 1 to b from a on, and takes `self`'s */   \
  ACTION(GiveBack)           /* undoes that */                                                         \
  ACTION(Spend)              /* counts a instructions of the IR against --max-steps */                 \
  ACTION(Jump)                                                                                         \
  ACTION(JumpIfLess)         /* if a < b; these six follow the values of `Orders` */                   \
  ACTION(JumpIfEqual)                                                                                  \
  ACTION(JumpIfAtMost)                                                                                 \
  ACTION(JumpIfGreater)                                                                                \
  ACTION(JumpIfUnequal)                                                                                \
  ACTION(JumpIfAtLeast)                                                                                \
  ACTION(JumpIfLessNumber)   /* the same six for the number b */                                       \
  ACTION(JumpIfEqualNumber)                                                                            \
  ACTION(JumpIfAtMostNumber)                                                                           \
  ACTION(JumpIfGreaterNumber)                                                                          \
  ACTION(JumpIfUnequalNumber)                                                                          \
  ACTION(JumpIfAtLeastNumber)                                                                          \
  ACTION(JumpIfFloats)       /* if a and b are in one of the `orders` */                               \
  ACTION(Loop)               /* if a < b, adds 1 to a and jumps */                                     \
  ACTION(LoopToNumber)       /* likewise for the number b */

enum class Action : uint8_t {
#define TIGC_ENUMERATOR(name) name,
  TIGC_ACTIONS(TIGC_ENUMERATOR)
#undef TIGC_ENUMERATOR
};
// clang-format on

/// A comparison is the set of outcomes for which it holds. Only floats can be unordered.
using Orders = uint8_t;
namespace order {
constexpr Orders less = 1, equal = 2, greater = 4, unordered = 8, any = 15;
}

struct Operation {
  Action action{};
  /// For a new record or array, that of all its cells, or `Polymorphic` if they differ.
  Representation representation{};
  Operator op{};
  Orders orders = 0;
  int32_t a = 0;
  int32_t b = 0;
  int32_t c = 0;
};

/// What only an error or a collection needs to know about an operation.
struct Site {
  NodeId origin{};
  uint32_t live_registers = 0;
  /// When steps are counted: the instructions since the last `Spend`, up to this operation's own.
  std::span<const Instruction> unspent;
};

struct Bytecode {
  std::vector<Operation> operations;
  std::vector<Site> sites;  ///< One for each operation.
  Table<FunctionId, uint32_t> entries;
  uint32_t largest_frame = 0;
};

/// The result points into the module.
Bytecode translate(const Module& module, bool counts_steps);

}  // namespace tigc::ir
