#pragma once

#include <concepts>
#include <string_view>

#include "support/output.hpp"

namespace tigc {

/// Writes JSON to an Output. Any bytes give valid JSON: those that are not UTF-8 become U+FFFD.
/// RapidJSON writes a byte at a time, so it is left only the escapes and the fractions.
class JsonWriter {
 public:
  /// With `follows_item`, it goes on with an array that another writer has begun.
  explicit JsonWriter(Output& out, bool follows_item = false) : out_(out), needs_comma_(follows_item) {}

  void begin_object() { open('{'); }
  void end_object() { close('}'); }
  void begin_array() { open('['); }
  void end_array() { close(']'); }
  /// An object on a line of its own.
  void begin_row() { open('\n'), out_ << '{'; }

  JsonWriter& key(std::string_view name) {
    value(name);
    out_ << ':';
    needs_comma_ = false;
    return *this;
  }

  /// A key that is known to need no escape.
  [[gnu::always_inline]] JsonWriter& plain_key(std::string_view name) {
    out_.write_parts(needs_comma_ ? ",\"" : "\"", name, "\":");
    needs_comma_ = false;
    return *this;
  }

  void null() { next_item() << "null"; }
  void value(double number);
  void value(std::string_view text);
  /// The same, for a text that is known to need no escape.
  void plain_value(std::string_view text) { next_item().write_parts("\"", text, "\""); }

  template <std::integral Number>
  [[gnu::always_inline]] void value(Number number) {
    if constexpr (std::same_as<Number, bool>) {
      next_item() << (number ? "true" : "false");
    } else {
      next_item() << number;
    }
  }

  /// The name is one of ours, and needs no escape.
  template <class Value>
  [[gnu::always_inline]] void member(std::string_view name, const Value& content) {
    plain_key(name).value(content);
  }

 private:
  [[gnu::always_inline]] Output& next_item() {
    if (needs_comma_) out_ << ',';
    needs_comma_ = true;
    return out_;
  }
  void open(char bracket) { next_item() << bracket, needs_comma_ = false; }
  void close(char bracket) { out_ << bracket, needs_comma_ = true; }

  Output& out_;
  bool needs_comma_;
};

}  // namespace tigc
