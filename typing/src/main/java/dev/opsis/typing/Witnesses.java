package dev.opsis.typing;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Mergeability and coercion, each with the term that witnesses it. Subclass it to replace a rule.
 */
public class Witnesses {
  private final Structures structures;

  /** The witnesses that these instances allow. */
  public Witnesses(Structures structures) {
    this.structures = structures;
  }

  /** The instances that the witnesses call. */
  public final Structures structures() {
    return structures;
  }

  /** θ ▷ ite: a function of type {@code ~bool -> θ -> θ -> θ} that stands in for {@code mux}. */
  public Optional<Term> merge(Term type) {
    if (type == Base.ALPHA || Kind.of(type).fits(Kind.OBLIVIOUS)) {
      return Optional.of(mergeOblivious(type));
    } else if (type instanceof Psi psi && structures.hasJoin(psi.oadt())) {
      return Optional.of(mergePsi(psi));
    } else if (type instanceof Product product) {
      return merge(product.left())
          .flatMap(left -> merge(product.right()).map(right -> mergeProduct(product, left, right)));
    } else if (type instanceof Pi pi && pi.codomain().isConstant()) {
      return merge(pi.codomain().body()).map(result -> mergeFunction(pi, result));
    }
    // No rule covers any other form, so it is not mergeable.
    return Optional.empty();
  }

  /** θ ↣ θ' ▷ ↑: a function from one type to the other, through the fewest instances. */
  public Optional<Term> coerce(Term from, Term to) {
    if (from.equals(to)) {
      return Optional.of(coerceIdentity(from));
    } else if (to instanceof Base secret && secret.erased() == from) {
      return Optional.of(coerceSection((Base) from));
    } else if (to instanceof Psi target && (from instanceof Psi || from instanceof DataType)) {
      return chain(from, target);
    } else if (from instanceof Product a && to instanceof Product b) {
      return both(
          coerce(a.left(), b.left()),
          coerce(a.right(), b.right()),
          (l, r) -> coerceProduct(a, l, r));
    } else if (from instanceof Sum a && to instanceof Sum b) {
      return both(
          coerce(a.left(), b.left()),
          coerce(a.right(), b.right()),
          (l, r) -> coerceSum(a, b, l, r));
    } else if (from instanceof Pi a
        && to instanceof Pi b
        && a.codomain().isConstant()
        && b.codomain().isConstant()) {
      return both(
          coerce(b.domain(), a.domain()),
          coerce(a.codomain().body(), b.codomain().body()),
          (in, out) -> coerceFunction(a, b, in, out));
    }
    // No rule covers any other pair of forms, so there is no coercion.
    return Optional.empty();
  }

  /** An oblivious type merges by {@code mux} itself. */
  protected Term mergeOblivious(Term type) {
    return mux(type);
  }

  /** A Ψ-type joins the two views and reshapes both sides to the join. */
  protected Term mergePsi(Psi type) {
    Global join = Method.JOIN.of(type.oadt());
    return ite(
        type,
        (b, x, y) ->
            Terms.let(
                "k",
                Terms.apply(join, view(x), view(y)),
                k ->
                    new PsiPair(
                        type.oadt(), k, new Mux(b, reshape(type, x, k), reshape(type, y, k)))));
  }

  /** A pair merges part by part. */
  protected Term mergeProduct(Product type, Term left, Term right) {
    return ite(
        type,
        (b, x, y) ->
            new Pair(
                Terms.apply(left, b, first(x), first(y)),
                Terms.apply(right, b, second(x), second(y))));
  }

  /** Two functions merge by merging their results. */
  protected Term mergeFunction(Pi type, Term result) {
    return ite(
        type,
        (b, x, y) ->
            Terms.lam(
                "z", type.domain(), z -> Terms.apply(result, b, new App(x, z), new App(y, z))));
  }

  /** Every type coerces to itself. */
  protected Term coerceIdentity(Term type) {
    return Terms.lam("x", type, x -> x);
  }

  /** A boolean or an integer is boxed. */
  protected Term coerceSection(Base type) {
    return Terms.lam("x", type, x -> new Unary(UnaryOp.section(type).orElseThrow(), x));
  }

