#pragma once

#include <rapidjson/document.h>

#include <string>

namespace tigc::testing {

/// Throws if the text is not JSON in valid UTF-8.
rapidjson::Document parse_json(const std::string& text);

/// Where the JSON does not fit the schema, or "".
std::string schema_fault(const std::string& schema, const std::string& json);

/// Whether `newer` has all that `older` has. Its objects may have more members.
bool includes(const rapidjson::Value& newer, const rapidjson::Value& older);

}  // namespace tigc::testing
