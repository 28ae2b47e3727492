// Hands the library's public interface to JavaScript. src/worker/bridge.d.ts declares what it exports.

#include <emscripten/bind.h>

#include <tigc/tigc.hpp>
#include <tigc/view.hpp>

namespace {

using emscripten::val;
namespace view = tigc::view;

std::string text_of(const val& program) { return program["text"].as<std::string>(); }
std::string name_of(const val& program) { return program["name"].as<std::string>(); }

tigc::Options options_from(const val& program) {
  tigc::Options options;
  options.dialect = program["dialect"].as<std::string>();
  options.inference = program["inference"].as<std::string>();
  return options;
}

template <class Item, class Convert>
val array_of(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", convert(item));
  return array;
}

val dialects() { return array_of(tigc::dialects(), std::identity()); }

/// What lies in an imported file is shown at the import.
val place_of(view::Range range, const view::Program& checked) {
  if (range.file != 0) range = checked.files()[range.file].import.value_or(view::Range{});
  val place = val::object();
  place.set("from", range.begin);
  place.set("to", range.end);
  return place;
}

val with_text(val object, const char* key, const std::string& text) {
  object.set(key, text);
  return object;
}

val help_from(const view::Help& help, const view::Program& checked) {
  val described = with_text(val::object(), "title", help.text);
  described.set("edits", array_of(help.edits, [&](const view::Edit& edit) {
                  return with_text(place_of(edit.range, checked), "insert", edit.text);
                }));
  return described;
}

val problem_from(view::Diagnostic diagnostic, const view::Program& checked) {
  const auto is_elsewhere = [](const auto& placed) { return placed.range.file != 0; };
  for (const view::Remark& suspect : diagnostic.suspects) {
    diagnostic.labels.push_back({suspect.range, "suspect: " + suspect.text});
  }
  std::erase_if(diagnostic.labels, is_elsewhere);
  std::erase_if(diagnostic.helps, [&](const view::Help& help) {
    return std::any_of(help.edits.begin(), help.edits.end(), is_elsewhere);
  });

  val problem = place_of(diagnostic.range, checked);
  problem.set("isError", diagnostic.is_error);
  problem.set("code", diagnostic.code);
  problem.set("message", diagnostic.message);
  problem.set("notes", array_of(diagnostic.notes, std::identity()));
  problem.set("labels", array_of(diagnostic.labels, [&](const view::Remark& label) {
                return with_text(place_of(label.range, checked), "message", label.text);
              }));
  problem.set("helps",
              array_of(diagnostic.helps, [&](const view::Help& help) { return help_from(help, checked); }));
  return problem;
}

val problems(const val& program) {
  const view::Program checked(text_of(program), options_from(program), name_of(program));
  return array_of(checked.diagnostics(),
                  [&](const view::Diagnostic& each) { return problem_from(each, checked); });
}

view::Program quick_view_of(const val& program) {
  return view::Program(text_of(program), options_from(program), name_of(program), {.wants_helps = false});
}

val completions(const val& program, size_t offset) {
  return array_of(quick_view_of(program).complete(offset).candidates,
                  [](const view::Completion::Candidate& each) {
                    return with_text(with_text(val::object(), "label", each.name), "detail", each.type);
                  });
}

val hover(const val& program, size_t offset) {
  const std::optional<view::Description> found = quick_view_of(program).describe(offset);
  if (!found) return val::null();
  val facts = with_text(val::object(), "code", found->code);
  facts.set("notes", array_of(found->notes, std::identity()));
  return facts;
}

tigc::Result emit(const val& program, const val& format) {
  tigc::Options options = options_from(program);
  options.emit = format["emit"].as<std::string>();
  options.rules = format["rules"].as<std::string>();
  options.width = format["width"].as<size_t>();
  return tigc::check(text_of(program), options, name_of(program));
}

/// The output goes as bytes, since a program may print a character in several parts.
tigc::Result run(const val& program, const std::string& input, const val& print) {
  tigc::RunOptions world;
  world.input = input;
  world.on_output = [&](std::string_view bytes) {
    print(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
  };
  return tigc::run(text_of(program), options_from(program), world, name_of(program));
}

tigc::Result explain(const std::string& code) { return tigc::explain(code); }

}  // namespace

EMSCRIPTEN_BINDINGS(tigc) {
  emscripten::value_object<tigc::DialectSummary>("Dialect")
      .field("name", &tigc::DialectSummary::name)
      .field("language", &tigc::DialectSummary::language)
      .field("summary", &tigc::DialectSummary::summary);
  emscripten::value_object<tigc::Result>("Result")
      .field("status", &tigc::Result::status)
      .field("output", &tigc::Result::output)
      .field("diagnostics", &tigc::Result::diagnostics);
  emscripten::function("dialects", dialects);
  emscripten::function("problems", problems);
  emscripten::function("hover", hover);
  emscripten::function("completions", completions);
  emscripten::function("emit", emit);
  emscripten::function("run", run);
  emscripten::function("explain", explain);
}
