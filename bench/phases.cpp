// tigc_phases FILE: times each phase on one program in the book's Tiger.

#include <benchmark/benchmark.h>

#include <iostream>

#include "driver/output.hpp"
#include "sema/tiger/passes.hpp"
#include "support/deep_stack.hpp"
#include "support/files.hpp"

namespace tigc {
namespace {

using Pass = std::function<void(Compilation&)>;

Settings settings_until(Stage stage, Format format = Format::None) {
  Settings settings;
  settings.dialect = "appel";
  settings.stop_after = stage;
  settings.format = format;
  return settings;
}

void add(const char* name, const std::string& source, const std::function<void(benchmark::State&)>& measure) {
  const auto with_throughput = [&source, measure](benchmark::State& state) {
    measure(state);
    state.SetBytesProcessed(state.iterations() * static_cast<int64_t>(source.size()));
  };
  benchmark::RegisterBenchmark(name, with_throughput)
      ->Unit(benchmark::kMillisecond)
      ->UseRealTime()
      ->Iterations(3);
}

/// Times a phase alone, on a program that has been taken through those before it.
void add_phase(const char* name, const std::string& source, Stage before, const Pass& phase) {
  add(name, source, [&source, before, phase](benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
      state.PauseTiming();
      std::unique_ptr<Compilation> program = Compiler(settings_until(before)).compile_text("program", source);
      state.ResumeTiming();
      with_stack_for(program->tree.depth, [&] { phase(*program); });
      state.PauseTiming();
      program.reset();
      state.ResumeTiming();
    }
  });
}

void add_phases(const std::string& source) {
  add("scan and parse", source, [&source](benchmark::State& state) {
    const Compiler parser(settings_until(Stage::Parse));
    for ([[maybe_unused]] auto iteration : state) parser.compile_text("program", source);
  });
  add_phase("bind", source, Stage::Parse, [](Compilation& program) {
    program.annotations.make_room_for(program.tree);
    bind_tiger(program);
  });
  add_phase("rename", source, Stage::Bind, [](Compilation& program) { rename_tiger(program); });
  add_phase("check", source, Stage::Bind, [](Compilation& program) { check_tiger(program, {}); });
  for (const Format format : {Format::Annotated, Format::Json}) {
    add_phase(formats.name_of(format).data(), source, Stage::Check, [format](Compilation& program) {
      Output out([](std::string_view) {});
      write_output(program, settings_until(Stage::Check, format), out);
    });
  }
}

}  // namespace
}  // namespace tigc

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  const std::string source = argc == 2 ? tigc::read_file(argv[1]) : "";
  if (!tigc::Compiler(tigc::settings_until(tigc::Stage::Check))
           .compile_text("program", source)
           ->is_accepted()) {
    std::cerr << "usage: tigc_phases FILE, where FILE is a valid program of the appel dialect\n";
    return 1;
  }
  tigc::add_phases(source);
  benchmark::RunSpecifiedBenchmarks();
}
