package dev.opsis.proofs.generators;

import static dev.opsis.proofs.generators.Premises.UNDEFINED;
import static dev.opsis.proofs.generators.Premises.after;
import static dev.opsis.proofs.generators.Premises.needsTrue;
import static dev.opsis.proofs.generators.Premises.on;
import static dev.opsis.proofs.generators.Premises.using;

import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.Mode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random instances of each K- and DT-rule, with a fork at every premise. */
record KindingInstances(Premises p) {
  private static final Scope STAR = Scope.constant(Base.STAR);

  /**
   * Each has an index that reaches past its binder, and is well-typed if that binder captures it.
   */
  private static final Term STRAY = new Let(new BoxedInt(0), new Scope("x", new Bound(1)));

  private static final Term STRAY_TYPE =
      new Let(new BoolLit(true), new Scope("x", on(new Bound(1))));

  List<Supplier<RuleCase>> all() {
    return List.of(
        this::base,
        this::dataType,
        this::oadt,
        this::psi,
        this::pi,
        () -> publicFormer("K-Prod", Product::new),
        () -> publicFormer("K-Sum", Sum::new),
        () -> obliviousFormer("K-OProd", OProduct::new),
        () -> obliviousFormer("K-OSum", OSum::new),
        this::let,
        this::conditional,
        this::match,
        this::sumCase,
        this::functionDefinition,
        this::dataDefinition,
        this::oadtDefinition);
  }

  private RuleCase base() {
    Term type =
        p.choices.pick(
            List.of(
                Base.UNIT,
                Base.BOOL,
                Base.INT,
                Base.UINT,
                Base.OBOOL,
                Base.OINT,
                Base.LONG,
                Base.OLONG,
                Base.ALPHA));
    return kinded(
        "K-Base", p.or(type, STRAY_TYPE, Base.STAR, p.value(type), Method.SECTION.of(p.oadt())));
  }

  private RuleCase dataType() {
    return kinded("K-ADT", p.or(p.data(), new DataType(UNDEFINED), new DataType(p.oadt())));
  }

  private RuleCase oadt() {
    String oadt = p.oadt();
    Term view = p.safe(p.library.program().oadt(oadt).view());
    return kinded("K-OADT", p.or(new OadtApp(oadt, view), new OadtApp(UNDEFINED, view)));
  }

  private RuleCase psi() {
    return kinded("K-Psi", p.or(new Psi(p.oadt()), new Psi(UNDEFINED), new Psi(p.data().name())));
  }

  private RuleCase pi() {
    return kinded(
        "K-Pi",
        p.choices.oneIn(2)
            ? new Pi(p.or(Base.BOOL, Base.OBOOL, Base.INT), Scope.of("c", c -> p.wellKinded(on(c))))
            : Terms.arrow(p.wellKinded(part()), p.wellKinded(part())));
  }

  private RuleCase publicFormer(String rule, BinaryOperator<Term> former) {
    return kinded(rule, former.apply(p.wellKinded(part()), p.wellKinded(part())));
  }

  private RuleCase obliviousFormer(String rule, BinaryOperator<Term> former) {
    return kinded(rule, former.apply(obliviousPart(), obliviousPart()));
  }

  private RuleCase let() {
    if (p.choices.oneIn(2)) {
      Term value = p.or(p.safely(new BoolLit(true)), new BoolLit(false));
      return kinded("K-Let", Terms.let("c", value, c -> after(needsTrue(c), Base.OINT)));
    }
    return kinded("K-Let", after(p.safely(p.term(p.type())), obliviousPart()));
  }

  private RuleCase conditional() {
    return kinded("K-If", new If(p.safe(Base.BOOL), STAR, obliviousPart(), obliviousPart()));
  }

  private RuleCase match() {
    DataType data = p.data();
    List<Constructor> heads = p.terms.constructors(data);
    Match match =
        new Match(
            p.safe(data), STAR, heads, heads.stream().map(c -> arm(c.argumentType())).toList());
    return kinded("K-Match", p.or(match, p.wrongArms(match)));
  }

