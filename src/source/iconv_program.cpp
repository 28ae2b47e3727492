#include "source/iconv_program.hpp"

#include <algorithm>
#include <charconv>

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#include <sys/auxv.h>
#endif

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/tool.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

ToolResult run_iconv(const std::string& encoding, std::string_view input) {
  if (std::optional<ToolResult> result = run_tool({"iconv", "-f", encoding, "-t", "UTF-8"}, input)) {
    return *result;
  }
  throw UsageError(format(
      "this tigc is linked statically, so it reads {} with the program `iconv`, which it cannot run here; "
      "install that, or save the file as UTF-8",
      quoted(encoding)));
}

}  // namespace

#ifdef __GLIBC__
/// That is the address of the dynamic loader.
bool is_linked_statically() { return getauxval(AT_BASE) == 0; }

bool can_call_iconv() {
  static const bool can = [] {
    if (!is_linked_statically()) return true;
    const std::optional<ToolResult> version = run_tool({"iconv", "--version"});
    return version && version->out.find(format(") {}\n", gnu_get_libc_version())) != std::string::npos;
  }();
  return can;
}
#else
bool is_linked_statically() { return false; }
bool can_call_iconv() { return true; }
#endif

bool IconvProgram::knows_encoding() const { return run_iconv(encoding_, "").has_succeeded; }

bool IconvProgram::convert_some(std::string_view& input, Bytes& text) {
  if (input.empty() || failures_left_ == 0) return input.empty();
  const ToolResult result = run_iconv(encoding_, input);
  text.insert(text.end(), result.out.begin(), result.out.end());
  if (result.has_succeeded) {
    input = {};
    return true;
  }
  --failures_left_;
  constexpr std::string_view before_place = "at position ";
  size_t place = input.size() - 1;
  if (const size_t at = result.err.find(before_place); at != std::string::npos) {
    std::from_chars(result.err.data() + at + before_place.size(), result.err.data() + result.err.size(),
                    place);
  } else if (result.err.find("ncomplete") == std::string::npos) {
    throw UsageError(format("`iconv` cannot read this text as {}", quoted(encoding_)));
  }
  input.remove_prefix(std::min(place, input.size() - 1));
  return false;
}

}  // namespace tigc
