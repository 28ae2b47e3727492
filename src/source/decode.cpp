#include "source/decode.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <optional>
#include <string_view>

#include "source/iconv_program.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/platform.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

using namespace std::string_view_literals;

std::string_view view(const Bytes& bytes) { return {bytes.data(), bytes.size()}; }

class Converter {
 public:
  explicit Converter(const std::string& encoding) {
    if (can_call_iconv()) {
      iconv_t handle = iconv_open("UTF-8", encoding.c_str());
      if (reinterpret_cast<intptr_t>(handle) != -1) handle_ = handle;
    }
    // A static program may also look for the system's encodings in the wrong folder.
    if (!is_in_browser && !handle_ && is_linked_statically() && IconvProgram(encoding).knows_encoding()) {
      program_.emplace(encoding);
    }
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (handle_) iconv_close(*handle_);
  }

  bool is_open() const { return handle_ || program_; }
  bool met_bad_bytes() const { return met_bad_bytes_; }

  Bytes convert(std::string_view input) {
    Bytes text;
    const size_t unit = unit_size();
    met_bad_bytes_ = false;
    while (!convert_some(input, text)) {
      met_bad_bytes_ = true;
      text.push_back(unit == 1 ? input.front() : '\xFF');
      input.remove_prefix(std::min(unit, input.size()));
    }
    return text;
  }

 private:
  /// Converts up to the end of the input (true) or to a bad byte (false).
  bool convert_some(std::string_view& input, Bytes& text) {
    if (!is_in_browser && program_) return program_->convert_some(input, text);
    std::array<char, 4096> chunk;  // NOLINT(cppcoreguidelines-pro-type-member-init): iconv fills it.
    while (true) {
      char* from = const_cast<char*>(input.data());
      size_t left = input.size();
      char* to = chunk.data();
      size_t room = chunk.size();
      // With no input, iconv gives up the character that it holds back, and starts afresh.
      const bool finishing = input.empty();
      const bool stuck =
          iconv(*handle_, finishing ? nullptr : &from, &left, &to, &room) == size_t(-1) && errno != E2BIG;
      text.insert(text.end(), chunk.data(), to);
      input.remove_prefix(input.size() - left);
      if (finishing || stuck) return finishing;
    }
  }

  /// How many zero bytes make a character: 2 in UTF-16, 4 in UTF-32.
  size_t unit_size() {
    for (const size_t size : {1U, 2U, 4U}) {
      std::string_view zeros = "\0\0\0\0"sv.substr(0, size);
      Bytes ignored;
      if (convert_some(zeros, ignored)) return size;
    }
    return 1;
  }

  std::optional<iconv_t> handle_;
  std::optional<IconvProgram> program_;
  bool met_bad_bytes_ = false;
};

struct Mark {
  std::string_view bytes;
  const char* encoding;
};
constexpr std::array<Mark, 4> wide_marks = {{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                             {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                             {"\xFF\xFE"sv, "UTF-16LE"},
                                             {"\xFE\xFF"sv, "UTF-16BE"}}};
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// A program starts with ASCII or a lambda, so its first bytes show how wide a character is.
const char* guess_wide_encoding(std::string_view bytes) {
  const auto starts_program = [](char low, char high) {
    return (low != 0 && high == 0) || (low == '\xBB' && high == '\x03');
  };
  if (bytes.size() >= 4 && bytes.size() % 4 == 0) {
    if (starts_program(bytes[0], bytes[1]) && bytes.substr(2, 2) == "\0\0"sv) return "UTF-32LE";
    if (starts_program(bytes[3], bytes[2]) && bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  }
  if (bytes.size() >= 2 && bytes.size() % 2 == 0) {
    if (starts_program(bytes[0], bytes[1])) return "UTF-16LE";
    if (starts_program(bytes[1], bytes[0])) return "UTF-16BE";
  }
  return nullptr;
}

void replace_with_byte(Bytes& text, std::string_view character, char byte) {
  size_t kept = 0;
  for (size_t at = 0; at < text.size(); ++kept) {
    const bool found = view(text).substr(at).starts_with(character);
    text[kept] = found ? byte : text[at];
    at += found ? character.size() : 1;
  }
  text.resize(kept);
}

Bytes convert_from(const std::string& encoding, std::string_view bytes) {
  Converter converter(encoding);
  if (!converter.is_open()) throw UsageError(format("iconv does not know the encoding {}", quoted(encoding)));
  Bytes text = converter.convert(bytes);
  // Shift_JIS and Johab draw these two bytes as other signs, but programs mean the ASCII ones.
  if (view(converter.convert("\\")) == "¥") replace_with_byte(text, "¥", '\\');
  if (view(converter.convert("\\")) == "₩") replace_with_byte(text, "₩", '\\');
  if (view(converter.convert("~")) == "‾") replace_with_byte(text, "‾", '~');
  return text;
}

Bytes to_utf8(Bytes bytes, const std::string& encoding) {
  if (view(bytes).starts_with(utf8_mark)) return bytes;
  for (const Mark& mark : wide_marks) {
    if (view(bytes).starts_with(mark.bytes)) return convert_from(mark.encoding, view(bytes));
  }
  if (!encoding.empty()) return convert_from(encoding, view(bytes));
  if (const char* guess = guess_wide_encoding(view(bytes))) {
    Converter converter(guess);
    if (!converter.is_open()) return bytes;
    Bytes text = converter.convert(view(bytes));
    if (!converter.met_bad_bytes()) return text;
  }
  return bytes;
}

void unify_line_ends(Bytes& text, bool lf_cr_is_one) {
  if (view(text).find('\r') == std::string_view::npos) return;
  size_t kept = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    const char next = at + 1 < text.size() ? text[at + 1] : '\0';
    if ((byte == '\r' && next == '\n') || (lf_cr_is_one && byte == '\n' && next == '\r')) ++at;
    text[kept++] = byte == '\r' ? '\n' : byte;
  }
  text.resize(kept);
}

}  // namespace

bool is_known_encoding(const std::string& name) { return Converter(name).is_open(); }

Bytes decode(Bytes bytes, const Decoding& decoding) {
  Bytes text = to_utf8(std::move(bytes), decoding.encoding);
  if (view(text).starts_with(utf8_mark)) text.erase(text.begin(), text.begin() + utf8_mark.size());
  unify_line_ends(text, decoding.lf_cr_is_one_line_end);
  // An editor that ends every file with a line end puts it after the Ctrl-Z.
  if (view(text).ends_with("\x1A\n")) text.pop_back();
  while (view(text).ends_with('\x1A')) text.pop_back();
  return text;
}

bool is_misread(const Bytes& saved, const Decoding& decoding) {
  const Bytes named = decode(saved, decoding);
  const std::string_view text(named.data(), named.size());
  if (!is_utf8(text) || text.find('\0') != std::string_view::npos) return true;
  // Hardly any text is UTF-8 by chance, and no program is without a blank or a bracket.
  const Bytes guessed = decode(saved, {"", decoding.lf_cr_is_one_line_end});
  return guessed != named &&
         (is_utf8({guessed.data(), guessed.size()}) || text.find_first_of(" (\n") == std::string_view::npos);
}

}  // namespace tigc
