#include "harness/shrink/edits.hpp"

#include <algorithm>

namespace tigc::shrink {

Edit::Edit(std::vector<Cut> cuts) {
  std::ranges::stable_sort(cuts, {}, [](const Cut& cut) { return cut.span.begin; });
  size_t added = 0;
  for (const Cut& cut : cuts) {
    if (cut.span.end < cut.span.begin || (!cuts_.empty() && cut.span.begin < cuts_.back().span.end)) continue;
    cuts_.push_back(cut);
    saving += cut.span.end - cut.span.begin;
    added += cut.filling.size();
  }
  saving -= std::min(saving, added);
}

std::string Edit::applied_to(const SourceFile& file) const {
  std::string text;
  uint32_t copied = file.span().begin;
  for (const Cut& cut : cuts_) {
    text.append(file.text({copied, cut.span.begin})).append(cut.filling);
    copied = cut.span.end;
  }
  return text.append(file.text({copied, file.span().end}));
}

}  // namespace tigc::shrink
