#include "support/output.hpp"

#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

TEST(Output, WritesNumbersAsTheStandardLibraryDoes) {
  std::vector<int64_t> numbers = {-1, INT64_MIN, INT64_MAX, 99'999'999, 100'000'000};
  // Each half of eight digits takes every value.
  for (int64_t half = 0; half < 10'000; ++half) {
    numbers.insert(numbers.end(), {half, half * 10'000 + 9'999 - half});
  }
  for (const int64_t number : numbers) {
    ASSERT_EQ(captured([&](Output& out) { out << number; }), std::to_string(number));
  }
}

}  // namespace
}  // namespace tigc::testing
