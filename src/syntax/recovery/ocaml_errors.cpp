#include "syntax/recovery/ocaml_errors.hpp"

#include <array>

#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

struct OcamlFeature {
  std::string_view name;
  std::string_view tokens;
};

constexpr std::array<OcamlFeature, 13> ocaml_features = {{
    {"records", "{ } . mutable"},
    {"assignments to fields and arrays", "<-"},
    {"exceptions", "exception try assert"},
    {"loops", "for while do done to downto"},
    {"arrays", "[| |] .("},
    {"labelled and optional arguments", "~ ?"},
    {"modules", "module open include struct sig functor val external"},
    {"objects", "class object method new inherit initializer virtual constraint # :>"},
    {"polymorphic variants", "`"},
    {"lazy values", "lazy"},
    {"attributes and extensions", "[@ [%"},
    {"ranges of characters", ".."},
    {"private and non-recursive types", "private nonrec"},
}};

class OcamlConstructs {
 public:
  OcamlConstructs(const TokenText& tokens, size_t at, Diagnostics& diagnostics)
      : tokens_(tokens), at_(at), diagnostics_(diagnostics) {}

  bool report() { return report_feature() || report_slip(); }

 private:
  std::string_view feature_of_token() const {
    const std::string_view text = tokens_.text(at_);
    if (text == "#" && tokens_.is_any(at_ + 1, {"name"}) && tokens_.text(at_ + 1) == "use") {
      return "toplevel directives";
    }
    if (text == "." && tokens_.name(at_ - 1) == "type variable") return "explicitly polymorphic types";
    if (text == "{" && tokens_.glued_to_next(at_).starts_with("{|")) return "quoted strings";
    for (const OcamlFeature& feature : ocaml_features) {
      for (const std::string_view token : split(feature.tokens, ' ')) {
        if (token == text) return feature.name;
      }
    }
    return text.starts_with('~') || text.starts_with('?') ? "prefix operators other than `!`, `-` and `-.`"
                                                          : "modules";
  }

  /// Whether the `=` just before is that of a type declaration.
  bool starts_type_body() const {
    if (at_ < 4 || tokens_.name(at_ - 1) != "=" || !tokens_.is_any(at_, {"name", "type variable", "("})) {
      return false;
    }
    size_t before = at_;
    while (before > 0 && !tokens_.is_any(before, {"type", "let"})) --before;
    return tokens_.name(before) == "type";
  }

  std::string_view feature() const {
    if (tokens_.is_any(at_, {"beyond the subset", "val"})) return feature_of_token();
    if (starts_type_body()) return "type abbreviations";
    const bool is_operator = tokens_.is_any(at_, {"operator", "=", "*", "/", "-.", ":="});
    if (at_ > 2 && is_operator && tokens_.name(at_ - 1) == "(" &&
        tokens_.is_any(at_ - 2, {"let", "rec", "and"})) {
      return "definitions of operators";
    }
    if (tokens_.name(at_) == "qualified name" && tokens_.is_any(at_ - 1, {":", "of", "*", "name"})) {
      return "modules";
    }
    return "";
  }

  bool report_feature() {
    const std::string_view name = feature();
    if (name.empty()) return false;
    Diagnostic& error =
        diagnostics_.report(Code::OutsideSubset, tokens_.span(at_),
                            format("{} are outside the subset of OCaml that tigc reads", name));
    if (tokens_.is_keyword(at_) && !tokens_.text(at_).ends_with('.') &&
        tokens_.is_any(at_, {"beyond the subset", "val"})) {
      error.note(format("{} is a keyword of OCaml, so it cannot be a name either", tokens_.describe(at_)));
    }
    return true;
  }

  bool slip(size_t place, std::string message, std::string note) {
    diagnostics_.report(Code::UnexpectedToken, tokens_.span(place), std::move(message)).note(std::move(note));
    return true;
  }

  /// Where the name, constant or bracket that ends at this token starts.
  size_t start_of_atom(size_t last) const {
    return tokens_.is_any(last, {")", "]"}) ? tokens_.opener_of(tokens_.name(last), last).value_or(last)
                                            : last;
  }

  bool report_slip() {
    const bool starts_atom = tokens_.is_any(
        at_, {"name", "constructor", "integer", "float", "character", "string", "(", "[", "_"});
    const size_t previous = start_of_atom(at_ - 1);
    if (starts_atom && previous > 1 && tokens_.name(previous - 1) == "constructor") {
      if (tokens_.is_any(previous - 2, {"let", "rec", "and"})) {
        return slip(previous - 1, "the name of a function cannot start with a capital",
                    "only constructors do: start it with a small letter");
      }
      if (!tokens_.is_one_line(tokens_.span(at_ - 1).end, tokens_.span(at_).begin)) return false;
      return slip(at_, "a constructor takes all its arguments in one pair of parentheses",
                  format("it is applied as in `{} (first, second)`", tokens_.text(previous - 1)));
    }
    if (tokens_.name(at_) == "in" && tokens_.opener_of("in", at_) && ends_top_level_definition()) {
      return slip(at_, "this `in` follows a definition of the top level, which takes none",
                  "if its `let` starts an expression, end what stands before that with `;;` or with `in`");
    }
    return false;
  }

  /// No bracket was opened since the `let` that is nearest, and something other than `;;` stands before it.
  bool ends_top_level_definition() const {
    const size_t let = tokens_.opener_of("in", at_).value_or(at_);
    const auto ends_value = [&](size_t token) {
      return tokens_.is_any(token, {"name", "constructor", "integer", "float", "character", "string", ")",
                                    "]", "end", "true", "false"});
    };
    return ends_value(let - 1) && ends_value(at_ - 1) && tokens_.opener_of(")", at_).value_or(0) < let;
  }

  const TokenText& tokens_;
  size_t at_;
  Diagnostics& diagnostics_;
};

}  // namespace

bool report_ocaml_construct(const TokenText& tokens, size_t at, Diagnostics& diagnostics) {
  return OcamlConstructs(tokens, at, diagnostics).report();
}

}  // namespace tigc
