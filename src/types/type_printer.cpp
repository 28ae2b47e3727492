#include "types/type_printer.hpp"

#include <algorithm>
#include <unordered_set>

#include "support/format.hpp"

namespace tigc {

std::string TypePrinter::write(TypeId root, bool follows_links) {
  std::string text;
  std::unordered_set<TypeId> met;
  bool is_cut = false;
  last_variables_.clear();
  pieces_.assign(1, {root, Binding::Arrow, ""});
  for (size_t written = 0; !pieces_.empty();) {
    const Piece piece = pieces_.back();
    pieces_.pop_back();
    text += piece.text;
    if (piece.name != Constructor::none) text += style_.nominal_name(types_[piece.name].declaration);
    if (piece.type == TypeId::none) continue;
    const TypeId id = follows_links ? types_.resolve(piece.type) : piece.type;
    const TypeNode& node = types_[id];
    if (++written > style_.budget) {
      text += "...";
      is_cut = true;
    } else if (node.is_variable() || node.kind == TypeKind::Rigid) {
      text += variable_name(id);
      if (met.insert(id).second) last_variables_.push_back(id);
    } else if (node.is_nominal()) {
      text += style_.nominal_name(types_.nominal(id).declaration);
    } else if (node.has_argument_list()) {
      text += node.kind == TypeKind::Named ? open_named(id) : open_tuple(id, piece.loosest);
    } else {
      text += open(node, piece.loosest);
    }
  }
  // A unifier may hold any number of types that are too large, and one shows enough.
  if (is_cut) style_.budget = std::min(style_.budget, ordinary);
  return text;
}

/// Returns the text that starts a type, and leaves the rest of it on the stack, last piece first.
std::string_view TypePrinter::open(const TypeNode& node, Binding loosest) {
  switch (node.kind) {
    case TypeKind::Error: return "?";
    case TypeKind::Pair: return open_infix(node, loosest, Binding::Product, " * ");
    case TypeKind::Sum: return open_infix(node, loosest, Binding::Sum, " + ");
    case TypeKind::Arrow: return open_infix(node, loosest, Binding::Arrow, " -> ");
    case TypeKind::List:
      pieces_.push_back({TypeId::none, Binding::Atom, " list"});
      pieces_.push_back({node.first, Binding::Atom, ""});
      return "";
    case TypeKind::Signature:
      pieces_.push_back({node.second, Binding::Atom, ") -> "});
      pieces_.push_back({node.first, Binding::Atom, ""});
      return "(";
    case TypeKind::Parameters:
      if (node.second != TypeId::none) pieces_.push_back({node.second, Binding::Atom, ", "});
      pieces_.push_back({node.first, Binding::Atom, ""});
      return "";
    default: return name_of(node.kind);
  }
}

std::string_view TypePrinter::open_infix(const TypeNode& node, Binding loosest, Binding own,
                                         std::string_view sign) {
  const auto tighter = static_cast<Binding>(static_cast<int>(own) + 1);
  const bool needs_parentheses = own < loosest;
  if (needs_parentheses) pieces_.push_back({TypeId::none, own, ")"});
  pieces_.push_back({node.second, own == Binding::Arrow ? own : tighter, sign});
  pieces_.push_back({node.first, tighter, ""});
  return needs_parentheses ? "(" : "";
}

/// `T`, `t T` or `(t1, t2) T`.
std::string_view TypePrinter::open_named(TypeId type) {
  const std::vector<TypeId> arguments = types_.arguments(type);
  const bool has_several = arguments.size() > 1;
  const std::string_view before_name = has_several ? ") " : arguments.empty() ? "" : " ";
  pieces_.push_back({TypeId::none, Binding::Atom, before_name, types_[type].head().constructor});
  push_all(arguments, has_several ? Binding::Arrow : Binding::Atom, ", ");
  return has_several ? "(" : "";
}

std::string_view TypePrinter::open_tuple(TypeId type, Binding loosest) {
  const bool needs_parentheses = Binding::Product < loosest;
  if (needs_parentheses) pieces_.push_back({TypeId::none, Binding::Atom, ")"});
  push_all(types_.arguments(type), Binding::Atom, " * ");
  return needs_parentheses ? "(" : "";
}

/// One more than the budget is enough to end in "...".
void TypePrinter::push_all(std::span<const TypeId> parts, Binding loosest, std::string_view separator) {
  for (size_t i = std::min(parts.size(), style_.budget + 1); i-- > 0;) {
    pieces_.push_back({parts[i], loosest, i == 0 ? "" : separator});
  }
}

size_t TypePrinter::number_of(TypeId variable) {
  const auto [entry, is_new] = numbers_.try_emplace(variable, named_.size());
  if (is_new) named_.push_back(variable);
  return entry->second;
}

std::string TypePrinter::variable_name(TypeId variable) {
  if (!style_.numbers_variables && classes_.is_nil(types_[variable].sort)) return "nil";
  if (types_[variable].rank / 2 <= style_.weak_level && style_.weak_level > 0 && !style_.numbers_variables) {
    return format("'_weak{}", weak_numbers_.try_emplace(variable, weak_numbers_.size() + 1).first->second);
  }
  const size_t number = number_of(variable);
  return style_.given_names == nullptr || style_.given_names->of.empty() ? nth_name(number)
                                                                         : distinct_name(variable);
}

std::string TypePrinter::nth_name(size_t number) const {
  if (style_.numbers_variables) return format("t{}", number + 1);
  // The Greek letters that the lectures use for nothing else.
  constexpr std::string_view greek = "αβγδεζηθκμνξπρφχψω";
  const size_t letters = style_.is_greek ? greek.size() / 2 : 26;
  const std::string name = style_.is_greek ? std::string(greek.substr(2 * (number % letters), 2))
                                           : std::string{'\'', static_cast<char>('a' + number % letters)};
  return number < letters ? name : name + std::to_string(number / letters);
}

/// A variable keeps its given name, with primes if another has it too. Made-up names avoid the given ones.
std::string TypePrinter::distinct_name(TypeId variable) {
  std::string& name = distinct_names_[variable];
  if (!name.empty()) return name;
  const GivenNames& given = *style_.given_names;
  if (const auto own = given.of.find(variable); own != given.of.end()) {
    constexpr size_t most_primes = 2;
    name = own->second;
    for (size_t primes = 1; taken_names_.contains(name); ++primes) {
      name = format(
          "{}{}", own->second,
          primes <= most_primes ? std::string(primes, '\'') : format("'{}", taken_names_.size() + primes));
    }
  } else {
    while (name.empty() || given.all.contains(name)) name = nth_name(made_up_names_++);
  }
  taken_names_.insert(name);
  return name;
}

std::string TypePrinter::constraints(std::span<const TypeId> variables) {
  std::vector<std::pair<size_t, TypeId>> sorted;
  for (const TypeId variable : variables) sorted.emplace_back(number_of(variable), variable);
  std::sort(sorted.begin(), sorted.end());
  std::vector<std::string> parts;
  for (const auto& [number, variable] : sorted) {
    for (const ClassId id : classes_.members(types_[variable].sort)) {
      parts.push_back(format("{} {}", classes_[id].name, variable_name(variable)));
    }
  }
  return parts.size() > 1 ? "(" + join(parts, ", ") + ")" : join(parts, "");
}

std::string TypePrinter::with_constraints(TypeId id, bool only_generic) {
  std::string text = type(id);
  std::vector<TypeId> constrained = last_variables_;
  std::erase_if(constrained, [&](TypeId variable) {
    const TypeNode& node = types_[variable];
    // The sort of a judgement's free variable is among its assumptions.
    return node.sort == SortId::none || node.rank == closed_rank || classes_.is_nil(node.sort) ||
           (only_generic && node.rank != generic_rank);
  });
  return constrained.empty() ? text : constraints(constrained) + " => " + text;
}

std::string TypePrinter::constrained_type(TypeId id) { return with_constraints(id, false); }

std::string TypePrinter::scheme(TypeId id) { return with_constraints(id, true); }

void TypePrinter::forget_names() {
  numbers_.clear();
  distinct_names_.clear();
  taken_names_.clear();
  made_up_names_ = 0;
  named_.clear();
}

void TypePrinter::release_names(size_t keep) {
  const auto is_quantified = [&](const TypeNode& node) {
    return node.rank == generic_rank || node.kind == TypeKind::Rigid;
  };
  for (; named_.size() > keep && is_quantified(types_[named_.back()]); named_.pop_back()) {
    numbers_.erase(named_.back());
  }
}

}  // namespace tigc
