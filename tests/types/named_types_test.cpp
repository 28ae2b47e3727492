#include <gtest/gtest.h>

#include "types/evidence.hpp"
#include "types/solver.hpp"
#include "types/type_printer.hpp"

namespace tigc {
namespace {

class NamedTypes : public testing::Test {
 protected:
  TypeId make(Constructor name, const std::vector<TypeId>& arguments) {
    return types.apply(TypeHead(name), arguments);
  }
  TypeId tuple(const std::vector<TypeId>& parts) { return types.apply(TypeKind::Tuple, parts); }
  bool unify(TypeId a, TypeId b) { return solver.unify(a, b, Origin::none); }
  std::string show(TypeId type) {
    const auto name = [](Origin declaration) { return "T" + std::to_string(index_of(declaration)); };
    return TypePrinter(types, classes, {name}).type(type);
  }

  TypeStore types;
  ClassTable classes;
  Solver solver{types, classes, nullptr};
  Constructor t0 = types.add_constructor(Origin{0}, 0);
  Constructor t1 = types.add_constructor(Origin{1}, 1);
  Constructor t3 = types.add_constructor(Origin{3}, 3);
};

TEST_F(NamedTypes, PrintAsInOcaml) {
  const TypeId pair = tuple({TypeId::integer, TypeId::character});
  const TypeId arrow = types.make(TypeKind::Arrow, pair, make(t0, {}));
  EXPECT_EQ(show(make(t1, {pair})), "(int * char) T1");
  EXPECT_EQ(show(make(t3, {arrow, pair, make(t1, {TypeId::unit})})),
            "(int * char -> T0, int * char, unit T1) T3");
  EXPECT_EQ(show(tuple({pair, arrow, TypeId::unit})), "(int * char) * (int * char -> T0) * unit");
}

TEST_F(NamedTypes, UnifyByConstructorAndThenByArgument) {
  const TypeId a = solver.fresh(Origin::none);
  EXPECT_FALSE(unify(make(t1, {a}), make(types.add_constructor(Origin{1}, 1), {a})));
  EXPECT_FALSE(unify(make(t0, {}), make(types.add_constructor(Origin{0}, 0), {})));
  EXPECT_FALSE(unify(tuple({a, a}), tuple({a, a, a})));
  EXPECT_FALSE(unify(a, make(t3, {TypeId::unit, TypeId::unit, a})));
  EXPECT_TRUE(unify(make(t3, {a, TypeId::unit, a}), make(t3, {make(t0, {}), TypeId::unit, a})));
  EXPECT_EQ(show(a), "T0");
}

TEST_F(NamedTypes, KeepTheirConstructorWhenInstantiated) {
  solver.enter_level();
  const TypeId scheme = make(t1, {solver.fresh(Origin::none)});
  solver.leave_level();
  std::vector<TypeId> constrained;
  solver.generalise(scheme, constrained);
  EXPECT_TRUE(unify(solver.instantiate(scheme, Origin::none), make(t1, {TypeId::integer})));
  EXPECT_EQ(show(scheme), "'a T1");
}

TEST_F(NamedTypes, DoNotBecomeCyclicThroughTheErrorType) {
  const TypeId inner = make(t1, {TypeId::error});
  const TypeId outer = make(t1, {inner});
  EXPECT_TRUE(unify(inner, outer));
  EXPECT_EQ(show(outer), "? T1 T1");
}

TEST_F(NamedTypes, HaveInstances) {
  const ClassId eq = classes.add_class("Eq", SortId::none);
  const SortId sort = classes.sort_of({eq});
  classes.add_instance(eq, TypeKind::Int, {});
  classes.add_instance(eq, TypeHead(t3), {{SortId::none, SortId::none, sort}});
  const TypeId fitting = make(t3, {TypeId::unit, TypeId::unit, TypeId::integer});
  EXPECT_TRUE(solver.constrain(fitting, sort, Origin::none));
  EXPECT_FALSE(
      solver.constrain(make(t3, {TypeId::integer, TypeId::integer, TypeId::unit}), sort, Origin::none));
  EXPECT_FALSE(solver.constrain(make(t1, {TypeId::integer}), sort, Origin::none));
  EvidenceTable evidence(types, classes);
  EXPECT_EQ(evidence.explain(evidence.find(eq, fitting)).parts,
            std::vector{evidence.find(eq, TypeId::integer)});
}

}  // namespace
}  // namespace tigc
