#include "types/oracle/term.hpp"

#include "support/format.hpp"

namespace tigc::oracle {

std::string to_source(const Term& term) {
  const auto part = [&](size_t index) { return to_source(term.parts[index]); };
  switch (term.kind) {
    case Term::Kind::Name: break;
    case Term::Kind::Lambda: return format("(fun {} -> {})", term.name, part(0));
    case Term::Kind::Apply: return format("({} {})", part(0), part(1));
    case Term::Kind::Let: return format("(let {} = {} in {})", term.name, part(0), part(1));
    case Term::Kind::LetRec: return format("(let rec {} = {} in {})", term.name, part(0), part(1));
    case Term::Kind::If: return format("(if {} then {} else {})", part(0), part(1), part(2));
    case Term::Kind::Pair: return format("({}, {})", part(0), part(1));
    case Term::Kind::Match: return format("(match {} with {} | {})", part(0), part(1), part(2));
    case Term::Kind::Operation: return format("({} {} {})", part(0), term.name, part(1));
  }
  return term.name;
}

}  // namespace tigc::oracle
