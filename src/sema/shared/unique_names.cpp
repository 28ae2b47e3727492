#include <charconv>
#include <unordered_set>

#include "sema/analyse.hpp"

namespace tigc {
namespace {

class Renamer {
 public:
  explicit Renamer(Compilation& compilation)
      : tree_(compilation.tree), symbols_(compilation.annotations.symbols), main_(tree_.names.find("_main")) {
    counts_.extend_to(tree_.names.next_id());
  }

  void run() {
    for (const SymbolId symbol : tree_.symbols()) {
      if (keeps_name(symbol) && tree_[symbol].kind != NodeKind::Parameter) reserve(tree_.name_of(symbol));
    }
    for (const SymbolId symbol : tree_.symbols()) {
      if (!keeps_name(symbol)) symbols_[symbol].number = next_number(tree_[symbol].name);
    }
  }

 private:
  bool keeps_name(SymbolId symbol) const {
    return !tree_.is_in_program(symbol) || tree_[symbol].name == main_ || tree_[symbol].is_primitive ||
           tree_[symbol].kind == NodeKind::ClassDec;
  }

  /// A kept name such as `x_2` takes that number away from `x`.
  void reserve(std::string_view name) {
    const size_t bar = name.rfind('_');
    if (bar == std::string_view::npos || name.substr(bar).starts_with("_0")) return;
    uint32_t number = 0;
    const auto [end, error] = std::from_chars(name.data() + bar + 1, name.data() + name.size(), number);
    if (error != std::errc{} || end != name.data() + name.size()) return;
    taken_.insert(pair_key(tree_.names.find(name.substr(0, bar)), number));
  }

  uint32_t next_number(NameId name) {
    uint32_t& count = counts_[name];
    ++count;
    while (!taken_.empty() && taken_.contains(pair_key(name, count))) ++count;
    return count;
  }

  const Tree& tree_;
  Table<SymbolId, SymbolFacts>& symbols_;
  NameId main_;
  Table<NameId, uint32_t> counts_;
  std::unordered_set<uint64_t> taken_;
};

}  // namespace

void rename(Compilation& compilation) { Renamer(compilation).run(); }

}  // namespace tigc
