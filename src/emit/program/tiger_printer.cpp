// Lays out a Tiger program, with only the parentheses that it needs.

#include <algorithm>
#include <optional>

#include "emit/program/nameable_types.hpp"
#include "emit/program/program_printer.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

/// What stands right after an expression. `if`, `while` and the like would swallow it.
enum class Next : uint8_t { Nothing, Operator, Else };

struct TigerContext {
  Precedence loosest = Precedence::Open;
  Next next = Next::Nothing;
};

class TigerPrinter : ProgramPrinter {
 public:
  explicit TigerPrinter(const PrintJob& job) : ProgramPrinter(job) {
    if (is_plain()) nameable_.emplace(compilation_);
  }

  void expression(NodeId id, TigerContext context = {}) {
    const bool is_converted = annotations_.is_converted(id) && !is_plain();
    if (is_converted) out_ << "int2float";
    const bool parentheses = is_converted || needs_parentheses(id, context);
    bounded(id, parentheses, [&] {
      tree_.visit(id, [&](const auto& node) { print(id, node, parentheses ? Next::Nothing : context.next); });
    });
  }

 private:
  /// An `if` whose branches have no more nodes than this fits on one line.
  static constexpr uint32_t short_branches = 12;

  bool needs_parentheses(NodeId id, TigerContext context) const {
    if (context.loosest == Precedence::Atom) return !is_selectable(tree_.kind(id));
    switch (tree_.kind(id)) {
      case NodeKind::Negate: return context.loosest > Precedence::Power;
      case NodeKind::Binary: return facts_of(tree_.get<node::Binary>(id).op).precedence < context.loosest;
      case NodeKind::Assign: return context.loosest > Precedence::Open;
      case NodeKind::If:
        if (context.next == Next::Else) return tree_.get<node::If>(id).else_branch == NodeId::none;
        [[fallthrough]];
      case NodeKind::While:
      case NodeKind::For:
      case NodeKind::NewArray: return context.next == Next::Operator;
      default: return false;
    }
  }

  static bool is_selectable(NodeKind kind) {
    using enum NodeKind;
    return kind == Variable || kind == Field || kind == Index || kind == Call || kind == NewRecord ||
           kind == Sequence;
  }

  bool takes_lines(NodeId id) const {
    const NodeKind kind = tree_.kind(id);
    return kind == NodeKind::Let || kind == NodeKind::Sequence || kind == NodeKind::If ||
           kind == NodeKind::While || kind == NodeKind::For;
  }

  /// What follows `=`, `do` or `then`. A sequence opens on the same line.
  void body(NodeId id, Next next, bool on_own_line) {
    const TigerContext context{Precedence::Open, next};
    if (on_own_line && !tree_.is<node::Sequence>(id)) return indented([&] { expression(id, context); });
    out_ << ' ';
    expression(id, context);
  }
  void body(NodeId id, Next next = Next::Nothing) { body(id, next, takes_lines(id)); }

  void statements(NodeList items) {
    each_of(
        items, [&] { out_ << ';', new_line(); }, [&](NodeId item) { expression(item); });
  }

  /// Only what ends in an expression cares what comes next. ML's nodes never come here.
  template <class Node>
  void print(NodeId id, const Node& node, Next /*next*/) {
    if constexpr (requires { print(id, node); }) print(id, node);
  }

  void print(NodeId /*id*/, node::Program program) { statements(program.items); }
  void print(NodeId /*id*/, node::Integer integer) { out_ << integer.value; }
  void print(NodeId /*id*/, node::WideInteger integer) { out_ << integer.value; }
  void print(NodeId /*id*/, node::Float number) { out_ << float_text(number.value); }
  void print(NodeId /*id*/, node::String string) { string_literal(string.value); }
  void print(NodeId /*id*/, node::Unit /*unit*/) { out_ << "()"; }
  void print(NodeId /*id*/, node::Nil /*nil*/) { out_ << "nil"; }
  void print(NodeId /*id*/, node::Break /*exit*/) { out_ << "break"; }
  void print(NodeId id, node::Variable variable) { used_name(id, variable.name); }
  void print(NodeId id, node::TypeName /*type*/) { type_name(id); }

  void print(NodeId /*id*/, node::Field field) {
    expression(field.record, {Precedence::Atom});
    out_ << '.' << tree_[field.name];
  }

  void print(NodeId /*id*/, node::Index element) {
    expression(element.array, {Precedence::Atom});
    subscript(element.index);
  }

  void subscript(NodeId index) {
    out_ << '[';
    expression(index);
    out_ << ']';
  }

  void print(NodeId id, node::Call call) {
    used_name(id, call.name);
    if (compilation_.dialect.overloads && !is_plain()) chosen_overload(id);
    arguments(call.arguments);
  }

