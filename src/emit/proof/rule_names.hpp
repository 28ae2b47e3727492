#pragma once

#include <string>
#include <string_view>

#include "sema/compilation.hpp"

// How the formats that show the checker's work refer to rules, to source text and to a fault.
namespace tigc {

/// The typing rule for a node, as the docs name it; "" for a node that has none, such as a type name.
std::string_view rule_name(const Tree& tree, NodeId id);

/// Source text on one line, of at most this many characters.
std::string excerpt(const Sources& sources, Span span, size_t characters);

/// The headline of the fault at which the work stops, for a rejected program.
std::string fault_headline(const Compilation& compilation);

}  // namespace tigc
