package dev.opsis.proofs.generators;

import com.google.common.collect.Lists;
import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.proofs.internal.Inhabitants;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.proofs.internal.TypeForms;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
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
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parts of one instance of a rule. Each part meets a premise, and {@linkplain Forks forks} into
 * parts that are sure to break that premise, and as far as possible no other.
 */
final class Premises {
  static final String UNDEFINED = "undefined";

  final Choices choices;
  final Library library;
  final Mode mode;
  final CoreTerms terms;

  private final long seed;
  private final Forks forks = new Forks();
  private final Inhabitants inhabitants;

  Premises(Choices choices, Library library, Mode mode) {
    this.choices = choices;
    this.library = library;
    this.mode = mode;
    this.terms = new CoreTerms(choices, library, true, 2);
    this.seed = choices.seed();
    this.inhabitants = new Inhabitants(library.program(), new SplittableRandom(seed));
  }

  /** The case in which {@code claim} holds of the usual term, and of no other side of a fork. */
  RuleCase conclude(String rule, Term forked, Function<Term, KernelClaim> claim) {
    List<KernelClaim> broken = forks.eachOther(forked).stream().map(claim).toList();
    return new RuleCase(library, rule, claim.apply(Forks.usual(forked)), broken, seed);
  }

  /** {@code term : type}. In leaky code a leak before or after it must make no difference. */
  RuleCase typed(String rule, Term term, Term type) {
    Term whole = term;
    if (mode == Mode.LEAKY && choices.oneIn(2)) {
      whole =
          choices.oneIn(2)
              ? after(leak(), term)
              : Terms.first(PairKind.PUBLIC, new Pair(term, leak()));
    }
    return conclude(rule, whole, e -> new KernelClaim.HasType(e, mode, Forks.usual(type)));
  }

  /** {@code good}, or any one of {@code bad}. */
  Term or(Term good, List<? extends Term> bad) {
    Term forked = good;
    for (Term each : bad) {
      forked = forks.of(forked, each);
    }
    return forked;
  }

  Term or(Term good, Term... bad) {
    return or(good, List.of(bad));
  }

  /** The premise that a term is well-typed, at a type that the rule is free to infer. */
  Term any(Term type) {
    return wellTyped(term(type));
  }

  /** The premise that a term has this closed type. */
  Term has(Term type) {
    Term good = term(type);
    return or(wellTyped(good), mistyped(good, type));
  }

  /** The premise that a term has this type and does not leak, because a type depends on it. */
  Term safe(Term type) {
    Term good = choices.oneIn(2) ? term(type) : value(type);
    return or(safely(good), mistyped(good, type));
  }

  /** The premise that this term is well-typed and does not leak. */
  Term safely(Term good) {
    return or(good, after(illTyped(), good), after(leak(), good));
  }

  /** The premise that the type of a term has the former that this type has. */
  Term shaped(Term type) {
    Term good =
        TypeForms.isOblivious(type) && choices.oneIn(3)
            ? new Arbitrary(computed(type))
            : term(type);
    return or(wellTyped(good), otherFormers(type).stream().map(this::value).toList());
  }

  /** The premise that a type is well-formed. One bad side is still equal to it. */
  Term wellKinded(Term type) {
    Term noType =
        choices.pick(
            List.of(Base.STAR, new IntLit(0), new DataType(UNDEFINED), new Psi(UNDEFINED)));
    return or(type, after(illTyped(), type), after(leak(), type), noType);
  }

  /** The premise that a type is oblivious. */
  Term oblivious(Term type) {
    return or(wellKinded(type), notOblivious(), notOblivious(), Base.ALPHA);
  }

  /** The premise that a type is public. */
  Term open(Term type) {
    List<Term> hidden =
        List.of(
            Base.OINT,
            new Product(Base.INT, Base.OBOOL),
            new Sum(Base.OINT, Base.UNIT),
            new OProduct(Base.UNIT, Base.UNIT),
            Terms.arrow(Base.INT, Base.INT),
            Base.ALPHA);
    return or(wellKinded(type), choices.pick(hidden), choices.pick(hidden));
  }

  Term type() {
    return choices.nested(() -> terms.type(Context.EMPTY, 1));
  }

  Term obliviousType() {
    return terms.types().oblivious(Context.EMPTY, choices.below(2));
  }

  Term notOblivious() {
    return choices.pick(
        List.of(
            Base.BOOL,
            Base.INT,
            Base.UINT,
            data(),
            new Psi(oadt()),
            new Product(Base.UNIT, Base.UNIT),
            new Product(Base.OINT, Base.OBOOL),
            new Sum(Base.UNIT, Base.UNIT),
            new Sum(Base.OBOOL, Base.OINT),
            Terms.arrow(Base.OBOOL, Base.OINT)));
  }

  DataType data() {
    return (DataType) choices.pick(library.types());
  }

