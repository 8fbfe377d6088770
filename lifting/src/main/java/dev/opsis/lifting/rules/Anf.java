package dev.opsis.lifting.rules;

import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import java.util.List;

/** A simply typed term in administrative normal form: every operand is a variable. */
public sealed interface Anf {
  /** A variable of type η. A temporary names an operand, and is used exactly once. */
  record Local(Free variable, Term type, boolean temporary) {}

  /** What a variable is used for, which decides how a failed coercion is explained. */
  enum Use {
    /** No coercion is needed: the variable names a λ, a pair or a let, whose parts are coerced. */
    EXACT,
    PLAIN,
    FIELD,
    COMPARAND,
    POLICY
  }

  /** A branch and the variable that it binds. */
  record Arm(Local binder, Anf body) {}

  record Var(Local local, Use use, Site site) implements Anf {}

  record Literal(Term value, Term type) implements Anf {}

  record Fun(String name, Site site) implements Anf {}

  record Abs(Local parameter, Anf body) implements Anf {}

  record Apply(Local function, Var argument) implements Anf {}

  record Bind(Local local, Anf value, Anf body) implements Anf {}

  record Couple(Var left, Var right) implements Anf {}

  record Project(Side side, Local pair) implements Anf {}

  record Ite(Local condition, Anf onTrue, Anf onFalse, Site site) implements Anf {}

  record Construct(Constructor constructor, Var argument, Site site) implements Anf {}

  record Eliminate(Var scrutinee, List<Constructor> constructors, List<Arm> arms, Site site)
      implements Anf {}

  record Inject(Side side, Var payload) implements Anf {}

  record Branch(Local scrutinee, Arm onLeft, Arm onRight) implements Anf {}

  record Negate(Local operand, Site site) implements Anf {}

  record Operate(BinaryOp op, Var left, Var right, Site site) implements Anf {}
}
