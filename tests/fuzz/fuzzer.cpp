#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "fuzz/targets.hpp"

namespace {

/// With no such target, it lists those that there are.
const tigc::fuzz::Target& chosen_target() {
  const char* name = std::getenv("TIGC_FUZZ_TARGET");
  for (const tigc::fuzz::Target& target : tigc::fuzz::targets()) {
    if (name != nullptr && target.name == name) return target;
  }
  for (const tigc::fuzz::Target& target : tigc::fuzz::targets()) std::cout << target.name << '\n';
  std::exit(name == nullptr ? EXIT_SUCCESS : EXIT_FAILURE);
}

const tigc::fuzz::Target* target = nullptr;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer chooses the names.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  target = &chosen_target();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  target->take({reinterpret_cast<const char*>(data), size});
  return 0;
}
// NOLINTEND(readability-identifier-naming)
