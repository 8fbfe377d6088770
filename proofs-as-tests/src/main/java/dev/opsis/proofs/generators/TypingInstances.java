package dev.opsis.proofs.generators;

import static dev.opsis.proofs.generators.Premises.UNDEFINED;
import static dev.opsis.proofs.generators.Premises.needsTrue;
import static dev.opsis.proofs.generators.Premises.on;
import static dev.opsis.proofs.generators.Premises.using;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import dev.opsis.typing.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Random instances of each T-rule, with a fork at every premise. */
record TypingInstances(Premises p) {
  List<Supplier<RuleCase>> all() {
    return List.of(
        this::literal,
        this::variable,
        this::function,
        this::abstraction,
        this::application,
        this::dependentApplication,
        this::let,
        this::dependentLet,
        this::transparentLet,
        this::pair,
        this::obliviousPair,
        this::projection,
        this::obliviousProjection,
        this::psiPair,
        this::psiProjection,
        this::conditional,
        this::dependentConditional,
        this::constructor,
        this::match,
        this::dependentMatch,
        this::injection,
        this::sumCase,
        this::dependentCase,
        this::mux,
        this::obliviousInjection,
        this::obliviousMatch,
        this::unary,
        this::operator,
        this::structuralEquality,
        this::box,
        this::arbitrary,
        this::cast,
        this::wholeTerm);
  }

