package dev.opsis.proofs.bugs;

import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.typing.Witnesses;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

final class WitnessBugs {
  private WitnessBugs() {}

  static List<Bug> all() {
    return List.of(
        bug(
            "a Ψ-merge reshapes to the first view, not the join",
            structures ->
                new Witnesses(structures) {
                  @Override
                  protected Term mergePsi(Psi type) {
                    Term first = Terms.lam("a", Base.UINT, a -> Terms.lam("b", Base.UINT, b -> a));
                    return Terms.rewrite(
                        super.mergePsi(type),
                        t -> t.equals(Method.JOIN.of(type.oadt())) ? first : t);
                  }
                }),
        bug(
            "a pair merge swaps the branches of its second part",
            structures ->
                new Witnesses(structures) {
                  @Override
                  protected Term mergeProduct(Product type, Term left, Term right) {
                    return super.mergeProduct(
                        type,
                        left,
                        Terms.lam(
                            "b", Base.OBOOL, b -> new App(right, new Unary(UnaryOp.ONOT, b))));
                  }
                }),
        bug(
            "functions merge by a bare mux",
            structures ->
                new Witnesses(structures) {
                  @Override
                  protected Term mergeFunction(Pi type, Term result) {
                    return mux(type);
                  }
                }),
        bug(
            "int is mergeable",
            structures ->
                new Witnesses(structures) {
                  @Override
                  public Optional<Term> merge(Term type) {
                    return type == Base.INT ? Optional.of(mux(type)) : super.merge(type);
                  }
                }),
        bug(
            "a public value is concealed at view 0",
            structures ->
                new Witnesses(structures) {
                  @Override
                  protected Term coerceView(Term type, String oadt) {
                    Term zero = new Lam(type, Scope.constant(new UIntLit(0)));
                    return Terms.rewrite(
                        super.coerceView(type, oadt),
                        t -> t.equals(Method.VIEW.of(oadt)) && oadt.endsWith("_depth") ? zero : t);
                  }
                }),
        bug(
            "a function coercion leaves its argument alone",
            structures ->
                new Witnesses(structures) {
                  @Override
                  protected Term coerceFunction(Pi from, Pi to, Term argument, Term result) {
                    return super.coerceFunction(from, to, coerceIdentity(to.domain()), result);
                  }
                }));
  }

  private static Bug bug(String description, Function<Structures, Witnesses> witnesses) {
    return new Bug(
        "witnesses",
        description,
        new Calculus() {
          @Override
          public Witnesses witnesses(Structures structures) {
            return witnesses.apply(structures);
          }
        });
  }
}
