package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import java.util.List;
import java.util.function.Supplier;

/** Well-kinded types of every kind, with computation in the oblivious ones. */
class CoreTypes {
  /** What a type that computes by the cases of a sum branches on. */
  static final Sum CASES = new Sum(Base.UINT, Base.BOOL);

  /** The steps in which an OADT at a literal view must unfold, so that a run stays short. */
  private static final int VIEW_STEPS = 50;

  private final CoreTerms terms;
  private final boolean dependent;
  private final Choices choices;

  CoreTypes(CoreTerms terms, boolean dependent) {
    this.dependent = dependent;
    this.terms = terms;
    this.choices = terms.choices;
  }

  Term oblivious(Context context, int depth) {
    int compound = depth > 0 ? 1 : 0;
    int computed = dependent ? compound : 0;
    return choices.nested(
        () ->
            new Options<Term>()
                .add(6, () -> Base.OBOOL)
                .add(7, () -> Base.OINT)
                .add(2, () -> Base.OLONG)
                .add(1, () -> Base.UNIT)
                .add(5 * compound, () -> new OProduct(part(context, depth), part(context, depth)))
                .add(7 * compound, () -> new OSum(part(context, depth), part(context, depth)))
                .add(3 * computed, () -> application(context))
                .add(3 * computed, () -> conditional(context, depth))
                .add(computed, () -> match(context))
                .add(computed, () -> sumCase(context, depth))
                .add(computed, () -> let(context, depth))
                .choose(choices));
  }

  /** A part of an oblivious type, which the kinding rules require to be oblivious too. */
  Term part(Context context, int depth) {
    return oblivious(context, depth - 1);
  }

  final String oadt() {
    return choices.pick(terms.library.structures().oadts());
  }

  /** A literal, a variable, arithmetic, or a call of an instance. */
  final Term view(Context context, String oadt) {
    Term type = terms.library.program().oadt(oadt).view();
    Structures structures = terms.library.structures();
    Term data = structures.publicType(oadt);
    Supplier<Term> small = () -> terms.term(context, type, 0);
    int counts = type == Base.UINT ? 1 : 0;
    return new Options<Term>()
        .add(6, () -> terms.term(context, type, choices.below(2)))
        .add(
            8 * counts,
            () -> new UIntLit(terms.library.depthWithin(VIEW_STEPS, terms.caseSize, data)))
        .add(
            2 * counts,
            () ->
                new Binary(
                    choices.pick(List.of(BinaryOp.SUB, BinaryOp.ADD)),
                    type,
                    small.get(),
                    new UIntLit(1)))
        .add(
            structures.hasJoin(oadt) ? 1 : 0,
            () -> Terms.apply(Method.JOIN.of(oadt), small.get(), small.get()))
        .add(
            structures.has(oadt, Method.VIEW) ? 1 : 0,
            () -> new App(Method.VIEW.of(oadt), terms.term(context, data, 0)))
        .choose(choices);
  }

  final Term application(Context context) {
    String oadt = oadt();
    return new OadtApp(oadt, view(context, oadt));
  }

  private Term conditional(Context context, int depth) {
    Term condition = terms.term(context, Base.BOOL, choices.below(3));
    return new If(condition, Scope.constant(Base.STAR), part(context, depth), part(context, depth));
  }

  private Term match(Context context) {
    DataType type = (DataType) choices.pick(terms.library.types());
    Term scrutinee = terms.term(context, type, 1);
    List<Constructor> constructors = terms.constructors(type);
    List<Scope> arms = constructors.stream().map(c -> arm(context, c.argumentType(), 1)).toList();
    return new Match(scrutinee, Scope.constant(Base.STAR), constructors, arms);
  }

  private Term sumCase(Context context, int depth) {
    return new Case(
        terms.term(context, CASES, 1),
        Scope.constant(Base.STAR),
        arm(context, CASES.left(), depth),
        arm(context, CASES.right(), depth));
  }

  /** An arm whose type may depend on what it binds. */
  private Scope arm(Context context, Term bound, int depth) {
    return Scope.of(
        "y", y -> part(context.with(y, bound), depth == 1 && choices.oneIn(6) ? 2 : depth));
  }

  private Term let(Context context, int depth) {
    return Terms.let(
        "c",
        terms.term(context, Base.BOOL, 1),
        c -> new If(c, Scope.constant(Base.STAR), part(context, depth), part(context, depth)));
  }
}
