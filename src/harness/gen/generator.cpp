#include "harness/gen/generator.hpp"

#include <algorithm>

#include "harness/gen/writer.hpp"
#include "harness/test/expectations.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::gen {
namespace {

constexpr std::string_view common_import = "function common_double(n: int): int = n + n\n";

std::optional<Snippet> fault_for(const Recipe& recipe, const Predefined& predefined, uint64_t index) {
  if (recipe.fault.empty()) return std::nullopt;
  const std::vector<Snippet> faults = faults_for(recipe, predefined);
  if (recipe.fault == "any") return faults[index % faults.size()];
  std::vector<std::string> known;
  for (const Snippet& fault : faults) {
    if (fault.name == recipe.fault) return fault;
    known.emplace_back(fault.name);
  }
  throw UsageError(format("this dialect and feature set have no fault {}; {}", quoted(recipe.fault),
                          hint_among(recipe.fault, known, "--list-faults")));
}

/// The tag keeps the files of different recipes apart, so that good and faulty programs can share a folder.
std::string file_name(const Recipe& recipe, uint64_t index) {
  const std::string ingredients =
      format("{} {} {} {} {} {} {}", recipe.seed, index, recipe.size, recipe.fault, recipe.dialect.name,
             feature_sets.name_of(recipe.features), annotatings.name_of(recipe.annotating));
  constexpr uint32_t fnv_basis = 2166136261U;
  constexpr uint32_t fnv_prime = 16777619U;
  uint32_t tag = fnv_basis;
  for (const char byte : ingredients) tag = (tag ^ static_cast<unsigned char>(byte)) * fnv_prime;
  return format("{:05}-{:08x}.tig", index + 1, tag);
}

/// All on the first line, where no fault can swallow them, and no line is moved.
std::string with_answer(const Program& program, const std::string& options) {
  Expectations answer;
  if (program.fault) {
    answer.diagnostics.push_back({program.fault_line, true, std::string(name_of(program.fault->code))});
  }
  const std::string text =
      options.empty() ? program.text : format("/* tigc options: {} */ {}", options, program.text);
  return write_expectations(text, Dialect{}, answer, Placement::AtTheStart);
}

Program program_among(const Predefined& predefined, const Recipe& recipe, uint64_t index) {
  const std::optional<Snippet> fault = fault_for(recipe, predefined, index);
  const std::string marked =
      Writer(recipe, predefined, index, fault ? &*fault : nullptr, file_name(recipe, index)).program();
  if (!fault) return {marked, std::nullopt, 0};
  const auto line = std::ranges::count(std::string_view(marked).substr(0, marked.find(fault_mark)), '\n') + 1;
  return {replaced(marked, fault_mark, ""), FaultKind{fault->name, fault->fault.value()},
          static_cast<uint32_t>(line)};
}

}  // namespace

std::vector<FaultKind> fault_kinds(const Recipe& recipe) {
  std::vector<FaultKind> kinds;
  for (const Snippet& snippet : faults_for(recipe, Predefined(recipe.dialect))) {
    kinds.push_back({snippet.name, snippet.fault.value()});
  }
  return kinds;
}

Program generate(const Recipe& recipe, uint64_t index) {
  return program_among(Predefined(recipe.dialect), recipe, index);
}

void write_suite(const Recipe& recipe, uint64_t count, const std::string& folder,
                 const std::optional<std::string>& options) {
  const Predefined predefined(recipe.dialect);
  for (uint64_t index = 0; index < count; ++index) {
    const Program program = program_among(predefined, recipe, index);
    if (index == 0) make_folders(folder);
    write_file(path_in(folder, file_name(recipe, index)),
               options ? with_answer(program, *options) : program.text);
  }
  if (recipe.dialect.imports && recipe.features == FeatureSet::Full) {
    write_file(path_in(folder, "common.tih"), common_import);
  }
}

}  // namespace tigc::gen
