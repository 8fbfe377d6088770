package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.Inhabitants;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * An operation on values. The values that it looks at have random types, and nothing else in it can
 * be ill-typed.
 */
public record RedexCase(Library library, List<Term> redexes) {
  /** Every operation that looks at a value, on one value or on two. */
  public static RedexCase generate(Choices choices) {
    Library library = Library.generate(choices);
    CoreTerms terms = new CoreTerms(choices, library, false, 1);
    DataType data = (DataType) choices.pick(library.types());
    List<Term> types =
        List.of(
            Base.INT,
            Base.UINT,
            Base.BOOL,
            Base.OINT,
            Base.LONG,
            Base.OLONG,
            Base.OBOOL,
            Base.UNIT,
            data,
            choices.pick(library.types()),
            new Product(Base.OINT, Base.OBOOL),
            new OProduct(Base.OINT, Base.OBOOL),
            new Sum(Base.OINT, Base.UNIT),
            new OSum(Base.OINT, Base.OBOOL),
            new Psi(terms.types().oadt()),
            Terms.arrow(Base.UNIT, Base.INT));
    Inhabitants inhabitants =
        new Inhabitants(library.program(), new SplittableRandom(choices.seed()));
    UnaryOperator<Term> value =
        type ->
            new Interpreter(library.program())
                .run(
                    inhabitants.of(
                        type,
                        type instanceof Base base && base.erased().wraps() && choices.oneIn(2)
                            ? Inhabitants.Range.ANY
                            : Inhabitants.Range.SMALL),
                    Padding.ONES,
                    10_000)
                .result()
                .orElseThrow();
    // The operators take only the first five.
    Term type = choices.pick(choices.oneIn(2) ? types : types.subList(0, 5));
    Term v = value.apply(type);
    Term w = value.apply(choices.oneIn(2) ? choices.pick(types) : type);
    Scope unit = Scope.constant(Unit.VALUE);
    Scope motive = Scope.constant(Base.UNIT);
    Term secret = TypeForms.isOblivious(type) ? type : Base.OINT;
    List<Term> redexes =
        new ArrayList<>(
            List.of(
                new App(v, Unit.VALUE),
                new If(v, motive, Unit.VALUE, Unit.VALUE),
                new Mux(v, Unit.VALUE, Unit.VALUE),
                new Match(
                    v,
                    motive,
                    terms.constructors(data),
                    Collections.nCopies(terms.constructors(data).size(), unit)),
                new Case(v, motive, unit, unit),
                new OMatch(v, Base.UNIT, unit, unit),
                new OInj(terms.side(), new OSum(secret, secret), v),
                new OInj(terms.side(), new OProduct(secret, secret), v),
                new Global(Premises.UNDEFINED),
                new OadtApp(Premises.UNDEFINED, v),
                new OInj(terms.side(), new OSum(secret, v), v),
                new OMatch(
                    new BoxedInj(Side.LEFT, new OSum(secret, secret), v), Base.UNIT, unit, unit),
                new OMatch(
                    new BoxedInj(Side.LEFT, new OSum(Base.UNIT, v), Unit.VALUE),
                    Base.UNIT,
                    unit,
                    unit),
                new Cast(v, secret, secret, "", 1),
                new Cast(Unit.VALUE, v, v, "", 1),
                new Arbitrary(type),
                new Arbitrary(v)));
    // A type value ω is no value v, so it is stuck wherever a rule takes any value.
    Term truth = new BoxedBool(true);
    redexes.addAll(
        List.of(
            new App(new Lam(secret, unit), secret),
            new Let(secret, unit),
            new Mux(truth, secret, v),
            new Mux(truth, v, secret),
            new Binary(BinaryOp.EQ, data, secret, v),
            new Binary(BinaryOp.EQ, data, v, secret),
            new OadtApp(terms.types().oadt(), secret)));
    for (PairKind kind : PairKind.values()) {
      redexes.add(new Proj(kind, terms.side(), v));
    }
    for (UnaryOp op : UnaryOp.values()) {
      redexes.add(new Unary(op, v));
    }
    for (BinaryOp op : BinaryOp.values()) {
      // Structural = compares any two values, so only the other operators can refuse a compound
      // one.
      if (type instanceof Base || op != BinaryOp.EQ) {
        redexes.addAll(List.of(new Binary(op, type, v, w), new Binary(op, type, w, v)));
      }
    }
    return new RedexCase(library, redexes);
  }

  @Override
  public String toString() {
    return library
        + "\n"
        + Printer.plain(redexes.get(0))
        + " and "
        + (redexes.size() - 1)
        + " more";
  }
}
