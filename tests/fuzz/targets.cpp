#include "fuzz/targets.hpp"

#include <array>

namespace tigc::fuzz {

std::span<const Target> targets() {
  static constexpr std::array<Target, 13> all = {{
      {"tiger", check_tiger},
      {"objects", check_objects},
      {"ml", check_ml},
      {"ocaml", check_ocaml},
      {"judgements", check_judgement},
      {"expectations", read_expectations},
      {"manifests", read_manifest},
      {"dialects", read_dialect},
      {"framing", cut_into_frames},
      {"server", serve},
      {"tiger-outputs", [](std::string_view bytes) { exercise(Language::Tiger, bytes); }},
      {"ml-outputs", [](std::string_view bytes) { exercise(Language::Ml, bytes); }},
      {"ocaml-outputs", [](std::string_view bytes) { exercise(Language::Ocaml, bytes); }},
  }};
  return all;
}

}  // namespace tigc::fuzz
