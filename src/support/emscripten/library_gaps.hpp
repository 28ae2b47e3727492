#pragma once

// Every unit of a build for WebAssembly starts with this file. It supplies what tigc uses of C++20 and POSIX,
// and the libraries of emscripten 3.1.6 lack, so that the rest of the source need not know.
#pragma clang system_header

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <compare>
#include <cstdlib>
#include <functional>
#include <string>
#include <vector>

#ifndef ALLPERMS
#define ALLPERMS 07777
#define DEFFILEMODE 0666
#endif

#if _LIBCPP_VERSION < 14000
namespace std {

template <class To, class From>
constexpr To bit_cast(const From& from) {
  return __builtin_bit_cast(To, from);
}

/// For a text that starts with a digit. A number that rounds to zero or to infinity is out of range.
inline from_chars_result from_chars(const char* first, const char* last, double& value,
                                    chars_format notation = chars_format::general) {
  const string prefix = notation == chars_format::hex ? "0x" : "";
  const string text = prefix + string(first, last);
  char* end = nullptr;
  errno = 0;
  const double number = strtod(text.c_str(), &end);
  if (end <= text.c_str() + prefix.size()) return {first, errc::invalid_argument};
  const char* stop = first + (end - text.c_str() - prefix.size());
  if (errno == ERANGE && (number == 0 || isinf(number))) return {stop, errc::result_out_of_range};
  value = number;
  return {stop, errc{}};
}

}  // namespace std
#endif

#if _LIBCPP_VERSION < 15000
namespace std::ranges {

#define TIGC_OVER_RANGE(algorithm)                                      \
  template <class Range, class... Rest>                                 \
  constexpr auto algorithm(Range&& range, Rest&&... rest) {             \
    return std::algorithm(std::begin(range), std::end(range), rest...); \
  }
TIGC_OVER_RANGE(all_of)
TIGC_OVER_RANGE(any_of)
TIGC_OVER_RANGE(binary_search)
TIGC_OVER_RANGE(copy_if)
TIGC_OVER_RANGE(count)
TIGC_OVER_RANGE(count_if)
TIGC_OVER_RANGE(fill)
TIGC_OVER_RANGE(find)
TIGC_OVER_RANGE(find_if)
TIGC_OVER_RANGE(none_of)
TIGC_OVER_RANGE(partition_point)
TIGC_OVER_RANGE(reverse)
TIGC_OVER_RANGE(transform)
#undef TIGC_OVER_RANGE

#define TIGC_SORT_RANGE(algorithm)                                                         \
  template <class Range, class Order = std::less<>, class Key = identity>                  \
  void algorithm(Range&& range, Order order = {}, Key key = {}) {                          \
    std::algorithm(std::begin(range), std::end(range), [&](const auto& a, const auto& b) { \
      return order(std::invoke(key, a), std::invoke(key, b));                              \
    });                                                                                    \
  }
TIGC_SORT_RANGE(sort)
TIGC_SORT_RANGE(stable_sort)
#undef TIGC_SORT_RANGE

template <class Range, class Value, class Order = std::less<>, class Key = identity>
constexpr auto lower_bound(Range&& range, const Value& value, Order order = {}, Key key = {}) {
  return partition_point(range, [&](const auto& item) { return order(std::invoke(key, item), value); });
}

template <class Range, class Value, class Order = std::less<>, class Key = identity>
constexpr auto upper_bound(Range&& range, const Value& value, Order order = {}, Key key = {}) {
  return partition_point(range, [&](const auto& item) { return !order(value, std::invoke(key, item)); });
}

template <class Range, class Out>
constexpr auto copy(Range&& range, Out out) {
  struct Ends {
    Out out;
  };
  return Ends{std::copy(std::begin(range), std::end(range), out)};
}

template <class Left, class Right, class Same = std::equal_to<>>
constexpr bool equal(Left&& left, Right&& right, Same same = {}) {
  return std::equal(std::begin(left), std::end(left), std::begin(right), std::end(right), same);
}

}  // namespace std::ranges
#endif

#if _LIBCPP_VERSION < 17000
namespace std {

template <class Item>
strong_ordering operator<=>(const vector<Item>& a, const vector<Item>& b) {
  const auto [left, right] = mismatch(a.begin(), a.end(), b.begin(), b.end());
  return left != a.end() && right != b.end() ? *left <=> *right : a.size() <=> b.size();
}

}  // namespace std
#endif
