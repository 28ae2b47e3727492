#pragma once

#include <string>

#include "run/heap.hpp"
#include "run/interpreter.hpp"
#include "run/strings.hpp"

namespace tigc::ir {

/// Thrown by `exit`.
struct Exit {
  /// A process can return only the low eight bits.
  explicit Exit(Value value) : status(static_cast<int>(value & UINT8_MAX)) {}
  int status;
};

/// What the library's functions work on.
class Runtime {
 public:
  Runtime(const Environment& environment, const Dialect& dialect, Heap::Roots roots)
      : heap(environment.max_memory, environment.collects_always, std::move(roots)),
        strings(heap),
        out(environment.out),
        environment_(environment),
        has_wide_ints_(dialect.wide_integers) {}

  /// Ints wrap at their width.
  Value wrapped(Value number) const { return has_wide_ints_ ? number : static_cast<int32_t>(number); }

  /// The next byte of standard input as a string, or "" at its end.
  std::string_view next_input();
  template <class... Parts>
  void print(const Parts&... parts) {
    (out << ... << parts);
    if (environment_.flushes_always) out.flush();
  }
  void print_error(std::string_view text);

  Heap heap;
  Strings strings;
  Output out;

 private:
  const Environment& environment_;
  bool has_wide_ints_;
  bool input_has_ended_ = false;
  std::string input_;
  size_t input_read_ = 0;
};

using Primitive = Value (*)(Runtime& runtime, const Value* arguments);

/// The function of any library with this name and type, such as "size : (string) -> int"; or null.
Primitive find_primitive(std::string_view signature);

}  // namespace tigc::ir
