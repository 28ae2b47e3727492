#include "diag/render.hpp"

#include "diag/paint.hpp"
#include "diag/snippet.hpp"
#include "support/format.hpp"
#include "support/json_writer.hpp"

namespace tigc {
namespace {

std::string_view severity_of(const Diagnostic& diagnostic) {
  return diagnostic.is_error() ? "error" : "warning";
}

void write_place(JsonWriter& json, Span span, const Sources& sources) {
  const Position begin = sources.position(span.begin);
  const Position end = sources.position(span.end);
  json.member("file", sources.file_at(span.begin).name());
  json.member("line", begin.line);
  json.member("column", begin.column);
  json.member("end_line", end.line);
  json.member("end_column", end.column);
}

void write_texts(JsonWriter& json, std::string_view name, const std::vector<std::string>& texts) {
  json.key(name).begin_array();
  for (const std::string& text : texts) json.value(text);
  json.end_array();
}

void write_labels(JsonWriter& json, std::string_view name, const std::vector<Label>& labels,
                  const Sources& sources) {
  json.key(name).begin_array();
  for (const Label& label : labels) {
    json.begin_object();
    json.member("message", label.text);
    write_place(json, label.span, sources);
    json.end_object();
  }
  json.end_array();
}

void write_json(Output& out, const Diagnostic& diagnostic, const Sources& sources) {
  JsonWriter json(out);
  json.begin_object();
  json.member("severity", severity_of(diagnostic));
  json.member("code", name_of(diagnostic.code));
  json.member("phase", phases.name_of(phase_of(diagnostic.code)));
  json.member("message", diagnostic.message);
  write_place(json, diagnostic.span, sources);
  json.member("caption", diagnostic.caption);
  write_labels(json, "labels", diagnostic.labels, sources);
  if (!diagnostic.suspects.empty()) write_labels(json, "suspects", diagnostic.suspects, sources);
  write_texts(json, "notes", diagnostic.notes);
  std::vector<std::string> helps;
  for (const Help& help : diagnostic.helps) {
    if (!help.is_inline) helps.push_back(help.text);
  }
  write_texts(json, "help", helps);
  json.end_object();
  out << '\n';
}

}  // namespace

std::string headline(const Diagnostic& diagnostic, const Sources& sources, bool color) {
  return format(
      "{} {} {} [{}]", paint(sources.place(diagnostic.span.begin) + ":", ink::bold, color),
      paint(format("{}:", severity_of(diagnostic)), diagnostic.is_error() ? ink::red : ink::yellow, color),
      paint(diagnostic.message, ink::bold, color), name_of(diagnostic.code));
}

std::string render(const Diagnostic& diagnostic, const Sources& sources, DiagnosticStyle style) {
  if (style.format == DiagnosticFormat::Json) {
    return captured([&](Output& out) { write_json(out, diagnostic, sources); });
  }
  const std::string first_line = headline(diagnostic, sources, style.color) + "\n";
  const bool is_short = style.format == DiagnosticFormat::Short;
  return is_short ? first_line : first_line + render_snippet(diagnostic, sources, style.color);
}

std::string render(const Diagnostics& diagnostics, const Sources& sources, DiagnosticStyle style) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics.all()) text += render(diagnostic, sources, style);
  if (const size_t hidden = diagnostics.hidden_error_count();
      hidden > 0 && style.format == DiagnosticFormat::Text) {
    text += format("{} not shown; `--max-errors 0` shows all\n", counted(hidden, "more error"));
  }
  return text;
}

}  // namespace tigc
