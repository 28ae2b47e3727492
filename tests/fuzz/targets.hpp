#pragma once

#include <span>
#include <string_view>

#include "dialect/dialect.hpp"

// Each of these takes any bytes, and throws std::logic_error if tigc breaks a promise on them. Any byte may
// be part of the input, so where there is a choice of dialect, the input's length makes it.
namespace tigc::fuzz {

// programs.cpp: the first five only parse and check, which keeps them fast.
void check_tiger(std::string_view bytes);
void check_objects(std::string_view bytes);
void check_ml(std::string_view bytes);
void check_ocaml(std::string_view bytes);
void check_judgement(std::string_view bytes);
/// The helps, every emitter, and the interpreter. An accepted program must survive `--emit tiger`.
void exercise(Language language, std::string_view bytes);

// formats.cpp
void read_expectations(std::string_view bytes);
void read_manifest(std::string_view bytes);
void read_dialect(std::string_view bytes);
void cut_into_frames(std::string_view bytes);
/// The first line is a document, and each other is the body of a message about it.
void serve(std::string_view bytes);

struct Target {
  std::string_view name;
  void (*take)(std::string_view bytes);
};
std::span<const Target> targets();

}  // namespace tigc::fuzz
