package dev.opsis.proofs.bugs;

import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.List;
import java.util.function.UnaryOperator;

final class StructureBugs {
  private StructureBugs() {}

  static List<Bug> all() {
    return List.of(
        bug(
            "#s negates booleans",
            "_shape#s",
            t ->
                t instanceof Unary u && u.op() == UnaryOp.BOOL_SECTION
                    ? new Unary(UnaryOp.ONOT, t)
                    : t),
        bug(
            "#view does not count levels",
            "_depth#view",
            t -> t instanceof Binary b && b.op() == BinaryOp.ADD ? b.left() : t),
        bug(
            "#join is the minimum",
            "_depth#join",
            t ->
                t instanceof If i ? new If(i.condition(), i.motive(), i.onFalse(), i.onTrue()) : t),
        bug(
            "#leq is strict",
            "_depth#leq",
            t ->
                t instanceof Binary b
                    ? new Unary(UnaryOp.NOT, new Binary(b.op(), b.type(), b.right(), b.left()))
                    : t),
        bug(
            "#reshape pads with an arbitrary right side",
            "_depth#reshape",
            t -> t instanceof OInj i && i.side() == Side.LEFT ? new Arbitrary(i.type()) : t),
        bug(
            "a constructor drops its payload",
            "_depth#B0",
            t ->
                t instanceof PsiPair p
                    ? new PsiPair(
                        p.oadt(), p.view(), new Arbitrary(new OadtApp(p.oadt(), p.view())))
                    : t),
        bug(
            "#match takes the wrong branch",
            "_depth#match",
            t -> t instanceof BoolLit b ? new BoolLit(!b.value()) : t),
        bug("#coerce gives the least view", "_depth#coerce", StructureBugs::atViewZero));
  }

  private static Term atViewZero(Term term) {
    if (term instanceof App app
        && app.function() instanceof Global instance
        && instance.name().matches(".*_depth#[A-F]\\d")) {
      String oadt = instance.name().substring(0, instance.name().indexOf('#'));
      Term view = Terms.first(PairKind.PSI, term);
      Term zero = new UIntLit(0);
      return new PsiPair(
          oadt,
          zero,
          Terms.apply(Method.RESHAPE.of(oadt), view, zero, Terms.second(PairKind.PSI, term)));
    }
    return term;
  }

  /** Rewrites every instance whose name ends in {@code suffix}. */
  private static Bug bug(String description, String suffix, UnaryOperator<Term> rewrite) {
    return new Bug(
        "structures",
        description,
        new Calculus() {
          @Override
          public Program structures(Program derived) {
            return derived.with(
                derived.functions().stream()
                    .filter(fn -> fn.name().endsWith(suffix))
                    .map(
                        fn ->
                            new Definition.Fn(
                                fn.name(),
                                fn.type(),
                                Terms.rewrite(fn.body(), rewrite),
                                fn.leaky(),
                                fn.line()))
                    .toList());
          }
        });
  }
}
