#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "support/json_writer.hpp"
#include "support/rapidjson.hpp"

namespace tigc::lsp {

/// Ends a request with one of the protocol's error codes.
struct Refusal : std::runtime_error {
  enum Code : int {
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
    RequestFailed = -32803,
  };
  Refusal(Code reason, const std::string& message) : std::runtime_error(message), code(reason) {}
  Code code;
};

/// A part of a message. One that is absent is null. Asking for the wrong type throws a Refusal.
class Json {
 public:
  /// Throws a Refusal.
  static Json parse(std::string text);

  Json operator[](const char* name) const;
  /// None, unless it is an array.
  std::vector<Json> items() const;
  bool has_item(std::string_view text) const;

  bool has(const char* name) const { return (*this)[name].value_ != nullptr; }
  bool is_null() const { return value_ == nullptr || value_->IsNull(); }
  bool is_true() const { return value_ != nullptr && value_->IsTrue(); }
  bool is_text() const { return value_ != nullptr && value_->IsString(); }
  bool is_integer() const { return value_ != nullptr && value_->IsInt64(); }

  std::string_view text() const;
  int64_t integer() const;
  size_t count() const;

 private:
  struct Message;
  Json(std::shared_ptr<Message> message, const rapidjson::Value* value, const char* name)
      : message_(std::move(message)), value_(value), name_(name) {}

  std::shared_ptr<Message> message_;
  const rapidjson::Value* value_;
  const char* name_;
};

/// A JsonWriter whose calls nest as the JSON does.
class Writer : public JsonWriter {
 public:
  using JsonWriter::JsonWriter;

  Writer& key(std::string_view name) { return JsonWriter::key(name), *this; }

  template <class Members>
  void object(const Members& members) {
    begin_object(), members(), end_object();
  }

  template <class Items, class Write>
  void array(const Items& items, const Write& write) {
    begin_array();
    for (const auto& item : items) write(item);
    end_array();
  }

  template <class Items = std::initializer_list<std::string_view>>
  void values(const Items& items) {
    array(items, [&](const auto& item) { value(item); });
  }
};

}  // namespace tigc::lsp
