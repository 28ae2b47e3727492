#pragma once

#include <cstdint>

#include "source/names.hpp"

namespace tigc {

enum class NodeId : uint32_t { none };    ///< `none` stands for a part that was left out.
enum class NodeList : uint32_t { none };  ///< `none` is the empty list.
enum class SymbolId : uint32_t { none };  ///< One declared name.
enum class StringId : uint32_t { none };  ///< The value of a string literal.

}  // namespace tigc