  String oadt() {
    return terms.types().oadt();
  }

  Term term(Term type) {
    return terms.term(Context.EMPTY, type, choices.below(3));
  }

  Term value(Term type) {
    return inhabitants.of(type, Inhabitants.Range.SMALL);
  }

  /** Types with the parts of this one, or with none, under every other former. */
  List<Term> otherFormers(Term type) {
    List<Term> parts =
        Terms.subterms(type).size() == 2 ? Terms.subterms(type) : List.of(Base.OINT, Base.OINT);
    Term a = parts.get(0);
    Term b = parts.get(1);
    return Stream.of(
            new Product(a, b),
            new Sum(a, b),
            new OProduct(a, b),
            new OSum(a, b),
            Terms.arrow(a, b),
            new Psi(oadt()),
            data(),
            Base.BOOL)
        .filter(other -> other.form() != type.form())
        .toList();
  }

  /** Matches like this one whose arms are not exactly those of the type of the scrutinee. */
  List<Term> wrongArms(Match match) {
    List<Constructor> heads = match.constructors();
    List<Scope> arms = match.arms();
    int last = arms.size() - 1;
    List<Term> wrong = new ArrayList<>();
    BiConsumer<List<Constructor>, List<Scope>> add =
        (someHeads, someArms) ->
            wrong.add(new Match(match.scrutinee(), match.motive(), someHeads, someArms));
    add.accept(heads, Stream.concat(arms.stream(), Stream.of(arms.get(0))).toList());
    if (last > 0) {
      add.accept(heads.subList(0, last), arms.subList(0, last));
      add.accept(heads, arms.subList(0, last));
      add.accept(Lists.reverse(heads), arms);
    }
    return wrong;
  }

  /** An arm that is well-typed only if its variable has the type {@code own}. */
  static Scope using(Term own, Term body) {
    return Scope.of("y", y -> after(new App(Terms.lam("z", own, z -> Unit.VALUE), y), body));
  }

  /** A type that is {@code ~int} if the condition is true, and otherwise {@code ~bool}. */
  static Term on(Term condition) {
    return new If(condition, Scope.constant(Base.STAR), Base.OINT, Base.OBOOL);
  }

  /** A term of type unit that is well-typed only if the checker can reduce {@code c} to true. */
  static Term needsTrue(Term c) {
    return new App(Terms.lam("z", Base.OINT, z -> Unit.VALUE), new Arbitrary(on(c)));
  }

  /** {@code let _ = first in rest}, which type equality cannot tell from {@code rest}. */
  static Term after(Term first, Term rest) {
    return new Let(first, Scope.constant(rest));
  }

  /** A term that only leaky code may hold. */
  Term leak() {
    Scope zero = Scope.constant(new IntLit(0));
    return choices.pick(
        List.of(
            new Unary(UnaryOp.BOOL_RETRACTION, new BoxedBool(true)),
            new Unary(UnaryOp.INT_RETRACTION, new BoxedInt(1)),
            new Mux(new BoxedBool(true), new IntLit(0), new IntLit(1)),
            new OMatch(value(new OSum(Base.UNIT, Base.UNIT)), Base.INT, zero, zero),
            Method.RETRACTION.of(oadt())));
  }

  private Term wellTyped(Term good) {
    if (mode == Mode.SAFE) {
      return safely(good);
    }
    return or(choices.oneIn(2) ? after(leak(), good) : good, after(illTyped(), good));
  }

  private Term illTyped() {
    return choices.pick(
        List.of(
            new Unary(UnaryOp.NOT, new IntLit(0)),
            new Global(UNDEFINED),
            Base.INT,
            new OSum(Base.UNIT, Base.UNIT)));
  }

  /** Terms whose types are near this one, and run to something else. */
  private List<Term> mistyped(Term good, Term type) {
    Meaning meaning = new Meaning(new Interpreter(library.program()), seed);
    List<Term> near =
        new ArrayList<>(new Edits(library.program(), List.of(), choices.seed()).of(type, 4));
    near.addAll(List.of(Base.UNIT, Base.BOOL, Base.OBOOL, Base.OINT));
    List<Term> bad = new ArrayList<>();
    for (Term other : near) {
      try {
        if (meaning.kind(other).isPresent() && !meaning.sameType(type, other)) {
          bad.add(value(other));
        }
      } catch (Meaning.Unsettled tooLarge) {
        // Only a type that is known to differ is sure to break the premise.
      }
    }
    if (good instanceof UIntLit n) {
      bad.add(new IntLit((int) n.value()));
    } else if (type == Base.INT) {
      bad.add(new UIntLit(0));
    }
    return bad;
  }

  private Term computed(Term type) {
    return new If(new BoolLit(true), Scope.constant(Base.STAR), type, Base.UNIT);
  }
}
