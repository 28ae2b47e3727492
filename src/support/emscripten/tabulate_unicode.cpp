// Runs during the build. Prints each run of code points that agree in category and width, for utf8proc.cpp.

#include <utf8proc.h>

#include <cstdio>
#include <utility>

int main() {
  constexpr int last_code = 0x10FFFF;
  std::pair<int, int> previous{-1, -1};
  for (int code = 0; code <= last_code; ++code) {
    const std::pair<int, int> facts{utf8proc_category(code), utf8proc_charwidth(code)};
    if (facts != previous) std::printf("{%d, %d, %d},\n", code, facts.first, facts.second);
    previous = facts;
  }
}
