#pragma once

#include "tree/node_ids.hpp"

// The nodes of the lectures' notation: schemes and declared constructors in ML, and judgements.
namespace tigc::node {

/// `∀α β:S. t`.
struct Scheme {
  NodeList quantifiers;
  NodeId body;
  void fields(auto& each) const { each("quantifiers", quantifiers), each("body", body); }
};

/// `α` or `α:S`, in a scheme or among the assumptions of a judgement.
struct Quantifier {
  NameId name;
  NodeId sort;
  void fields(auto& each) const { each("name", name), each("sort", sort); }
};

/// `type T n`.
struct AbstractType {
  SymbolId symbol;
  int32_t arity;
  void fields(auto& each) const { each("symbol", symbol), each("arity", arity); }
};

/// The `(t1, t2)` of `(t1, t2) T`.
struct TypeArguments {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

/// `Γ ⊢ e : σ` or `Γ ⊢ d : Δ`. The claim may be left out. Tiger's assumptions are Parameters, primitives and
/// TypeDecs; ML's are Signatures and Quantifiers.
struct Judgement {
  NodeList assumptions;
  NodeId subject;
  NodeId claim;
  void fields(auto& each) const {
    each("assumptions", assumptions), each("subject", subject), each("claim", claim);
  }
};

/// The Δ that a judgement claims.
struct Claims {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

/// `Γ ⊢ τ : S`.
struct Membership {
  NodeList assumptions;
  NodeId type;
  NodeId sort;
  void fields(auto& each) const { each("assumptions", assumptions), each("type", type), each("sort", sort); }
};

/// `τ = τ, ...`.
struct Unification {
  NodeList equations;
  void fields(auto& each) const { each("equations", equations); }
};

struct TypeEquation {
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("left", left), each("right", right); }
};

/// `σ ⊑ σ'`.
struct Instantiation {
  NodeId general;
  NodeId specific;
  void fields(auto& each) const { each("general", general), each("specific", specific); }
};

}  // namespace tigc::node

#define TIGC_LECTURE_NODES(NODE)                 \
  NODE(Scheme, "scheme", "")                     \
  NODE(Quantifier, "quantifier", "")             \
  NODE(AbstractType, "abstract_type", "TypeDec") \
  NODE(TypeArguments, "type_arguments", "")      \
  NODE(Claims, "claims", "")                     \
  NODE(TypeEquation, "type_equation", "Equal")   \
  NODE(Judgement, "judgement", "Claim")          \
  NODE(Membership, "membership", "Sort")         \
  NODE(Unification, "unification", "Unify")      \
  NODE(Instantiation, "instantiation", "Inst")
