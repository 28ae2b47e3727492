#include "helpers/json.hpp"

#include <rapidjson/schema.h>
#include <rapidjson/stringbuffer.h>

#include <algorithm>
#include <stdexcept>

namespace tigc::testing {

rapidjson::Document parse_json(const std::string& text) {
  rapidjson::Document document;
  if (document.Parse<rapidjson::kParseValidateEncodingFlag>(text.data(), text.size()).HasParseError()) {
    throw std::runtime_error("not JSON: " + text);
  }
  return document;
}

std::string schema_fault(const std::string& schema, const std::string& json) {
  const rapidjson::SchemaDocument compiled(parse_json(schema));
  rapidjson::SchemaValidator validator(compiled);
  if (parse_json(json).Accept(validator)) return "";
  rapidjson::StringBuffer place;
  validator.GetInvalidDocumentPointer().StringifyUriFragment(place);
  return place.GetString();
}

bool includes(const rapidjson::Value& newer, const rapidjson::Value& older) {
  if (older.IsArray() && newer.IsArray()) {
    return std::equal(newer.Begin(), newer.End(), older.Begin(), older.End(), includes);
  }
  if (!older.IsObject() || !newer.IsObject()) return newer == older;
  for (const auto& member : older.GetObject()) {
    if (!newer.HasMember(member.name) || !includes(newer[member.name], member.value)) return false;
  }
  return true;
}

}  // namespace tigc::testing
