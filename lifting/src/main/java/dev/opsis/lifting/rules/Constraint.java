package dev.opsis.lifting.rules;

import dev.opsis.lifting.rules.Placeholder.Atom;
import dev.opsis.semantics.term.Constructor;
import java.util.List;

/** What the type variables must satisfy. Each macro has one, which says that it resolves. */
public sealed interface Constraint {
  void accept(ConstraintVisitor visitor);

  /** A pass that must handle every kind of constraint. */
  interface ConstraintVisitor {
    void visit(Equal constraint);

    void visit(Public constraint);

    void visit(Coerce constraint);

    void visit(Ite constraint);

    void visit(Intro constraint);

    void visit(Elim constraint);

    void visit(Operator constraint);

    void visit(Call constraint);
  }

  /** X = X' */
  record Equal(Placeholder left, Placeholder right) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** X = η */
  record Public(Placeholder type) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** %↑(X, X') */
  record Coerce(Placeholder from, Placeholder to, Anf.Use use, Site site) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** %ite(X0, X) */
  record Ite(Atom condition, Placeholder result, Site site) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** %C(Xi, X) */
  record Intro(Constructor constructor, Placeholder argument, Atom result, Site site)
      implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** %match(X0, X1 ... Xn, X') */
  record Elim(Atom scrutinee, List<Placeholder> fields, Placeholder result, Site site)
      implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** A built-in operator: its result is secret exactly when its operands are. */
  record Operator(Atom operand, Atom result, Site site) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }

  /** %x(X) */
  record Call(String function, Placeholder type, Site site) implements Constraint {
    @Override
    public void accept(ConstraintVisitor visitor) {
      visitor.visit(this);
    }
  }
}
