#include "lsp/json.hpp"

#include <algorithm>
#include <charconv>

#include "support/format.hpp"

namespace tigc::lsp {
namespace {

/// An editor may hold half of a UTF-16 pair. RapidJSON would refuse the message, and the change would be
/// lost.
void replace_lone_surrogates(std::string& text) {
  constexpr size_t size = std::string_view("\\uD800").size();
  const auto half_at = [&](size_t at) {
    unsigned unit = 0;
    if (at + size <= text.size() && text[at] == '\\' && text[at + 1] == 'u') {
      std::from_chars(&text[at + 2], &text[at + size], unit, 16);
    }
    return unit & 0xFC00U;
  };
  for (size_t at = text.find("\\u"); at != std::string::npos; at = text.find("\\u", at + 2)) {
    const size_t backslashes = at - text.find_last_not_of('\\', at);
    if (backslashes % 2 == 0) continue;
    if (half_at(at) == 0xD800 && half_at(at + size) == 0xDC00) {
      at += size;
    } else if (half_at(at) == 0xD800 || half_at(at) == 0xDC00) {
      text.replace(at, size, "\\uFFFD");
    }
  }
}

}  // namespace

struct Json::Message {
  std::string text;
  rapidjson::Document document;
};

Json Json::parse(std::string text) {
  if (text.find('\0') != std::string::npos) {
    throw Refusal(Refusal::ParseError, "the message holds a zero byte");
  }
  auto message = std::make_shared<Message>();
  message->text = std::move(text);
  replace_lone_surrogates(message->text);
  if (message->document.ParseInsitu<rapidjson::kParseIterativeFlag>(message->text.data()).HasParseError()) {
    throw Refusal(Refusal::ParseError,
                  format("bad JSON at byte {}: {}", message->document.GetErrorOffset(),
                         rapidjson::GetParseError_En(message->document.GetParseError())));
  }
  return {message, &message->document, "message"};
}

Json Json::operator[](const char* name) const {
  if (value_ == nullptr || !value_->IsObject()) return {message_, nullptr, name};
  const auto member = value_->FindMember(name);
  return {message_, member - value_->MemberEnd() == 0 ? nullptr : &member->value, name};
}

std::vector<Json> Json::items() const {
  std::vector<Json> all;
  if (value_ == nullptr || !value_->IsArray()) return all;
  for (rapidjson::SizeType index = 0; index < value_->Size(); ++index) {
    all.push_back({message_, &(*value_)[index], name_});
  }
  return all;
}

bool Json::has_item(std::string_view text) const {
  return std::ranges::any_of(items(),
                             [&](const Json& item) { return item.is_text() && item.text() == text; });
}

std::string_view Json::text() const {
  if (!is_text()) throw Refusal(Refusal::InvalidParams, format("`{}` must be a string", name_));
  return {value_->GetString(), value_->GetStringLength()};
}

int64_t Json::integer() const {
  if (!is_integer()) throw Refusal(Refusal::InvalidParams, format("`{}` must be an integer", name_));
  return value_->GetInt64();
}

size_t Json::count() const {
  if (integer() < 0) throw Refusal(Refusal::InvalidParams, format("`{}` cannot be negative", name_));
  return static_cast<size_t>(integer());
}

}  // namespace tigc::lsp
