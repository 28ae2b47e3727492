#include "driver/helps/helps.hpp"

#include <algorithm>

namespace tigc {

void offer_helps(Compilation& compilation, const Settings& settings) {
  std::vector<Diagnostic>& all = compilation.diagnostics.all();
  if (all.empty()) return;
  if (!settings.suggests_options || compilation.diagnostics.count(Phase::Limit) > 0) {
    for (Diagnostic& each : all) each.helps.clear();
    return;
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.begin < b.span.begin; });
  const auto first =
      std::find_if(all.begin(), all.end(), [](const Diagnostic& each) { return each.is_error(); });
  Trials trials(compilation, settings);
  for (auto each = all.begin(); each != all.end(); ++each) {
    const bool is_mended = keep_best_edit(compilation, *each, trials);
    if (each != first || is_mended || settings.stop_after != Stage::Check || settings.is_judgement) continue;
    if (std::string option = accepting_option(compilation, *first, trials); !option.empty()) {
      first->help(std::move(option), {});
    }
  }
}

}  // namespace tigc