  void arguments(NodeList list) {
    out_ << '(';
    separated(list, ", ", [&](NodeId argument) { expression(argument); });
    out_ << ')';
  }

  void print(NodeId /*id*/, node::Negate negation, Next next) {
    out_ << '-';
    expression(negation.operand, {Precedence::Negation, next});
  }

  /// Comparisons do not associate; the other operators group to the left, but for `^`.
  void print(NodeId /*id*/, node::Binary operation, Next next) {
    const auto [spelling, own, groups_right] = facts_of(operation.op);
    expression(operation.left,
               {is_comparison(operation.op) || groups_right ? tighter(own) : own, Next::Operator});
    operator_sign(operation);
    expression(operation.right, {groups_right ? own : tighter(own), next});
  }

  void print(NodeId /*id*/, node::Assign assignment, Next next) {
    expression(assignment.target);
    out_ << " :=";
    body(assignment.value, next);
  }

  void print(NodeId /*id*/, node::Sequence sequence) {
    out_ << '(';
    indented([&] { statements(sequence.items); });
    new_line();
    out_ << ')';
  }

  void print(NodeId id, node::If choice, Next next) {
    const bool has_else = choice.else_branch != NodeId::none;
    // The nodes of the branches lie between the condition's and the `if`'s own.
    const bool is_long = takes_lines(choice.then_branch) || (has_else && takes_lines(choice.else_branch)) ||
                         index_of(id) - index_of(choice.condition) > short_branches;
    out_ << "if ";
    expression(choice.condition);
    out_ << " then";
    body(choice.then_branch, has_else ? Next::Else : next, is_long);
    if (!has_else) return;
    if (is_long && !tree_.is<node::Sequence>(choice.then_branch)) {
      new_line();
    } else {
      out_ << ' ';
    }
    out_ << "else";
    body(choice.else_branch, next, is_long && !tree_.is<node::If>(choice.else_branch));
  }

  void print(NodeId /*id*/, node::While loop, Next next) {
    out_ << "while ";
    expression(loop.condition);
    out_ << " do";
    body(loop.body, next, true);
  }

  void print(NodeId /*id*/, node::For loop, Next next) {
    out_ << "for ";
    declared_name(loop.symbol);
    out_ << (is_plain() ? " := " : ": int := ");
    expression(loop.low);
    out_ << " to ";
    expression(loop.high);
    out_ << " do";
    body(loop.body, next, true);
  }

  void print(NodeId /*id*/, node::Let let) {
    const size_t scope = nameable_ ? nameable_->mark() : 0;
    out_ << "let";
    if (let.declarations != NodeList::none) indented([&] { declarations(let.declarations); });
    new_line();
    out_ << "in";
    indented([&] {
      if (tree_.is<node::Sequence>(let.body)) {
        statements(tree_.get<node::Sequence>(let.body).items);
      } else {
        expression(let.body);
      }
    });
    new_line();
    out_ << "end";
    if (nameable_) nameable_->leave(scope);
  }

  void print(NodeId /*id*/, node::NewRecord record) {
    type_name(record.type_name);
    out_ << " {";
    separated(record.values, ", ", [&](NodeId id) {
      const auto [field, value] = tree_.get<node::FieldValue>(id);
      out_ << tree_[field] << " = ";
      expression(value);
    });
    out_ << '}';
  }

  void print(NodeId /*id*/, node::NewArray array, Next next) {
    type_name(array.type_name);
    out_ << ' ';
    subscript(array.size);
    out_ << " of";
    body(array.initial, next);
  }

  /// An item between semicolons cannot be empty, as the import of an empty file would leave it.
  void print(NodeId /*id*/, node::Declarations run) {
    if (!declarations(run.declarations) && compilation_.dialect.top_level_items) out_ << "()";
  }

  /// Imports are written out. Says whether there was anything to print.
  bool declarations(NodeList list) {
    if (print_in_pieces(list, print_declarations)) return true;
    std::optional<NodeKind> previous;
    for_each_group(tree_, list, [&](NodeKind kind, Group group) {
      if (nameable_ && kind == NodeKind::TypeDec) nameable_->enter(group);
      if (is_plain() && kind == NodeKind::FunDec && previous == kind) keep_groups_apart(group);
      for (const NodeId declaration : group) {
        if (std::exchange(previous, kind)) new_line();
        expression(declaration);
      }
    });
    return previous.has_value();
  }

  static void print_declarations(const PrintJob& job, Group piece) {
    TigerPrinter printer(job);
    for (const NodeId declaration : piece) {
      if (declaration != piece.front()) printer.new_line();
      printer.expression(declaration);
    }
  }

