#include "syntax/token_feed.hpp"

#include "support/parallel.hpp"

namespace tigc {
namespace {

/// The scanner owns the tree's names and strings, unless an import or a method's `self` makes the parser add
/// some.
bool may_scan_ahead(const ParseJob& job) {
  const std::string_view text = job.file.text();
  return text.size() >= worth_a_thread && !job.dialect.objects &&
         (!job.dialect.imports || text.find("import") == std::string_view::npos) && available_cores() > 1;
}

}  // namespace

struct alignas(cache_line) TokenFeed::Scan {
  explicit Scan(const ParseJob& outer)
      : is_ahead(may_scan_ahead(outer)),
        diagnostics(outer.diagnostics),
        own_diagnostics(outer.diagnostics.max_errors()),
        job{outer.file, outer.role, outer.dialect, outer.tree, is_ahead ? own_diagnostics : diagnostics},
        lexer(job),
        scanner(scanner_of(job.dialect.language)),
        handle(scanner.open(lexer), scanner.close),
        batch_size(is_ahead ? 8192 : 256),
        tokens(batch_size * (is_ahead ? ReadAhead::slots : 1)) {
    if (is_ahead) ahead.emplace([this](size_t slot) { return fill(slot).back().kind != end_of_file; });
  }

  std::span<const ScannedToken> fill(size_t slot) {
    const std::span<ScannedToken> room(tokens.data() + slot * batch_size, batch_size);
    return batches[slot] = room.first(scanner.scan(room, handle.get()));
  }

  bool is_ahead;
  Diagnostics& diagnostics;
  Diagnostics own_diagnostics;
  ParseJob job;
  Lexer lexer;
  const Scanner& scanner;
  std::unique_ptr<void, int (*)(void*)> handle;
  size_t batch_size;
  BigVector<ScannedToken> tokens;
  std::array<std::span<const ScannedToken>, ReadAhead::slots> batches;
  std::optional<ReadAhead> ahead;  ///< Last, so that its thread ends first.
};

TokenFeed::TokenFeed(const ParseJob& job) : scan_(std::make_unique<Scan>(job)) {}
TokenFeed::TokenFeed(std::span<const ScannedToken> tokens)
    : next_(tokens.data()), end_(next_ + tokens.size()) {}
TokenFeed::~TokenFeed() = default;

std::span<const ScannedToken> TokenFeed::refill() {
  const std::span<const ScannedToken> batch =
      scan_->ahead ? scan_->batches[scan_->ahead->next()] : scan_->fill(0);
  next_ = batch.data();
  end_ = next_ + batch.size();
  return batch;
}

const Lexer& TokenFeed::finish() {
  while (end_ == nullptr || end_[-1].kind != end_of_file) refill();
  if (scan_->ahead) {
    scan_->ahead.reset();
    scan_->diagnostics.absorb(std::move(scan_->own_diagnostics));
  }
  return scan_->lexer;
}

}  // namespace tigc
