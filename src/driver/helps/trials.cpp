#include "driver/helps/trials.hpp"

#include "driver/phases.hpp"

namespace tigc {
namespace {

/// In bytes of source, or what takes as long.
constexpr size_t trial_budget = 4 << 20;

size_t cost_of(const Compilation& compilation) {
  constexpr size_t fixed = 8 << 10;
  constexpr size_t per_type = 4;
  return fixed + compilation.sources.files().back()->span().end +
         per_type * index_of(compilation.annotations.types.next_id());
}

}  // namespace

Trials::Trials(const Compilation& original, Settings settings)
    : original_(original), settings_(std::move(settings)), cost_(cost_of(original)) {
  settings_.format = Format::None;
  settings_.suggests_options = false;
  settings_.ranks_blame = false;
  settings_.mends = false;
}

std::unique_ptr<Compilation> Trials::with_edits(const std::vector<TextEdit>& edits) {
  if (spent_ + cost_ > trial_budget) return nullptr;
  const SourceFile& file = original_.sources.file_at(edits.front().span.begin);
  return compile(original_.dialect, file, edited_text(file, edits));
}

std::unique_ptr<Compilation> Trials::in_dialect(Dialect dialect) {
  if (spent_ + cost_ > trial_budget) return nullptr;
  return compile(std::move(dialect), *original_.main_file, original_.main_file->text());
}

std::unique_ptr<Compilation> Trials::compile(Dialect dialect, const SourceFile& changed,
                                             std::string_view text) {
  auto trial = std::make_unique<Compilation>(std::move(dialect), Diagnostics::default_max_errors);
  Loader loader(*trial, settings_);
  const SourceFile& main = *original_.main_file;
  if (&changed != &main) {
    loader.substitute(changed.name(), text);
    text = main.text();
  }
  run_phases(*trial, settings_, loader, main.name(), {text.begin(), text.end()});
  cost_ = cost_of(*trial);
  spent_ += cost_;
  return trial;
}

std::string edited_text(const SourceFile& file, const std::vector<TextEdit>& edits) {
  std::string text;
  uint32_t copied = file.span().begin;
  for (const TextEdit& edit : edits) {
    text.append(file.text({copied, edit.span.begin})).append(edit.text);
    copied = edit.span.end;
  }
  return text.append(file.text({copied, file.span().end}));
}

}  // namespace tigc
