#include "run/runtime.hpp"

#include <array>
#include <cmath>

#include "run/arithmetic.hpp"
#include "support/format.hpp"

namespace tigc::ir {
namespace {

using Arguments = const Value*;

Value print_string(Runtime& runtime, Arguments arguments) {
  runtime.print(text_of(arguments[0]));
  return 0;
}

Value print_int(Runtime& runtime, Arguments arguments) {
  runtime.print(arguments[0]);
  return 0;
}

Value print_err(Runtime& runtime, Arguments arguments) {
  runtime.print_error(text_of(arguments[0]));
  return 0;
}

Value flush(Runtime& runtime, Arguments /*arguments*/) {
  runtime.out.flush();
  return 0;
}

Value getchar(Runtime& runtime, Arguments /*arguments*/) {
  return runtime.strings.make(runtime.next_input());
}

Value printline(Runtime& runtime, Arguments arguments) {
  runtime.print(text_of(arguments[0]), '\n');
  return 0;
}

Value getline(Runtime& runtime, Arguments /*arguments*/) {
  std::string line;
  for (std::string_view byte = runtime.next_input(); !byte.empty() && byte != "\n";
       byte = runtime.next_input()) {
    // An endless line must meet the limit on memory.
    if (line.size() == line.capacity()) runtime.heap.make_room(line.size());
    line += byte;
  }
  if (line.ends_with('\r')) line.pop_back();
  return runtime.strings.make(line);
}

Value int2float(Runtime& /*runtime*/, Arguments arguments) {
  return from_float(static_cast<double>(arguments[0]));
}

/// It rounds towards zero.
Value float2int(Runtime& runtime, Arguments arguments) {
  const double number = as_float(arguments[0]);
  if (std::abs(number) < 0x1p63 &&
      runtime.wrapped(static_cast<Value>(number)) == static_cast<Value>(number)) {
    return static_cast<Value>(number);
  }
  throw Trap{Code::BadArgument, format("`float2int` is given {}, which no int can hold", float_text(number))};
}

Value ord(Runtime& /*runtime*/, Arguments arguments) {
  const std::string_view text = text_of(arguments[0]);
  return text.empty() ? -1 : static_cast<unsigned char>(text[0]);
}

Value chr(Runtime& runtime, Arguments arguments) {
  const Value code = arguments[0];
  if (code < 0 || code > UINT8_MAX) {
    throw Trap{Code::BadArgument, format("`chr` takes 0 to 255, but is given {}", code)};
  }
  const auto byte = static_cast<char>(code);
  return runtime.strings.make({&byte, 1});
}

Value size(Runtime& /*runtime*/, Arguments arguments) {
  return static_cast<Value>(text_of(arguments[0]).size());
}

Value substring(Runtime& runtime, Arguments arguments) {
  const Value first = arguments[1];
  const Value count = arguments[2];
  const Value length = size(runtime, arguments);
  if (first < 0 || count < 0 || first > length || count > length - first) {
    throw Trap{Code::BadArgument,
               format("`substring` cannot take {} bytes from position {} of a string of size {}", count,
                      first, length)};
  }
  return runtime.strings.substring(arguments[0], static_cast<size_t>(first), static_cast<size_t>(count));
}

Value concat(Runtime& runtime, Arguments arguments) {
  return runtime.strings.concatenate(arguments[0], arguments[1]);
}

Value strcmp(Runtime& /*runtime*/, Arguments arguments) {
  const int order = text_of(arguments[0]).compare(text_of(arguments[1]));
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

Value streq(Runtime& runtime, Arguments arguments) { return strcmp(runtime, arguments) == 0 ? 1 : 0; }

Value negation(Runtime& /*runtime*/, Arguments arguments) { return arguments[0] == 0 ? 1 : 0; }

Value exit(Runtime& /*runtime*/, Arguments arguments) { throw Exit(arguments[0]); }

constexpr std::array<std::pair<std::string_view, Primitive>, 21> primitives = {{
    {"print : (string) -> unit", print_string},
    {"print : (int) -> unit", print_int},
    {"print_string : (string) -> unit", print_string},
    {"print_int : (int) -> unit", print_int},
    {"printi : (int) -> unit", print_int},
    {"print_err : (string) -> unit", print_err},
    {"printline : (string) -> unit", printline},
    {"getline : () -> string", getline},
    {"int2float : (int) -> float", int2float},
    {"float2int : (float) -> int", float2int},
    {"flush : () -> unit", flush},
    {"getchar : () -> string", getchar},
    {"ord : (string) -> int", ord},
    {"chr : (int) -> string", chr},
    {"size : (string) -> int", size},
    {"substring : (string, int, int) -> string", substring},
    {"concat : (string, string) -> string", concat},
    {"strcmp : (string, string) -> int", strcmp},
    {"streq : (string, string) -> int", streq},
    {"not : (int) -> int", negation},
    {"exit : (int) -> unit", exit},
}};

}  // namespace

Primitive find_primitive(std::string_view signature) {
  for (const auto& [known, primitive] : primitives) {
    if (known == signature) return primitive;
  }
  return nullptr;
}

std::string_view Runtime::next_input() {
  if (input_read_ == input_.size() && !input_has_ended_) {
    // A prompt should be on the screen before the program waits for its answer.
    out.flush();
    input_ = environment_.read();
    input_read_ = 0;
    input_has_ended_ = input_.empty();
  }
  return input_.empty() ? "" : std::string_view(input_).substr(input_read_++, 1);
}

void Runtime::print_error(std::string_view text) {
  out.flush();
  environment_.err(text);
}

}  // namespace tigc::ir
