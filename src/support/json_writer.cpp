#include "support/json_writer.hpp"

#include <algorithm>

#include "support/rapidjson.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

// NOLINTBEGIN(readability-identifier-naming): RapidJSON chooses these names.
struct JsonStream {
  using Ch = char;
  Output& out;

  void Put(char byte) { out << byte; }
  void Flush() {}
};
// NOLINTEND(readability-identifier-naming)

bool needs_no_escape(char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; }

}  // namespace

void JsonWriter::value(double number) {
  JsonStream stream{next_item()};
  rapidjson::Writer<JsonStream>(stream).Double(number);
}

void JsonWriter::value(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), needs_no_escape)) return plain_value(text);
  const std::string valid = valid_utf8(text);
  JsonStream stream{next_item()};
  rapidjson::Writer<JsonStream>(stream).String(valid.data(), static_cast<rapidjson::SizeType>(valid.size()));
}

}  // namespace tigc
