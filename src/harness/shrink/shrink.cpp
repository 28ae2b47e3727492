#include "harness/shrink/shrink.hpp"

#include <algorithm>
#include <unordered_set>

#include "harness/shrink/edits.hpp"

namespace tigc::shrink {
namespace {

class Shrinker {
 public:
  Shrinker(const Compiler& compiler, const std::string& name, const std::string& text,
           const std::function<bool(const Compilation&)>& is_wanted, const std::function<bool()>& must_stop)
      : compiler_(compiler),
        name_(name),
        is_wanted_(is_wanted),
        must_stop_(must_stop),
        best_(compiler.compile_text(name, text)) {}

  std::string smallest() {
    // Tokens come last: there are many, and cutting them mostly makes syntax errors.
    while (pass(tree_edits) || pass(token_edits)) continue;
    pass(layout_edits);
    return std::string(best_->main_file->text());
  }

 private:
  /// After an edit is kept, the list is made anew, and the pass goes on with edits of the same size.
  bool pass(std::vector<Edit> (*edits_of)(const Compilation&)) {
    bool has_shrunk = false;
    for (size_t largest = SIZE_MAX; true; has_shrunk = true) {
      std::vector<Edit> edits = edits_of(*best_);
      std::erase_if(edits, [&](const Edit& edit) { return edit.saving == 0 || edit.saving > largest; });
      std::ranges::stable_sort(edits, std::greater(), &Edit::saving);
      const auto kept =
          std::ranges::find_if(edits, [&](const Edit& edit) { return must_stop_() || keeps(edit); });
      if (must_stop_()) return false;
      if (kept == edits.end()) return has_shrunk;
      largest = kept->saving;
    }
  }

  bool keeps(const Edit& edit) {
    const std::string text = edit.applied_to(*best_->main_file);
    if (!tried_.insert(std::hash<std::string>{}(text)).second) return false;
    std::unique_ptr<Compilation> candidate = compiler_.compile_text(name_, text);
    if (candidate->main_file == nullptr || !is_wanted_(*candidate)) return false;
    best_ = std::move(candidate);
    return true;
  }

  const Compiler& compiler_;
  const std::string& name_;
  const std::function<bool(const Compilation&)>& is_wanted_;
  const std::function<bool()>& must_stop_;
  std::unique_ptr<Compilation> best_;
  std::unordered_set<size_t> tried_;
};

}  // namespace

std::string shrink(const Compiler& compiler, const std::string& name, const std::string& text,
                   const std::function<bool(const Compilation&)>& is_wanted,
                   const std::function<bool()>& must_stop) {
  return Shrinker(compiler, name, text, is_wanted, must_stop).smallest();
}

}  // namespace tigc::shrink
