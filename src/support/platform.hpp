#pragma once

namespace tigc {

/// In a browser there are no threads, and the stack and the memory are small.
#ifdef __EMSCRIPTEN__
constexpr bool is_in_browser = true;
#else
constexpr bool is_in_browser = false;
#endif

/// What two cores write must lie this far apart, or each slows the other.
constexpr unsigned cache_line = 64;

}  // namespace tigc
