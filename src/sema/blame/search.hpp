#pragma once

#include "sema/blame/inquiry.hpp"

namespace tigc::blame {

/// Finds the expressions that take part in an error's conflict. False if the budget ran out first.
bool find_suspects(Inquiry& inquiry, Laboratory& laboratory);

/// The trial that shows the most of a suspect's types, which last until the next one.
Supposition reveal_types(const Suspect& suspect, Laboratory& laboratory);

}  // namespace tigc::blame
