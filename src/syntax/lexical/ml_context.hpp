#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tigc {

/// What ML's scanner must remember, or look ahead for, to choose a token.
class MlContext {
 public:
  void open(bool is_parenthesis) { brackets_ += is_parenthesis ? '(' : '['; }
  void close() {
    if (!brackets_.empty()) brackets_.pop_back();
  }
  bool is_in_parentheses() const { return brackets_.ends_with('('); }

  /// Whether the word `type`, with this text after it, starts `type T n`. Once it has been a name, it stays
  /// one.
  bool starts_constructor(std::string_view rest);

  /// The length of the string that `rest` starts with, in a comment that is `depth` deep. If the comment
  /// would then never end, the quote starts no string, and the length is 1.
  size_t string_length(std::string_view rest, size_t depth);

 private:
  std::string brackets_;
  bool type_is_name_ = false;
  const char* sound_until_ = nullptr;  ///< The end of the last comment whose strings all close.
  size_t unsound_comments_ = 0;
};

/// Whether a text starts with a type variable, after any blanks.
bool starts_type_variable(std::string_view rest);

}  // namespace tigc
