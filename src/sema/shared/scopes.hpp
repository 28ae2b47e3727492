#pragma once

#include <array>

#include "tree/tree.hpp"

namespace tigc {

/// The name spaces. Functions are in `Value` unless the dialect gives them their own.
enum class Space : uint8_t { Value, Function, Type, Class };

/// The environment: for each name, its latest binding. A look-up is an array index,
/// and leaving a scope undoes its declarations.
class Scopes {
 public:
  /// A point in the history of declarations.
  using Mark = uint32_t;

  struct Binding {
    SymbolId symbol = SymbolId::none;  ///< `none` also for a name that one group declared twice.
    Mark made_by = 0;                  ///< The mark just after its declaration; 0 if there is none.
  };

  explicit Scopes(const Tree& tree) : tree_(tree) {
    for (Table<NameId, Binding>& space : spaces_) space.extend_to(tree.names.next_id());
  }

  Binding find(Space space, NameId name) const { return spaces_[static_cast<size_t>(space)][name]; }

  Mark mark() const { return history_.size(); }

  void declare(Space space, SymbolId symbol) {
    Binding& binding = slot(space, symbol);
    history_.push_back({&binding, binding, symbol});
    binding = {symbol, mark()};
  }

  /// The symbol that was declared under the same name since `group`, if any.
  SymbolId rival(Space space, SymbolId symbol, Mark group) {
    const Mark made_by = slot(space, symbol).made_by;
    return made_by > group ? history_[made_by - 1].declared : SymbolId::none;
  }

  /// Nobody can tell which of two rivals a use means, so uses get neither, and no further error.
  void blur(Space space, SymbolId symbol) { slot(space, symbol).symbol = SymbolId::none; }

  /// Until the current scope is left, the name means what its latest declaration hid.
  void withdraw(Space space, NameId name) {
    Binding& binding = spaces_[static_cast<size_t>(space)][name];
    const Binding hidden = history_[binding.made_by - 1].hidden;
    history_.push_back({&binding, binding, binding.symbol});
    binding = hidden;
  }

  void leave(Mark scope) {
    for (; history_.size() > scope; history_.pop_back()) *history_.back().slot = history_.back().hidden;
  }

  /// Calls `each` with the names that are bound in a space, the innermost first.
  template <class Each>
  void for_each_visible(Space space, Each&& each) const {
    for (Mark at = mark(); at-- > 0;) {
      const SymbolId symbol = history_[at].declared;
      if (find(space, tree_[symbol].name).symbol == symbol) each(symbol);
    }
  }

 private:
  struct Declaration {
    Binding* slot;
    Binding hidden;
    SymbolId declared;
  };

  Binding& slot(Space space, SymbolId symbol) {
    return spaces_[static_cast<size_t>(space)][tree_[symbol].name];
  }

  const Tree& tree_;
  std::array<Table<NameId, Binding>, 4> spaces_;
  FlatArray<Declaration> history_;
};

}  // namespace tigc
