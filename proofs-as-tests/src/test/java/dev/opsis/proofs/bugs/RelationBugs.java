package dev.opsis.proofs.bugs;

import dev.opsis.logrel.Environment;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.LogicalRelation;
import dev.opsis.logrel.Related;
import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

final class RelationBugs {
  private RelationBugs() {}

  static List<Bug> all() {
    return List.of(
        total("V relates any two public values", theta -> theta instanceof DataType),
        total("V relates a box to anything", theta -> theta == Base.OINT),
        total("V relates a Ψ-pair to anything", theta -> theta instanceof Psi),
        total("V relates any two functions", theta -> theta instanceof Pi),
        bug(
            "V ignores the second part of a pair",
            (environment, padding) ->
                new LogicalRelation(environment, padding) {
                  @Override
                  protected Judgment vProduct(long n, Product theta, Related pair, Term origin) {
                    return v(n, theta.left(), pair.map(p -> ((Pair) p).left()), origin);
                  }
                }),
        bug(
            "V_0 is not total",
            (environment, padding) ->
                new LogicalRelation(environment, padding) {
                  @Override
                  protected Judgment v(long n, Term theta, Related pair, Term origin) {
                    return super.v(Math.max(1, n), theta, pair, origin);
                  }
                }),
        bug(
            "E fails when the target needs n steps or more",
            (environment, padding) ->
                new LogicalRelation(environment, padding) {
                  @Override
                  protected Judgment e(long n, Term theta, Related pair, Term origin) {
                    Outcome run = environment.run(pair.target(), padding.start(), n - 1);
                    return run instanceof Outcome.OutOfFuel && run.steps() >= n - 1
                        ? new Judgment.Fails(origin, padding, Optional.empty(), run)
                        : super.e(n, theta, pair, origin);
                  }
                }));
  }

  private static Bug total(String description, Predicate<Term> at) {
    return bug(
        description,
        (environment, padding) ->
            new LogicalRelation(environment, padding) {
              @Override
              protected Judgment v(long n, Term theta, Related pair, Term origin) {
                return at.test(theta) ? new Judgment.Holds() : super.v(n, theta, pair, origin);
              }
            });
  }

  private static Bug bug(
      String description, BiFunction<Environment, PaddingChoice, LogicalRelation> relation) {
    return new Bug(
        "relation",
        description,
        new Calculus() {
          @Override
          public LogicalRelation relation(Environment environment, PaddingChoice padding) {
            return relation.apply(environment, padding);
          }
        });
  }
}
