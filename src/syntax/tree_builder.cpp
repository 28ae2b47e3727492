#include "syntax/tree_builder.hpp"

#include <string>
#include <utility>

#include "support/format.hpp"
#include "support/text.hpp"
#include "syntax/lexical/numbers.hpp"

namespace tigc {

NodeId TreeBuilder::constructor(Span span, SymbolId symbol, int32_t arity) {
  constexpr int32_t most_arguments = 100;
  if (arity > most_arguments) {
    job_.diagnostics.report(Code::IntegerTooLarge, span,
                            format("a type takes at most {} arguments", most_arguments));
  }
  return leaf(span, node::AbstractType{symbol, std::min(arity, most_arguments)});
}

NodeId TreeBuilder::unannotated_parameter(Span span, SymbolId symbol) {
  if (job_.dialect.inference == Inference::None && job_.role != FileRole::Library) {
    unannotated_.push_back(symbol);
  }
  return leaf(span, node::Parameter{symbol, NodeId::none});
}

void TreeBuilder::report_unannotated_parameters() {
  for (const SymbolId symbol : unannotated_) {
    const Span span = tree_.span(symbol);
    // In `f(a int)` the one mistake is the syntax error that comes next.
    if (stop_.begin >= span.end && trimmed(job_.file.text({span.end, stop_.begin})).empty()) return;
    job_.diagnostics
        .report(Code::MissingAnnotation, span,
                format("the parameter {} has no type", quoted(tree_.name_of(symbol))))
        .note("with no inference, each parameter has its type after a colon, as in `count: int`");
    is_sound_ = false;
  }
}

/// One that is wide, or starts with a zero. The scanner has reported one that is out of range.
NodeId TreeBuilder::odd_integer(Span span) {
  const std::string_view digits = job_.file.text(span);
  const int64_t value = wide_integer_value(digits).value_or(0);
  if (!job_.dialect.leading_zeros && digits.starts_with('0')) {
    job_.diagnostics.report(Code::LeadingZero, span, "a number cannot start with `0`")
        .certain_help(format("write `{}`", value), {{span, std::to_string(value)}});
  }
  return leaf(span, node::WideInteger{value});
}

NodeId TreeBuilder::floating(Span span) {
  return leaf(span, node::Float{float_value(job_.file.text(span)).value_or(0)});
}

NodeId TreeBuilder::receiver(Span span) {
  // Names reads whole words, so the spelling needs room after it.
  static constexpr std::array<char, SourceFile::padding> padded{"self"};
  return leaf(span, node::Receiver{declare(span, tree_.names.intern(padded.data()))});
}

NodeId TreeBuilder::import(Span span, StringId path) {
  // A copy, because the other file's strings may move this one.
  const ParsedFile imported = importer_(std::string(tree_[path]), span);
  if (imported.root == NodeId::none) is_sound_ = false;
  orphans_.push_back({span.begin, imported.depth});
  return add(span, node::Import{path, imported.root});
}

void TreeBuilder::finish(Span span, NodeList items) {
  result_.root = add(span, node::Program{items});
  result_.depth = orphans_.back().depth;
}

void TreeBuilder::report_too_deep(Span span) {
  is_sound_ = false;
  if (std::exchange(is_too_deep_, true)) return;
  job_.diagnostics
      .report(Code::NestingTooDeep, span,
              format("the program is nested more than {} deep", limits::tree_depth))
      .note("lists of declarations, statements and arguments may have any length; only nesting is limited");
}

}  // namespace tigc