  /** A public value is concealed at the view that {@code #view} gives it. */
  protected Term coerceView(Term type, String oadt) {
    return Terms.lam(
        "x",
        type,
        x ->
            Terms.let(
                "k",
                new App(Method.VIEW.of(oadt), x),
                k -> new PsiPair(oadt, k, Terms.apply(Method.SECTION.of(oadt), k, x))));
  }

  /** One Ψ-type becomes another by a {@code #coerce} instance. */
  protected Term coerceInstance(String from, String to) {
    return Structures.coercion(from, to);
  }

  /** A pair is coerced part by part. */
  protected Term coerceProduct(Product from, Term left, Term right) {
    return Terms.lam("x", from, x -> new Pair(new App(left, first(x)), new App(right, second(x))));
  }

  /** A sum keeps its public tag, and its payload is coerced. */
  protected Term coerceSum(Sum from, Sum to, Term left, Term right) {
    return Terms.lam(
        "x",
        from,
        x ->
            new Case(
                x,
                Scope.constant(to),
                Scope.of("y", y -> new Inj(Side.LEFT, to, new App(left, y))),
                Scope.of("y", y -> new Inj(Side.RIGHT, to, new App(right, y)))));
  }

  /**
   * A function coerces its argument backwards, from the new domain to the old, and its result
   * forwards.
   */
  protected Term coerceFunction(Pi from, Pi to, Term argument, Term result) {
    return Terms.lam(
        "x",
        from,
        x -> Terms.lam("y", to.domain(), y -> new App(result, new App(x, new App(argument, y)))));
  }

  /** {@code mux} as a function at any type; it is safe only at an oblivious one. */
  public static Term mux(Term type) {
    return ite(type, Mux::new);
  }

  /** Breadth-first search, so that the chain is a shortest one. */
  private Optional<Term> chain(Term from, Psi target) {
    Term publicType = structures.publicType(target.oadt());
    Map<Term, Term> reached = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty() && !reached.containsKey(target)) {
      Term at = pending.remove();
      Term before = reached.get(at);
      for (String next : structures.oadtsFor(publicType)) {
        Psi psi = new Psi(next);
        if (!psi.equals(from) && !reached.containsKey(psi)) {
          edge(at, next, publicType)
              .ifPresent(
                  step -> {
                    reached.put(
                        psi,
                        before == null
                            ? step
                            : Terms.lam("x", from, x -> new App(step, new App(before, x))));
                    pending.add(psi);
                  });
        }
      }
    }
    return Optional.ofNullable(reached.get(target));
  }

  private Optional<Term> edge(Term from, String to, Term publicType) {
    if (from instanceof Psi psi) {
      return structures.has(Structures.coercion(psi.oadt(), to))
          ? Optional.of(coerceInstance(psi.oadt(), to))
          : Optional.empty();
    }
    return from.equals(publicType) && structures.has(to, Method.VIEW)
        ? Optional.of(coerceView(from, to))
        : Optional.empty();
  }

  private interface IteBody {
    Term of(Term condition, Term onTrue, Term onFalse);
  }

  private static Term ite(Term type, IteBody body) {
    return Terms.lam(
        "b",
        Base.OBOOL,
        b -> Terms.lam("x", type, x -> Terms.lam("y", type, y -> body.of(b, x, y))));
  }

  private static Optional<Term> both(
      Optional<Term> a, Optional<Term> b, BinaryOperator<Term> combine) {
    return a.flatMap(x -> b.map(y -> combine.apply(x, y)));
  }

  private static Term reshape(Psi type, Term pair, Term to) {
    return Terms.apply(
        Method.RESHAPE.of(type.oadt()), view(pair), to, Terms.second(PairKind.PSI, pair));
  }

  private static Term view(Term pair) {
    return Terms.first(PairKind.PSI, pair);
  }

  private static Term first(Term pair) {
    return Terms.first(PairKind.PUBLIC, pair);
  }

  private static Term second(Term pair) {
    return Terms.second(PairKind.PUBLIC, pair);
  }
}
