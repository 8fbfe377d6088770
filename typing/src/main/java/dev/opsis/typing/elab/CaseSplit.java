package dev.opsis.typing.elab;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.List;

/** The cases of a type that a {@code match} or an {@code if} branches on, in declared order. */
sealed interface CaseSplit {

  /** An arm, with the variable for its case's payload and the bindings that take that apart. */
  record OpenArm<B>(Free payload, Bindings bindings, B body) {}

  /** A term of the scrutinee's type that is in case {@code index}. */
  Term value(int index, Term payload);

  /** The core form. */
  Term build(Term scrutinee, Scope motive, List<Scope> arms);

  /** The cases of a public type that arms can name. */
  static ByName of(Checker checker, Term type, Span span) {
    Term reduced = checker.whnf(type, span);
    if (reduced instanceof DataType data) {
      return new OfData(checker.globals().data(data.name(), span));
    } else if (reduced instanceof Sum sum) {
      return new OfSum(sum);
    } else if (reduced instanceof OSum) {
      throw new MatchProblem.WrongKeyword(true).at(span);
    }
    throw new TypeProblem.WrongUse("a value of a data type or a sum", type).at(span);
  }

  record OfBool() implements CaseSplit {
    @Override
    public Term value(int index, Term payload) {
      return new BoolLit(index == 0);
    }

    @Override
    public Term build(Term scrutinee, Scope motive, List<Scope> arms) {
      return new If(scrutinee, motive, arms.get(0).body(), arms.get(1).body());
    }
  }

  /** Cases that the arms of a {@code match} name. */
  sealed interface ByName extends CaseSplit {
    Alternatives alternatives();

    default <B> List<OpenArm<B>> open(
        Checker checker, LocalScope env, List<MatchArm<B>> arms, Span span) {
      return alternatives().open(checker, env, arms, span);
    }
  }

  record OfData(Definition.Data data) implements ByName {
    @Override
    public Alternatives alternatives() {
      return new Alternatives(
          new DataType(data.name()),
          data.constructors().stream().map(Constructor::name).toList(),
          data.constructors().stream().map(Constructor::fields).toList());
    }

    @Override
    public Term value(int index, Term payload) {
      return new Ctor(data.constructors().get(index), payload);
    }

    @Override
    public Term build(Term scrutinee, Scope motive, List<Scope> arms) {
      return new Match(scrutinee, motive, data.constructors(), arms);
    }
  }

  record OfSum(Sum sum) implements ByName {
    @Override
    public Alternatives alternatives() {
      return new Alternatives(
          sum, List.of("inl", "inr"), List.of(List.of(sum.left()), List.of(sum.right())));
    }

    @Override
    public Term value(int index, Term payload) {
      return new Inj(Side.of(index == 0), sum, payload);
    }

    @Override
    public Term build(Term scrutinee, Scope motive, List<Scope> arms) {
      return new Case(scrutinee, motive, arms.get(0), arms.get(1));
    }
  }
}
