package dev.opsis.logrel;

import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * The step-indexed relations V_n⟦θ⟧ and E_n⟦θ⟧ on closed, well-typed terms. Where the paper says
 * "for all related arguments", one case draws one. Subclass it to replace a clause.
 */
public class LogicalRelation {
  private final Environment environment;
  private final PaddingChoice choice;
  private final Padding padding;
  private final List<Related> arguments = new ArrayList<>();

  /** The relation for one case, whose private side runs on the given padding. */
  public LogicalRelation(Environment environment, PaddingChoice padding) {
    this.environment = environment;
    this.choice = padding;
    this.padding = padding.start();
  }

  /** Whether (source, target) is in E_n⟦θ⟧. */
  public final Judgment expressions(long n, Term theta, Related pair) {
    return Reached.judge(() -> e(n, theta, pair, pair.target()));
  }

  /** Whether two values are in V_n⟦θ⟧. */
  public final Judgment values(long n, Term theta, Related pair) {
    return Reached.judge(() -> v(n, theta, pair, pair.target()));
  }

  /** The arguments that have been drawn, in order. */
  public final List<Related> arguments() {
    return List.copyOf(arguments);
  }

  /**
   * E_n: if the target reaches a value in i &lt; n steps, the source reaches one in V_(n-i). Here
   * and below, {@code origin} is an expression for the target, to show in a failure.
   */
  protected Judgment e(long n, Term theta, Related pair, Term origin) {
    Outcome target = environment.run(pair.target(), padding, n - 1);
    if (n <= 0 || (!(target instanceof Outcome.Value) && target.steps() >= n - 1)) {
      return new Judgment.Holds();
    }
    if (!(target instanceof Outcome.Value reached)) {
      return Evaluator.without(target, origin, choice, false);
    }
    Outcome source = environment.run(pair.source(), choice.start(), Long.MAX_VALUE);
    return source instanceof Outcome.Value done
        ? v(n - reached.steps(), theta, new Related(done.value(), reached.value()), origin)
        : Evaluator.without(source, pair.source(), choice, true);
  }

  /** V_n, which relates all values at 0. */
  protected Judgment v(long n, Term theta, Related pair, Term origin) {
    if (n <= 0) {
      return new Judgment.Holds();
    } else if (theta instanceof Psi psi) {
      return vPsi(psi, pair, origin);
    } else if (theta instanceof Product product) {
      return vProduct(n, product, pair, origin);
    } else if (theta instanceof Sum sum) {
      return vSum(n, sum, pair, origin);
    } else if (theta instanceof Pi pi) {
      return vArrow(n, pi, pair, origin);
    }
    return theta instanceof Base base && base.isSecret()
        ? vSecret(base, pair, origin)
        : vPublic(pair, origin);
  }

  /** Public values are related when they are equal. */
  protected Judgment vPublic(Related pair, Term origin) {
    return Evaluator.judge(new Outcome.Value(pair.target(), 0), origin, choice, pair.source());
  }

  /** A box is related to what it holds. */
  protected Judgment vSecret(Base theta, Related pair, Term origin) {
    return opens(theta, pair, origin);
  }

  /** A Ψ-pair is related to its retraction. */
  protected Judgment vPsi(Psi theta, Related pair, Term origin) {
    return opens(theta, pair, origin);
  }

  /** Pairs are related part by part. */
  protected Judgment vProduct(long n, Product theta, Related pair, Term origin) {
    return v(
            n, theta.left(), pair.map(p -> ((Pair) p).left()), Terms.first(PairKind.PUBLIC, origin))
        .and(
            () ->
                v(
                    n,
                    theta.right(),
                    pair.map(p -> ((Pair) p).right()),
                    Terms.second(PairKind.PUBLIC, origin)));
  }

  /** Public sums are related when they are on one side, with related payloads. */
  protected Judgment vSum(long n, Sum theta, Related pair, Term origin) {
    Side side = ((Inj) pair.source()).side();
    Inj target = (Inj) pair.target();
    if (side != target.side()) {
      return vPublic(pair, origin);
    }
    Term type = side.pick(theta.left(), theta.right());
    Scope taken = Scope.of("x", x -> x);
    Scope other = Scope.constant(target.payload());
    return v(
        n,
        type,
        pair.map(p -> ((Inj) p).payload()),
        new Case(origin, Scope.constant(type), side.pick(taken, other), side.pick(other, taken)));
  }

  /**
   * Functions are related when their bodies, at related arguments, are in E_i for every i &lt; n.
   */
  protected Judgment vArrow(long n, Pi theta, Related pair, Term origin) {
    Related argument = environment.related(theta.domain());
    arguments.add(argument);
    Related bodies = pair.zip(argument, (function, value) -> ((Lam) function).body().open(value));
    // The relations shrink as the index grows, so the largest i decides.
    return e(n - 1, theta.codomain().body(), bodies, new App(origin, argument.target()));
  }

  private Judgment opens(Term theta, Related pair, Term origin) {
    Structures structures = environment.structures();
    Outcome opened =
        environment.run(Reveal.of(structures, theta, pair.target()), padding, Long.MAX_VALUE);
    return Evaluator.judge(opened, Reveal.of(structures, theta, origin), choice, pair.source());
  }
}
