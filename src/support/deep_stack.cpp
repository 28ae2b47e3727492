#include "support/deep_stack.hpp"

#include <pthread.h>

#include <exception>
#include <new>

#include "support/platform.hpp"

namespace tigc {
namespace {

#if defined(__OPTIMIZE__) && !defined(TIGC_SANITIZED)
constexpr size_t bytes_per_level = 2 << 10;
#else
constexpr size_t bytes_per_level = 12 << 10;
#endif
constexpr size_t spare_bytes = 1 << 20;

/// Up to here any stack will do, and everyday programs are spared the start of a thread.
constexpr size_t shallow = 48;

struct Job {
  const std::function<void()>& pass;
  std::exception_ptr failure;
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  try {
    job.pass();
  } catch (...) {
    job.failure = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void with_stack_for(size_t depth, const std::function<void()>& pass) {
  // A browser has one stack, which its lower limit on depth fits.
  if (is_in_browser || depth <= shallow) return pass();

  Job job{pass, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, spare_bytes + depth * bytes_per_level);
  pthread_t thread{};
  const int refused = pthread_create(&thread, &attributes, run_job, &job);
  pthread_attr_destroy(&attributes);
  if (refused != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace tigc
