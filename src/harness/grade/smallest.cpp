#include "harness/grade/smallest.hpp"

#include "harness/shrink/shrink.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

/// Edits easily make a variable or a comparison of type unit, on which good compilers differ.
size_t count_open_points(const Compilation& program) {
  if (!program.is_typed) return 0;
  const Tree& tree = program.tree;
  size_t count = 0;
  for (const NodeId id : tree.program_nodes()) {
    NodeId value = NodeId::none;
    if (tree.is<node::VarDec>(id)) value = tree.get<node::VarDec>(id).value;
    if (tree.is<node::Binary>(id)) value = tree.get<node::Binary>(id).left;
    if (value != NodeId::none && program.annotations.type_of(value) == TypeId::unit) ++count;
  }
  return count;
}

}  // namespace

Evidence smallest_like(const Evidence& original, const Course& course, const Student& student,
                       size_t most_attempts) {
  constexpr uint64_t most_steps = 20'000'000;  // Many edits make a loop endless.
  const Compiler& reference = course.examiner.reference();
  const std::string& path = original.answer.path;
  const std::unique_ptr<Compilation> start = reference.compile_text(path, original.answer.text);
  if (start->main_file == nullptr || start->fails_before_program()) return original;
  const size_t open_points = count_open_points(*start);
  const std::string symptom = original.attempt.symptom();

  Evidence best = original;
  size_t errors = start->diagnostics.error_count();
  size_t attempts = 0;
  const auto fails_alike = [&](const Compilation& program) {
    if (program.diagnostics.error_count() > errors || count_open_points(program) > open_points) return false;
    Answer answer =
        answer_for(program, std::string(program.main_file->text()), course.assignment.level, most_steps);
    if (!answer.is_known || answer.fault != original.answer.fault ||
        answer.traps() != original.answer.traps()) {
      return false;
    }
    ++attempts;
    Attempt attempt = student.attempt(answer);
    if (attempt.outcome != original.attempt.outcome || attempt.symptom() != symptom) return false;
    errors = program.diagnostics.error_count();
    best = {std::move(answer), std::move(attempt), true};
    return true;
  };
  shrink::shrink(reference, path, original.answer.text, fails_alike,
                 [&] { return attempts >= most_attempts || student.budget().is_spent(); });
  return best;
}

}  // namespace tigc::grading