  private RuleCase sumCase() {
    Sum sum = new Sum(p.type(), p.type());
    Term scrutinee =
        p.or(p.safely(p.term(sum)), p.otherFormers(sum).stream().map(p::value).toList());
    return kinded("K-Case", new Case(scrutinee, STAR, arm(sum.left()), arm(sum.right())));
  }

  private RuleCase functionDefinition() {
    Term leak = new Unary(UnaryOp.INT_SECTION, new Unary(UnaryOp.INT_RETRACTION, new BoxedInt(0)));
    Term body = p.mode == Mode.LEAKY ? leak : p.or(new BoxedInt(0), leak);
    Term both =
        new Pair(
            p.or(Base.OINT, after(leak, Base.OINT), Base.INT, STRAY_TYPE),
            p.or(body, new BoxedBool(true), STRAY));
    return defined(
        "DT-Fun",
        both,
        (type, term) -> new Definition.Fn("f", type, term, p.mode == Mode.LEAKY, 0));
  }

  private RuleCase dataDefinition() {
    if (p.choices.oneIn(2)) {
      Function<Constructor, KernelClaim> second =
          c ->
              new KernelClaim.IsProgram(
                  new Definition.Data("t", List.of(new Constructor("A", "t", 0, List.of()), c), 0));
      Stream<Constructor> wrong =
          Stream.of(
              new Constructor("A", "t", 1, List.of()),
              new Constructor("B", "u", 1, List.of()),
              new Constructor("B", "t", 0, List.of()),
              new Constructor("B", "t", 2, List.of()));
      return new RuleCase(
          p.library,
          "DT-ADT",
          second.apply(new Constructor("B", "t", 1, List.of())),
          wrong.map(second).toList(),
          0);
    }
    Term both = new Pair(p.open(Base.UNIT), p.open(new Product(Base.INT, new DataType("t"))));
    return defined(
        "DT-ADT",
        both,
        (first, second) ->
            new Definition.Data(
                "t",
                List.of(
                    new Constructor("A", "t", 0, List.of(first)),
                    new Constructor("B", "t", 1, List.of(Base.BOOL, second))),
                0));
  }

  private RuleCase oadtDefinition() {
    Free view = Free.fresh("k");
    Term both =
        p.choices.oneIn(2)
            ? new Pair(p.or(Base.BOOL, Base.UINT), on(view))
            : new Pair(
                p.open(Base.UINT),
                p.or(
                    Base.OINT,
                    Base.INT,
                    new Product(Base.OINT, Base.OINT),
                    on(view),
                    new Let(Unit.VALUE, new Scope("x", after(new Bound(2), Base.OINT)))));
    return defined(
        "DT-OADT",
        both,
        (type, body) -> new Definition.Obliv("~t", type, Scope.bind(view, body), 0));
  }

  /** A type of any kind, and often {@code unit}, which has them all. */
  private Term part() {
    return p.choices.oneIn(4) ? Base.UNIT : p.type();
  }

  private Term obliviousPart() {
    return p.oblivious(p.choices.oneIn(4) ? Base.UNIT : p.obliviousType());
  }

  private Scope arm(Term bound) {
    return p.choices.oneIn(2) ? using(bound, obliviousPart()) : Scope.constant(obliviousPart());
  }

  /** In leaky code the type is an annotation, where it must still not leak. */
  private RuleCase kinded(String rule, Term type) {
    Term usual = Forks.usual(type);
    return p.mode == Mode.LEAKY
        ? p.typed(rule, new Lam(type, Scope.constant(Unit.VALUE)), Terms.arrow(usual, Base.UNIT))
        : p.conclude(rule, type, each -> new KernelClaim.HasKind(each, TypeForms.kind(usual)));
  }

  /** {@code both} is a pair of the two parts of a definition. */
  private RuleCase defined(String rule, Term both, BiFunction<Term, Term, Definition> definition) {
    return p.conclude(
        rule,
        both,
        each ->
            new KernelClaim.IsProgram(
                definition.apply(((Pair) each).left(), ((Pair) each).right())));
  }
}
