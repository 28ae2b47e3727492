#include "dialect/library.hpp"

#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

constexpr std::string_view library_folder = "src/dialect/libraries/";

constexpr std::string_view float_library = R"(primitive type float
primitive int2float(number: int): float
primitive float2int(number: float): int
)";

std::string_view library_ending(Language language) {
  return language == Language::Tiger ? "tih" : language == Language::Ml ? "ml" : "mli";
}

std::string_view library_file(const Dialect& dialect) {
  return embedded_file(format("{}{}.{}", library_folder, dialect.library, library_ending(dialect.language)));
}

}  // namespace

std::vector<std::string> library_names(Language language) {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_files_in(library_folder)) {
    if (extension_of(file.path).substr(1) == library_ending(language)) names.push_back(stem_of(file.path));
  }
  return names;
}

std::string library_source(const Dialect& dialect) {
  std::string source;
  if (dialect.language == Language::Tiger) source = "primitive type int\nprimitive type string\n";
  if (dialect.unit_type) source += "primitive type unit\n";
  if (dialect.objects) source += "primitive type Object\n";
  if (dialect.floats) source += float_library;
  return source.append(library_file(dialect));
}

bool has_library_function(const Dialect& dialect, std::string_view name) {
  return library_source(dialect).find(format("primitive {}(", name)) != std::string_view::npos;
}

}  // namespace tigc
