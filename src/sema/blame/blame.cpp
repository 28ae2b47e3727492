#include "sema/blame/blame.hpp"

#include <algorithm>

#include "sema/blame/ranking.hpp"
#include "sema/blame/report.hpp"
#include "sema/blame/search.hpp"
#include "sema/blame/signals.hpp"

namespace tigc {
namespace blame {
namespace {

/// Whether an error says that two parts of the program disagree, so that either may be wrong.
bool is_conflict(const Compilation& compilation, const Diagnostic& error) {
  if (!compilation.main_file->span().contains(error.span)) return false;
  switch (error.code) {
    case Code::TypeMismatch:
    case Code::BranchMismatch:
    case Code::InfiniteType:
    case Code::MissingInstance: return true;
    case Code::NotAFunction:
    case Code::ArgumentCount: return compilation.dialect.language != Language::Tiger;
    default: return false;
  }
}

}  // namespace

void for_each_inquiry(Compilation& compilation, const std::function<void(Inquiry&, Laboratory&)>& each) {
  const Diagnostics& found = compilation.diagnostics;
  if (compilation.dialect.inference == Inference::None || found.count(Phase::Limit) > 0 ||
      std::ranges::none_of(found.all(),
                           [&](const Diagnostic& error) { return is_conflict(compilation, error); })) {
    return;
  }
  Laboratory laboratory(compilation);
  for (Diagnostic& error : laboratory.errors()) {
    if (!is_conflict(compilation, error)) continue;
    Inquiry inquiry{error};
    if (!find_suspects(inquiry, laboratory)) return;
    gather_signals(inquiry, laboratory);
    if (!inquiry.suspects.empty()) each(inquiry, laboratory);
  }
}

}  // namespace blame

void blame_type_errors(Compilation& compilation) {
  blame::for_each_inquiry(compilation, [](blame::Inquiry& inquiry, blame::Laboratory& laboratory) {
    blame::rank(inquiry.suspects);
    blame::report(inquiry, laboratory);
  });
}

}  // namespace tigc
