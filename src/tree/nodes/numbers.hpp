#pragma once

#include <cstdint>

// The literals that need more than a word, which only some dialects have.
namespace tigc::node {

/// An integer past 32 bits.
struct WideInteger {
  int64_t value;
  void fields(auto& each) const { each("value", value); }
};

struct Float {
  double value;
  void fields(auto& each) const { each("value", value); }
};

}  // namespace tigc::node

#define TIGC_NUMBER_NODES(NODE)       \
  NODE(WideInteger, "integer", "Int") \
  NODE(Float, "float", "Float")
