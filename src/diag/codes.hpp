#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "support/choices.hpp"

namespace tigc {

/// What kind of fault a diagnostic reports. With several, the earliest here decides the exit status.
enum class Phase : uint8_t { File, Lexical, Syntax, Binding, Type, Limit, Run, Warning };
constexpr Choices<Phase, 8> phases{
    {"file", "lexical", "syntax", "binding", "type", "limit", "run", "warning"}};

// The one catalogue of diagnostics. Harnesses match on these names, so they never change.
// docs/diagnostics.md explains each; `tigc explain` prints that page's sections.
#define TIGC_CODES(CODE)                                       \
  CODE(File, UnreadableFile, "unreadable-file")                \
  CODE(File, MissingImport, "missing-import")                  \
  CODE(File, CyclicImport, "cyclic-import")                    \
  CODE(Lexical, StrayCharacter, "stray-character")             \
  CODE(Lexical, LookalikeCharacter, "lookalike-character")     \
  CODE(Lexical, BinaryFile, "binary-file")                     \
  CODE(Lexical, UnclosedComment, "unclosed-comment")           \
  CODE(Lexical, UnclosedString, "unclosed-string")             \
  CODE(Lexical, BadEscape, "bad-escape")                       \
  CODE(Lexical, IntegerTooLarge, "integer-too-large")          \
  CODE(Lexical, MalformedNumber, "malformed-number")           \
  CODE(Lexical, UnescapedByte, "unescaped-byte")               \
  CODE(Syntax, UnexpectedToken, "unexpected-token")            \
  CODE(Syntax, MissingToken, "missing-token")                  \
  CODE(Syntax, ExtraSeparator, "extra-separator")              \
  CODE(Syntax, WrongOperator, "wrong-operator")                \
  CODE(Syntax, ChainedComparison, "chained-comparison")        \
  CODE(Syntax, ReservedWord, "reserved-word")                  \
  CODE(Syntax, MissingAnnotation, "missing-annotation")        \
  CODE(Syntax, LeadingZero, "leading-zero")                    \
  CODE(Syntax, OutsideSubset, "outside-subset")                \
  CODE(Binding, UndefinedVariable, "undefined-variable")       \
  CODE(Binding, UndefinedFunction, "undefined-function")       \
  CODE(Binding, UndefinedType, "undefined-type")               \
  CODE(Binding, UndefinedClass, "undefined-class")             \
  CODE(Binding, DuplicateName, "duplicate-name")               \
  CODE(Binding, DuplicateInstance, "duplicate-instance")       \
  CODE(Binding, BreakOutsideLoop, "break-outside-loop")        \
  CODE(Binding, ReservedName, "reserved-name")                 \
  CODE(Binding, UndefinedConstructor, "undefined-constructor") \
  CODE(Binding, UnevenPattern, "uneven-pattern")               \
  CODE(Type, TypeMismatch, "type-mismatch")                    \
  CODE(Type, BranchMismatch, "branch-mismatch")                \
  CODE(Type, DiscardedValue, "discarded-value")                \
  CODE(Type, MissingElse, "missing-else")                      \
  CODE(Type, LoopReturnsValue, "loop-returns-value")           \
  CODE(Type, ProcedureReturnsValue, "procedure-returns-value") \
  CODE(Type, MissingInstance, "missing-instance")              \
  CODE(Type, ArgumentCount, "argument-count")                  \
  CODE(Type, NotAFunction, "not-a-function")                   \
  CODE(Type, NotAVariable, "not-a-variable")                   \
  CODE(Type, NotARecord, "not-a-record")                       \
  CODE(Type, NotAnArray, "not-an-array")                       \
  CODE(Type, UnknownField, "unknown-field")                    \
  CODE(Type, WrongFields, "wrong-fields")                      \
  CODE(Type, DuplicateField, "duplicate-field")                \
  CODE(Type, AliasCycle, "alias-cycle")                        \
  CODE(Type, AssignedLoopIndex, "assigned-loop-index")         \
  CODE(Type, UntypedNil, "untyped-nil")                        \
  CODE(Type, NeedsAnnotation, "needs-annotation")              \
  CODE(Type, InfiniteType, "infinite-type")                    \
  CODE(Type, AmbiguousType, "ambiguous-type")                  \
  CODE(Type, BadClass, "bad-class")                            \
  CODE(Type, BadInstance, "bad-instance")                      \
  CODE(Type, ArrayCycle, "array-cycle")                        \
  CODE(Type, UnitVariable, "unit-variable")                    \
  CODE(Type, EscapingType, "escaping-type")                    \
  CODE(Type, NotAClass, "not-a-class")                         \
  CODE(Type, InheritanceCycle, "inheritance-cycle")            \
  CODE(Type, UnknownMember, "unknown-member")                  \
  CODE(Type, DuplicateMember, "duplicate-member")              \
  CODE(Type, BadOverride, "bad-override")                      \
  CODE(Type, AssignedSelf, "assigned-self")                    \
  CODE(Type, NoOverload, "no-overload")                        \
  CODE(Type, AmbiguousCall, "ambiguous-call")                  \
  CODE(Type, DuplicateOverload, "duplicate-overload")          \
  CODE(Type, BadRecursion, "bad-recursion")                    \
  CODE(Limit, SourceTooLarge, "source-too-large")              \
  CODE(Limit, NestingTooDeep, "nesting-too-deep")              \
  CODE(Limit, TypeTooLarge, "type-too-large")                  \
  CODE(Limit, TooManyImports, "too-many-imports")              \
  CODE(Run, NilAccess, "nil-access")                           \
  CODE(Run, IndexOutOfRange, "index-out-of-range")             \
  CODE(Run, NegativeSize, "negative-size")                     \
  CODE(Run, DivisionByZero, "division-by-zero")                \
  CODE(Run, NegativeExponent, "negative-exponent")             \
  CODE(Run, BadArgument, "bad-argument")                       \
  CODE(Run, UnknownPrimitive, "unknown-primitive")             \
  CODE(Run, CallsTooDeep, "calls-too-deep")                    \
  CODE(Run, OutOfMemory, "out-of-memory")                      \
  CODE(Run, TooManySteps, "too-many-steps")                    \
  CODE(Warning, NotUtf8, "not-utf8")                           \
  CODE(Warning, DiscardedComparison, "discarded-comparison")   \
  CODE(Warning, DefaultedType, "defaulted-type")

enum class Code : uint8_t {
#define TIGC_ENUMERATOR(phase, code, name) code,
  TIGC_CODES(TIGC_ENUMERATOR)
#undef TIGC_ENUMERATOR
};

struct CodeEntry {
  Code code;
  Phase phase;
  std::string_view name;
};

inline constexpr std::array catalogue = {
#define TIGC_ENTRY(phase, code, name) CodeEntry{Code::code, Phase::phase, name},
    TIGC_CODES(TIGC_ENTRY)
#undef TIGC_ENTRY
};

constexpr Phase phase_of(Code code) { return catalogue[static_cast<size_t>(code)].phase; }
constexpr std::string_view name_of(Code code) { return catalogue[static_cast<size_t>(code)].name; }

constexpr std::optional<Code> find_code(std::string_view name) {
  for (const CodeEntry& entry : catalogue) {
    if (entry.name == name) return entry.code;
  }
  return std::nullopt;
}

}  // namespace tigc
