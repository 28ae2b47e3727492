#define FMT_HEADER_ONLY
#include "support/format.hpp"

#include <fmt/format.h>

#include <cmath>

#include "support/utf8.hpp"

namespace tigc {

std::string format_arguments(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string float_text(double number) {
  if (std::isnan(number)) return "nan";
  std::string text = format("{}", number);
  const bool is_whole = std::isfinite(number) && text.find('.') == std::string::npos;
  return is_whole ? text.insert(std::min(text.find('e'), text.size()), ".0") : text;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string listed(const std::vector<std::string>& parts, std::string_view conjunction) {
  if (parts.size() < 2) return join(parts, "");
  return format("{} {} {}", join({parts.begin(), parts.end() - 1}, ", "), conjunction, parts.back());
}

std::string counted(size_t count, std::string_view noun) {
  return format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string Quoter::operator()(std::string_view text) const {
  constexpr size_t longest = 60;
  return "`" + printable(shortened(text, longest)) + "`";
}

}  // namespace tigc