  /// An import ends a group. Where it is written out, that matters only to functions that keep their names.
  void keep_groups_apart(Group later) {
    const auto keeps_name = [&](NodeId id) {
      return annotations_.symbols[declared_by(tree_, id)].number == 0;
    };
    if (std::none_of(later.begin(), later.end(), keeps_name)) return;
    new_line();
    out_ << "type end_of_import = {}";
  }

  void print(NodeId /*id*/, node::VarDec variable) {
    out_ << "var ";
    declared_name(variable.symbol);
    annotation(variable.annotation, annotations_.type_of(variable.symbol));
    out_ << " :=";
    body(variable.value);
  }

  void print(NodeId /*id*/, node::FunDec function) {
    with_own_type_variables([&] {
      function_head(function);
      if (function.body == NodeId::none) return;
      out_ << " =";
      body(function.body);
    });
  }

  /// A result that cannot be written must be inferred again, so the function must not look like a procedure:
  /// it is spelled `fun`, or else keeps the parameter that had no type.
  void function_head(const node::FunDec& function) {
    const TypeId result = annotations_.result_type_of(function.symbol);
    const bool hides_result =
        function.annotation == NodeId::none && result != TypeId::unit && !can_write(result);
    const bool uses_fun = hides_result && compilation_.dialect.fun_keyword;
    const bool is_method = tree_[function.symbol].kind == NodeKind::MethodDec;
    out_ << (function.body == NodeId::none ? "primitive "
             : is_method                   ? "method "
             : uses_fun                    ? "fun "
                                           : "function ");
    declared_name(function.symbol);
    out_ << '(';
    separated(function.parameters, ", ", [&](NodeId id) {
      const auto [symbol, written] = tree_.get<node::Parameter>(id);
      declared_name(symbol);
      if (written != NodeId::none || !hides_result || uses_fun) {
        annotation(written, annotations_.type_of(symbol));
      }
    });
    out_ << ')';
    annotation(function.annotation, result);
    const std::span<const TypeId> constrained = annotations_.constrained_variables(function.symbol);
    if (!is_plain() && !constrained.empty()) out_ << " where " << types_.constraints(constrained);
  }

  bool can_write(TypeId inferred) const { return !nameable_ || nameable_->contains(inferred); }

  /// A type that the source gives keeps its own name, even if that is an alias.
  void annotation(NodeId written, TypeId inferred) {
    if (written == NodeId::none && !can_write(inferred)) return;
    out_ << ": ";
    if (written != NodeId::none) {
      type_name(written);
    } else {
      type(inferred);
    }
  }

  void type_name(NodeId id) { used_name(id, tree_.get<node::TypeName>(id).name); }

  void print(NodeId /*id*/, node::TypeDec declaration) {
    out_ << "type ";
    declared_name(declaration.symbol);
    out_ << " = ";
    expression(declaration.definition);
  }

  void print(NodeId /*id*/, node::RecordType record) {
    out_ << '{';
    separated(record.members, ", ", [&](NodeId id) {
      const auto [field, written] = tree_.get<node::FieldDec>(id);
      out_ << tree_[field] << ": ";
      type_name(written);
    });
    out_ << '}';
  }

  void print(NodeId /*id*/, node::ArrayType array) {
    out_ << "array of ";
    type_name(array.element);
  }

  // The extensions.

  void chosen_overload(NodeId call) {
    const SymbolId callee = annotations_.binding_of(call);
    if (!annotations_.overloaded_calls.contains(call) ||
        !annotations_.constrained_variables(callee).empty()) {
      return;
    }
    std::string_view separator;
    out_ << '[';
    annotations_.types.for_each_parameter(annotations_.type_of(callee), [&](TypeId parameter) {
      out_ << std::exchange(separator, ", ");
      type(parameter);
    });
    out_ << ']';
  }

  void print(NodeId /*id*/, node::ClassType definition) {
    out_ << "class ";
    if (definition.parent != NodeId::none) out_ << "extends ", type_name(definition.parent), out_ << ' ';
    out_ << '{';
    for (const NodeId member : tree_[definition.members]) indented([&] { expression(member); });
    if (definition.members != NodeList::none) new_line();
    out_ << '}';
  }

  void print(NodeId id, node::Attribute /*attribute*/) { print(id, as_variable(tree_, id)); }
  void print(NodeId id, node::MethodDec /*method*/) { print(id, as_function(tree_, id)); }
  void print(NodeId /*id*/, node::NewObject object) { out_ << "new ", type_name(object.type_name); }

  void print(NodeId /*id*/, node::MethodCall call) {
    expression(call.receiver, {Precedence::Atom});
    out_ << '.' << tree_[call.name];
    arguments(call.arguments);
  }

  std::optional<NameableTypes> nameable_;  ///< Only plain source is limited to types that have a name.
};

}  // namespace

void print_tiger(const PrintJob& job, NodeId id) { TigerPrinter(job).expression(id); }

}  // namespace tigc
