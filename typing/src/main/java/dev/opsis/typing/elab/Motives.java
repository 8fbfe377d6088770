package dev.opsis.typing.elab;

import com.google.common.collect.Sets;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.Kind;
import dev.opsis.typing.internal.equality.Branching;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds how the type of a public {@code if} or {@code match} depends on its scrutinee. */
record Motives(Checker checker, CaseSplit cases, Span span) {

  /**
   * Motives that give {@code expected} at the scrutinee, likeliest first. The first abstracts the
   * scrutinee only where the type branches on it, the second abstracts every mention of it, and the
   * third is constant.
   */
  List<Supplier<Scope>> candidates(Term expected, Checker.Operand scrutinee) {
    Supplier<Scope> constant = () -> Scope.constant(expected);
    if (scrutinee.leaky() || !Terms.any(expected, Motives::isComputed)) {
      return List.of(constant);
    }
    Term subject = scrutinee.typed().bare();
    return List.of(
        () -> Scope.of("y", y -> new Abstraction(this, subject, y, false).of(expected, Set.of())),
        () ->
            Scope.of(
                "y",
                y ->
                    mentions(
                        new Abstraction(this, subject, y, true).of(expected, Set.of()),
                        subject,
                        y)),
        constant);
  }

  /** A motive that gives each branch the type that was inferred for it. */
  Scope generalise(List<CaseSplit.OpenArm<Expr>> branches, List<Term> types) {
    return Scope.of("y", y -> generalise(y, branches, types));
  }

  private Term generalise(Free y, List<CaseSplit.OpenArm<Expr>> branches, List<Term> types) {
    Term first = types.get(0);
    int odd =
        IntStream.range(0, types.size())
            .filter(i -> !checker.equal(types.get(i), first, span))
            .findFirst()
            .orElse(0);
    if (odd == 0 && Scope.bind(branches.get(0).payload(), first).isConstant()) {
      return first;
    } else if (types.stream().allMatch(type -> Kind.of(type).fits(Kind.OBLIVIOUS))) {
      return cases.build(
          y,
          Scope.constant(Base.STAR),
          IntStream.range(0, types.size())
              .mapToObj(i -> Scope.bind(branches.get(i).payload(), types.get(i)))
              .toList());
    } else if (types.stream()
        .allMatch(type -> type.getClass() == first.getClass() && hasTwoParts(type))) {
      Iterator<Term> parts =
          IntStream.range(0, 2)
              .mapToObj(
                  side ->
                      generalise(
                          y,
                          branches,
                          types.stream().map(type -> Terms.subterms(type).get(side)).toList()))
              .iterator();
      return first.map((part, depth) -> parts.next(), 0);
    }
    throw new TypeProblem.Mismatch(first, types.get(odd)).at(branches.get(odd).body().span());
  }

  private static boolean hasTwoParts(Term type) {
    return type instanceof Product
        || type instanceof Sum
        || (type instanceof Pi pi && pi.codomain().isConstant());
  }

  private static boolean isComputed(Term type) {
    return type instanceof OadtApp || type instanceof Let || Branching.of(type).isPresent();
  }

  private static Term mentions(Term type, Term subject, Free y) {
    return Terms.rewrite(type, part -> part.equals(subject) ? y : part);
  }

  /**
   * Replaces the scrutinee by {@code y} where a type branches on it. With {@code deep}, it also
   * looks inside oblivious pairs and sums, and inside other conditionals.
   */
  private record Abstraction(Motives motives, Term subject, Free y, boolean deep) {

    /** An OADT is unfolded once on each path, since it may be recursive. */
    Term of(Term type, Set<String> unfolded) {
      if (type instanceof Pi pi) {
        return new Pi(
            of(pi.domain(), unfolded),
            Scope.of(pi.codomain().name(), x -> of(pi.codomain().open(x), unfolded)));
      } else if (type instanceof Product
          || type instanceof Sum
          || (deep && (type instanceof OProduct || type instanceof OSum))) {
        return type.map((part, depth) -> of(part, unfolded), 0);
      } else if (!isComputed(type)
          || (type instanceof OadtApp app && unfolded.contains(app.oadt()))) {
        return type;
      }
      Term refined =
          reduced(
              motives.checker().whnf(type, motives.span()),
              type instanceof OadtApp app ? Sets.union(unfolded, Set.of(app.oadt())) : unfolded);
      return Scope.bind(y, refined).isConstant() ? type : refined;
    }

    private Term reduced(Term type, Set<String> unfolded) {
      Optional<Branching> waiting = Branching.of(type);
      if (waiting.isPresent()
          && motives.checker().equal(waiting.get().scrutinee(), subject, motives.span())) {
        return waiting.get().on(y);
      } else if (deep && type instanceof If t) {
        return new If(
            t.condition(), t.motive(), of(t.onTrue(), unfolded), of(t.onFalse(), unfolded));
      }
      return isComputed(type) ? type : of(type, unfolded);
    }
  }
}
