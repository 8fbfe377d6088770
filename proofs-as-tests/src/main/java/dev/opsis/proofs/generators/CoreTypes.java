package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.semantics.term.Base;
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
import java.util.List;

/** Well-kinded types of every kind, with computation in the oblivious ones. */
class CoreTypes {
  private final CoreTerms terms;
  private final Choices choices;

  CoreTypes(CoreTerms terms) {
    this.terms = terms;
    this.choices = terms.choices;
  }

  Term oblivious(Context context, int depth) {
    int compound = depth > 0 ? 1 : 0;
    int computed = terms.isDependent() ? compound : 0;
    return choices.nested(
        () ->
            new Options<Term>()
                .add(6, () -> Base.OBOOL)
                .add(8, () -> Base.OINT)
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

  final Term view(Context context, String oadt) {
    return terms.term(context, terms.library.program().oadt(oadt).view(), choices.below(2));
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
    List<Scope> arms = constructors.stream().map(c -> Scope.constant(part(context, 1))).toList();
    return new Match(scrutinee, Scope.constant(Base.STAR), constructors, arms);
  }

  private Term sumCase(Context context, int depth) {
    return new Case(
        terms.term(context, new Sum(Base.INT, Base.BOOL), 1),
        Scope.constant(Base.STAR),
        Scope.constant(part(context, depth)),
        Scope.constant(part(context, depth)));
  }

  private Term let(Context context, int depth) {
    return Terms.let(
        "c",
        terms.term(context, Base.BOOL, 1),
        c -> new If(c, Scope.constant(Base.STAR), part(context, depth), part(context, depth)));
  }
}
