#include "sema/ml/errors/name_errors.hpp"

namespace tigc {

void MlNameErrors::duplicate_instance(NodeId instance, NodeId earlier) {
  const auto head = [&](NodeId id) {
    return Span{tree_.span(id).begin, tree_.span(tree_.get<node::InstanceDec>(id).class_name).end};
  };
  compilation_
      .reject(instance, Code::DuplicateInstance, head(instance),
              "this type already has an instance of this class")
      .label(head(earlier), "first declared here");
}

void MlNameErrors::suggest_keywords(Diagnostic& error, NameId name, NearestWord& /*nearest*/) const {
  if (tree_[name] != "end") return;
  error.note("in this language, nothing closes a `let`").certain_help("remove `end`", {{error.span, ""}});
}

}  // namespace tigc