  private RuleCase literal() {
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
                Base.OLONG));
    Term literal = new Pair(p.or(p.value(type), new UIntLit(-1), type), new UIntLit(0));
    return p.typed("T-Lit", literal, new Product(type, Base.UINT));
  }

  private RuleCase variable() {
    Term a = p.type();
    Term b = p.type();
    Term first =
        Terms.lam("x", a, x -> Terms.lam("x", b, y -> p.or(x, Free.fresh("x"), new Bound(9))));
    return p.typed("T-Var", first, Terms.arrow(List.of(a, b), a));
  }

  private RuleCase function() {
    Method method = p.mode == Mode.LEAKY && p.choices.oneIn(2) ? Method.RETRACTION : Method.SECTION;
    Global fn = method.of(p.oadt());
    Term term = onlyLeaky(p.or(fn, new Global(UNDEFINED)), Method.RETRACTION.of(p.oadt()));
    return p.typed("T-Fun", term, p.library.program().function(fn.name()).type());
  }

  private RuleCase abstraction() {
    Term a = p.type();
    Term b = p.type();
    Term body = p.any(b);
    Scope scope = p.choices.oneIn(2) ? using(a, body) : Scope.constant(body);
    return p.typed("T-Abs", new Lam(p.wellKinded(a), scope), Terms.arrow(a, b));
  }

  private RuleCase application() {
    Term a = p.type();
    Term b = p.type();
    return p.typed("T-App", new App(p.shaped(Terms.arrow(a, b)), p.has(a)), b);
  }

  private RuleCase dependentApplication() {
    Term function = Terms.lam("c", Base.BOOL, c -> new Arbitrary(on(c)));
    Term argument = p.safe(Base.BOOL);
    Term leaky = p.mode == Mode.LEAKY ? Premises.after(p.leak(), function) : function;
    return p.typed("T-App", new App(leaky, argument), on(argument));
  }

  private RuleCase let() {
    Term a = p.type();
    Term b = p.type();
    return p.typed("T-Let", new Let(p.any(a), using(a, p.any(b))), b);
  }

  private RuleCase dependentLet() {
    Term value = p.safe(Base.BOOL);
    Term term = Terms.let("c", value, c -> new Pair(new Arbitrary(on(c)), p.any(Base.UNIT)));
    return p.typed("T-Let", term, new Product(on(value), Base.UNIT));
  }

  /** The body may unfold the variable, unless its value leaks. */
  private RuleCase transparentLet() {
    Term value = p.or(p.safely(new BoolLit(true)), new BoolLit(false));
    return p.typed("T-Let", Terms.let("c", value, c -> needsTrue(c)), Base.UNIT);
  }

  private RuleCase pair() {
    Term a = p.type();
    Term b = p.type();
    return p.typed("T-Pair", new Pair(p.any(a), p.any(b)), new Product(a, b));
  }

  private RuleCase obliviousPair() {
    Term a = p.obliviousType();
    Term b = p.obliviousType();
    UnaryOperator<Term> part =
        type -> p.or(p.any(type), p.value(p.notOblivious()), p.value(p.notOblivious()));
    return p.typed("T-OPair", new OPair(part.apply(a), part.apply(b)), new OProduct(a, b));
  }

  private RuleCase projection() {
    Product type = new Product(p.type(), p.type());
    Side side = p.terms.side();
    return p.typed(
        "T-Proj",
        new Proj(PairKind.PUBLIC, side, p.shaped(type)),
        side.pick(type.left(), type.right()));
  }

  private RuleCase obliviousProjection() {
    OProduct type = new OProduct(p.obliviousType(), p.obliviousType());
    Side side = p.terms.side();
    return p.typed(
        "T-Proj",
        new Proj(PairKind.OBLIVIOUS, side, p.shaped(type)),
        side.pick(type.left(), type.right()));
  }

  private RuleCase psiPair() {
    String oadt = p.oadt();
    Term view = p.safe(p.library.program().oadt(oadt).view());
    Term payload = p.has(new OadtApp(oadt, Forks.usual(view)));
    Term term = p.or(new PsiPair(oadt, view, payload), new PsiPair(UNDEFINED, view, payload));
    return p.typed("T-PsiPair", term, new Psi(oadt));
  }

  private RuleCase psiProjection() {
    String oadt = p.oadt();
    Psi type = new Psi(oadt);
    if (p.choices.oneIn(2)) {
      return p.typed(
          "T-PsiProj1",
          Terms.first(PairKind.PSI, p.shaped(type)),
          p.library.program().oadt(oadt).view());
    }
    Term pair = p.or(p.safely(p.term(type)), p.otherFormers(type).stream().map(p::value).toList());
    return p.typed(
        "T-PsiProj2",
        Terms.second(PairKind.PSI, pair),
        new OadtApp(oadt, Terms.first(PairKind.PSI, pair)));
  }

  private RuleCase conditional() {
    Term type = p.type();
    return p.typed(
        "T-If",
        new If(p.has(Base.BOOL), Scope.constant(p.wellKinded(type)), p.has(type), p.has(type)),
        type);
  }

  private RuleCase dependentConditional() {
    Term condition = p.safe(Base.BOOL);
    Term term = new If(condition, Scope.of("c", Premises::on), p.has(Base.OINT), p.has(Base.OBOOL));
    return p.typed("T-If", term, on(condition));
  }

  private RuleCase constructor() {
    DataType type = p.data();
    Constructor c = p.choices.pick(p.terms.constructors(type));
    Term argument = p.has(c.argumentType());
    Term term =
        p.or(
            new Ctor(c, argument),
            new Ctor(new Constructor(UNDEFINED, c.owner(), c.index(), c.fields()), argument),
            new Ctor(new Constructor(c.name(), UNDEFINED, c.index(), c.fields()), argument),
            new Ctor(new Constructor(c.name(), c.owner(), c.index() + 1, c.fields()), argument),
            new Ctor(
                new Constructor(c.name(), c.owner(), c.index(), List.of(Base.OINT)),
                new BoxedInt(0)));
    return p.typed("T-Ctor", term, type);
  }

  private RuleCase match() {
    DataType data = p.data();
    Term type = p.type();
    List<Constructor> heads = p.terms.constructors(data);
    List<Scope> arms = heads.stream().map(c -> using(c.argumentType(), p.has(type))).toList();
    Match match = new Match(p.has(data), Scope.constant(p.wellKinded(type)), heads, arms);
    return p.typed("T-Match", p.or(match, p.wrongArms(match)), type);
  }

  /** The motive compares the scrutinee with a variable, so each arm has a type of its own. */
  private RuleCase dependentMatch() {
    DataType data = p.data();
    List<Constructor> heads = p.terms.constructors(data);
    Term scrutinee = p.safe(data);
    Free other = Free.fresh("w");
    Scope motive = Scope.of("v", v -> on(new Binary(BinaryOp.EQ, data, v, other)));
    List<Scope> arms =
        heads.stream()
            .map(
                c ->
                    Scope.of(
                        "y",
                        y -> p.or(new Arbitrary(motive.open(new Ctor(c, y))), new BoxedInt(0))))
            .toList();
    Term term = new Lam(data, Scope.bind(other, new Match(scrutinee, motive, heads, arms)));
    return p.typed("T-Match", term, new Pi(data, Scope.bind(other, motive.open(scrutinee))));
  }

  private RuleCase injection() {
    Sum sum = new Sum(p.type(), p.type());
    Side side = p.terms.side();
    Term type = p.or(p.wellKinded(sum), p.otherFormers(sum));
    return p.typed("T-Inj", new Inj(side, type, p.has(side.pick(sum.left(), sum.right()))), sum);
  }

  private RuleCase sumCase() {
    Sum sum = new Sum(p.type(), p.type());
    Term type = p.type();
    return p.typed(
        "T-Case",
        new Case(
            p.shaped(sum),
            Scope.constant(p.wellKinded(type)),
            using(sum.left(), p.has(type)),
            using(sum.right(), p.has(type))),
        type);
  }

  private RuleCase dependentCase() {
    Term scrutinee = p.safe(new Sum(Base.BOOL, Base.BOOL));
    Scope onLeft = Scope.of("y", Premises::on);
    Scope onRight = Scope.of("y", y -> new OSum(on(y), Base.UNIT));
    Scope motive = Scope.of("s", s -> new Case(s, Scope.constant(Base.STAR), onLeft, onRight));
    BiFunction<Scope, Scope, Scope> arm =
        (own, other) ->
            Scope.of("y", y -> p.or(new Arbitrary(own.open(y)), new Arbitrary(other.open(y))));
    return p.typed(
        "T-Case",
        new Case(scrutinee, motive, arm.apply(onLeft, onRight), arm.apply(onRight, onLeft)),
        motive.open(scrutinee));
  }

  private RuleCase mux() {
    if (p.choices.oneIn(8)) {
      Term opaque =
          Terms.lam("x", Base.ALPHA, x -> new Mux(p.has(Base.OBOOL), x, p.or(x, Unit.VALUE)));
      return p.typed("T-Mux", opaque, Terms.arrow(Base.ALPHA, Base.ALPHA));
    }
    Term type = p.mode == Mode.SAFE ? p.obliviousType() : p.type();
    Term term = new Mux(p.has(Base.OBOOL), p.has(type), p.has(type));
    for (int i = 0; i < 3; i++) {
      Term shown = p.value(p.notOblivious());
      term = onlyLeaky(term, new Mux(new BoxedBool(true), shown, shown));
    }
    return p.typed("T-Mux", term, type);
  }

  private RuleCase obliviousInjection() {
    OSum sum = new OSum(p.obliviousType(), p.obliviousType());
    Side side = p.terms.side();
    Term shown = p.notOblivious();
    Term type = p.or(p.wellKinded(sum), p.otherFormers(sum));
    Term term =
        p.or(
            new OInj(
                side,
                p.or(type, side.pick(new OSum(sum.left(), shown), new OSum(shown, sum.right()))),
                p.has(side.pick(sum.left(), sum.right()))),
            new OInj(side, new OSum(shown, shown), p.value(shown)));
    return p.typed("T-OInj", term, sum);
  }

  private RuleCase obliviousMatch() {
    OSum sum = new OSum(p.obliviousType(), p.obliviousType());
    Term type = p.mode == Mode.SAFE ? p.obliviousType() : p.type();
    Term term =
        new OMatch(
            p.shaped(sum),
            p.wellKinded(type),
            using(sum.left(), p.has(type)),
            using(sum.right(), p.has(type)));
    for (int i = 0; i < 3; i++) {
      Term shown = p.notOblivious();
      Scope arm = Scope.constant(p.value(shown));
      term = onlyLeaky(term, new OMatch(p.value(sum), shown, arm, arm));
    }
    return p.typed("T-OMatch", term, type);
  }

  private RuleCase unary() {
    List<UnaryOp> allowed = new ArrayList<>(List.of(UnaryOp.values()));
    List<UnaryOp> retractions =
        List.of(UnaryOp.BOOL_RETRACTION, UnaryOp.INT_RETRACTION, UnaryOp.LONG_RETRACTION);
    allowed.removeAll(p.mode == Mode.LEAKY ? List.of() : retractions);
    UnaryOp op = p.choices.pick(allowed);
    Term term = new Unary(op, p.has(op.operand()));
    for (UnaryOp retraction : retractions) {
      term = onlyLeaky(term, new Unary(retraction, p.value(retraction.operand())));
    }
    return p.typed("T-Sec", term, op.result());
  }

  private RuleCase operator() {
    BinaryOp op = p.choices.pick(List.of(BinaryOp.values()));
    List<Term> bases =
        List.of(
            Base.INT,
            Base.UINT,
            Base.OINT,
            Base.LONG,
            Base.OLONG,
            Base.BOOL,
            Base.OBOOL,
            Base.UNIT);
    List<Term> taken =
        switch (op) {
          case ADD, SUB, MUL, DIV, LE -> bases.subList(0, 5);
          case AND, OR -> bases.subList(5, 7);
          case EQ -> bases;
        };
    Term type = p.choices.pick(taken);
    List<Term> refused = new ArrayList<>(bases);
    refused.removeAll(taken);
    refused.add(op == BinaryOp.EQ ? new OProduct(type, type) : new Product(type, type));
    refused.add(op == BinaryOp.EQ ? new Psi(p.oadt()) : p.data());
    Term term =
        p.or(
            new Binary(op, type, p.has(type), p.has(type)),
            refused.stream()
                .map(other -> new Binary(op, other, p.value(other), p.value(other)))
                .toList());
    Term truth =
        type == Base.OINT || type == Base.OLONG || type == Base.OBOOL ? Base.OBOOL : Base.BOOL;
    return p.typed("T-Op", term, op == BinaryOp.EQ || op == BinaryOp.LE ? truth : type);
  }

  private RuleCase structuralEquality() {
    Term type =
        p.choices.pick(
            List.of(p.data(), new Product(Base.UINT, p.data()), new Sum(Base.UNIT, Base.INT)));
    Stream<Term> hidden =
        Stream.of(
            new Product(Base.INT, Base.OINT),
            new Sum(Base.OBOOL, Base.UNIT),
            new OSum(Base.UNIT, Base.UNIT),
            Terms.arrow(Base.INT, Base.INT));
    Term term =
        p.or(
            new Binary(BinaryOp.EQ, p.wellKinded(type), p.has(type), p.has(type)),
            hidden
                .map(other -> new Binary(BinaryOp.EQ, other, p.value(other), p.value(other)))
                .toList());
    Term opaque = Terms.lam("x", Base.ALPHA, x -> new Binary(BinaryOp.EQ, Base.ALPHA, x, x));
    return p.typed("T-Op", p.or(term, opaque), Base.BOOL);
  }

  private RuleCase box() {
    List<Term> omegas =
        List.of(
            Base.OINT,
            Base.OBOOL,
            Base.UNIT,
            new OProduct(Base.OINT, Base.OBOOL),
            new OSum(Base.UNIT, Base.OINT));
    Term own = p.choices.pick(omegas);
    Term other = p.choices.pick(omegas);
    Side side = p.terms.side();
    Function<Term, OSum> beside = type -> side.pick(new OSum(own, type), new OSum(type, own));
    Term payload = Padding.ONES.of(own);
    List<Term> bad =
        new ArrayList<>(
            List.of(
                new BoxedInj(side, beside.apply(other), Premises.after(Unit.VALUE, payload)),
                new BoxedInj(side, beside.apply(on(new BoolLit(true))), payload),
                new BoxedInj(side, beside.apply(p.notOblivious()), payload),
                new BoxedInj(side, beside.apply(new BoxedInt(0)), payload)));
    omegas.stream()
        .filter(type -> !type.equals(own))
        .forEach(type -> bad.add(new BoxedInj(side, beside.apply(other), Padding.ONES.of(type))));
    return p.typed(
        "T-BoxedInj",
        p.or(new BoxedInj(side, beside.apply(other), payload), bad),
        beside.apply(other));
  }

  private RuleCase arbitrary() {
    Term type = p.obliviousType();
    return p.typed("T-Arb", new Arbitrary(p.oblivious(type)), type);
  }

  private RuleCase cast() {
    Term from = p.obliviousType();
    Term to = p.obliviousType();
    Term shown = p.notOblivious();
    Term term =
        p.or(
            new Cast(p.has(from), p.wellKinded(from), p.oblivious(to), "", 1),
            new Cast(p.value(shown), shown, to, "", 1));
    return p.typed("T-Cast", term, to);
  }

  /** A large term, so that the rules meet each other and T-Conv. */
  private RuleCase wholeTerm() {
    Term type = p.type();
    return p.typed("T-Conv", p.terms.term(Context.EMPTY, type, 16), type);
  }

  /** Forks into a term that breaks a premise unless the code is leaky. */
  private Term onlyLeaky(Term good, Term leaky) {
    return p.mode == Mode.SAFE ? p.or(good, leaky) : good;
  }
}
