package dev.opsis.lifting.rules;

import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;

/** A simply typed term in administrative normal form: every operand is a variable. */
public sealed interface Anf {
  /** Which record this is, for a {@code switch} that must handle them all. */
  AnfForm form();

  /** One constant for each record of {@link Anf}. */
  enum AnfForm {
    VAR,
    LITERAL,
    FUN,
    ABS,
    APPLY,
    BIND,
    COUPLE,
    PROJECT,
    ITE,
    CONSTRUCT,
    ELIMINATE,
    INJECT,
    BRANCH,
    BUILT_IN,
    OPERATE
  }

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

  record Var(Local local, Use use, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.VAR;
    }
  }

  record Literal(Term value, Term type) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.LITERAL;
    }
  }

  record Fun(String name, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.FUN;
    }
  }

  record Abs(Local parameter, Anf body) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.ABS;
    }
  }

  record Apply(Local function, Var argument) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.APPLY;
    }
  }

  record Bind(Local local, Anf value, Anf body) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.BIND;
    }
  }

  record Couple(Var left, Var right) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.COUPLE;
    }
  }

  record Project(Side side, Local pair) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.PROJECT;
    }
  }

  record Ite(Local condition, Anf onTrue, Anf onFalse, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.ITE;
    }
  }

  record Construct(Constructor constructor, Var argument, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.CONSTRUCT;
    }
  }

  record Eliminate(Var scrutinee, List<Constructor> constructors, List<Arm> arms, Site site)
      implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.ELIMINATE;
    }
  }

  record Inject(Side side, Var payload) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.INJECT;
    }
  }

  record Branch(Local scrutinee, Arm onLeft, Arm onRight) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.BRANCH;
    }
  }

  record BuiltIn(UnaryOp op, Local operand, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.BUILT_IN;
    }
  }

  record Operate(BinaryOp op, Var left, Var right, Site site) implements Anf {
    @Override
    public AnfForm form() {
      return AnfForm.OPERATE;
    }
  }
}
