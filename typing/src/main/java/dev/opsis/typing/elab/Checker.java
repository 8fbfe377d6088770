package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Bracket;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.MatchArm;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.typing.internal.equality.Conversion;
import dev.opsis.typing.internal.equality.Fuel;
import dev.opsis.typing.internal.equality.Locals;
import dev.opsis.typing.internal.problem.MatchProblem;
import dev.opsis.typing.internal.problem.PrivacyProblem;
import dev.opsis.typing.internal.problem.Rejection;
import dev.opsis.typing.internal.problem.SourceProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bidirectional judgment for one definition. Each form is elaborated by one method, which
 * checks against the expected type when there is one and infers a type when that is null.
 */
final class Checker {
  /** Bounds the search for motives, which would otherwise be exponential in a faulty definition. */
  private static final int RETRIES = 500;

  /** Bounds the copies that nested patterns make of arms, which multiply when matches nest. */
  private static final int REPEATED_ARMS = 20_000;

  private final Globals globals;
  private final Findings findings;
  private final MatchCopies copies;
  private final Locals locals = new Locals();
  private final Conversion conversion;
  private int leaks;
  private int retries;
  private int repeatedArms;

  /** An elaborated expression. If it is leaky, no type may depend on it. */
  record Operand(TypedTerm typed, boolean leaky, Span span) {

    /** Substitutes the expression into a type. */
    Term into(Scope type) {
      if (type.isConstant()) {
        return type.body();
      } else if (leaky) {
        throw new PrivacyProblem.LeakInType().at(span);
      }
      return type.open(typed.bare());
    }
  }

  Checker(Globals globals, Findings findings, MatchCopies copies) {
    this.globals = globals;
    this.findings = findings;
    this.copies = copies;
    this.conversion = new Conversion(globals, locals);
  }

  TypedTerm infer(LocalScope env, Expr expr) {
    return elaborate(env, expr, null);
  }

  Term check(LocalScope env, Expr expr, Term expected) {
    return elaborate(env, expr, expected).term();
  }

  Operand operand(LocalScope env, Expr expr, @Nullable Term expected) {
    int before = leaks;
    TypedTerm typed = elaborate(env, expr, expected);
    return new Operand(typed, leaks > before, expr.span());
  }

  TypedTerm elaborate(LocalScope env, Expr expr, @Nullable Term expected) {
    Span span = expr.span();
    TypedTerm typed = form(env, expr, expected);
    if (expected != null && !equal(typed.type(), expected, span)) {
      throw new TypeProblem.Mismatch(expected, typed.type()).at(span);
    }
    return new TypedTerm(
        new At(span.start(), span.end(), typed.term()), expected == null ? typed.type() : expected);
  }

  private TypedTerm form(LocalScope env, Expr expr, @Nullable Term expected) {
    return switch (expr.form()) {
      case IDENTIFIER, CONSTRUCTOR -> new Calls(this).apply(env, expr, expr, List.of(), expected);
      case APPLY -> apply(env, (Expr.Apply) expr, expected);
      case LAMBDA -> new Introductions(this).lambda(env, (Expr.Lambda) expr, expected);
      case TUPLE -> new Introductions(this).tuple(env, (Expr.Tuple) expr, expected);
      case INJECTION -> new Introductions(this).injection(env, (Expr.Injection) expr, expected);
      case NUMERAL -> new OperatorForms(this).numeral((Expr.Numeral) expr, expected);
      case INFIX -> new OperatorForms(this).infix(env, (Expr.Infix) expr, expected);
      case NEGATION -> new OperatorForms(this).negation(env, (Expr.Negation) expr, expected);
      case TRUTH -> new TypedTerm(new BoolLit(((Expr.Truth) expr).value()), Base.BOOL);
      case NOTHING -> new TypedTerm(Unit.VALUE, Base.UNIT);
      case LET -> let(env, (Expr.Let) expr, expected);
      case IF -> conditional(env, (Expr.If) expr, expected);
      case MATCH -> match(env, (Expr.Match) expr, expected);
      case ASCRIPTION -> ascription(env, (Expr.Ascription) expr);
      case ARBITRARY -> Secrets.arbitrary(expr.span(), expected);
      case TAG -> new Secrets(this).tag(env, (Expr.Tag) expr);
      case PAYLOAD -> new Secrets(this).payload(env, (Expr.Payload) expr);
      case CAST -> new Secrets(this).cast(env, (Expr.Cast) expr);
      case LIFT -> macros().lift(env, (Expr.Lift) expr, expected);
      case IF_MACRO -> macros().ite(env, (Expr.IfMacro) expr);
      case MATCH_MACRO -> macros().match(env, (Expr.MatchMacro) expr);
      case COERCE_MACRO -> macros().coerce(env, (Expr.CoerceMacro) expr);
      case CONSTRUCTOR_MACRO -> macros().constructor(env, (Expr.ConstructorMacro) expr);
      case OPERATOR_MACRO -> new OperatorForms(this).macro(env, (Expr.OperatorMacro) expr);
    };
  }

  private TypedTerm apply(LocalScope env, Expr.Apply e, @Nullable Term expected) {
    return new Calls(this).apply(env, e, e.function(), e.arguments(), expected);
  }

  private TypedTerm let(LocalScope env, Expr.Let e, @Nullable Term expected) {
    return under(patterns().let(env, e.pattern(), e.value()), e.body(), expected);
  }

  private TypedTerm conditional(LocalScope env, Expr.If e, @Nullable Term expected) {
    return e.oblivious()
        ? new Secrets(this).mux(env, e, expected)
        : new Branches(this).conditional(env, e, expected);
  }

  private TypedTerm ascription(LocalScope env, Expr.Ascription e) {
    return elaborate(env, e.operand(), types().of(env, e.type()));
  }

  private TypedTerm match(LocalScope env, Expr.Match match, @Nullable Term expected) {
    for (MatchArm<Expr> arm : match.arms()) {
      if (arm.head() instanceof Pattern.Tuple tuple
          && match.oblivious() != (tuple.bracket() == Bracket.OBLIVIOUS)) {
        throw new MatchProblem.WrongKeyword(!match.oblivious()).at(match.span());
      }
    }
    if (!DecisionTree.isFlat(match.arms())) {
      return form(env, DecisionTree.of(this, env, match), expected);
    }
    return match.oblivious()
        ? new Secrets(this).match(env, match, expected)
        : new Branches(this).match(env, match, expected);
  }

  /** Elaborates {@code body} in the scope of some bindings, and binds them around it. */
  TypedTerm under(Bindings bindings, Expr body, @Nullable Term expected) {
    TypedTerm inner = elaborate(bindings.env(), body, expected);
    return new TypedTerm(
        bindings.around(inner.term()), expected == null ? bindings.escape(inner.type()) : expected);
  }

  Term whnf(Term type, Span span) {
    return decide(span, () -> conversion.whnf(type));
  }

  boolean equal(Term a, Term b, Span span) {
    return decide(span, () -> conversion.equal(a, b));
  }

  /** The type of an expression that is used as {@code form}, reduced until it shows that former. */
  <T extends Term> T usedAs(Class<T> former, String form, Term type, Span span) {
    Term reduced = whnf(type, span);
    if (!former.isInstance(reduced)) {
      throw new TypeProblem.WrongUse(form, type).at(span);
    }
    return former.cast(reduced);
  }

  /** The type that is expected of {@code form}, reduced until it shows that former. */
  <T extends Term> T expectedAs(Class<T> former, String form, @Nullable Term expected, Span span) {
    Term reduced = whnf(known(expected, form, span), span);
    if (!former.isInstance(reduced)) {
      throw new TypeProblem.WrongForm(form, requireNonNull(expected)).at(span);
    }
    return former.cast(reduced);
  }

  /**
   * The expected type, which {@code form} needs because its type cannot be inferred. Without one it
   * is an error.
   */
  static Term known(@Nullable Term expected, String form, Span span) {
    if (expected == null) {
      throw new TypeProblem.CannotInfer(form).at(span);
    }
    return expected;
  }

  /**
   * Records a leak at {@code span}. In safe code it is the error {@code inSafeCode}, and in a type
   * it is always an error.
   */
  void leak(LocalScope env, SourceProblem inSafeCode, Span span) {
    switch (env.surroundings()) {
      case SAFE -> throw inSafeCode.at(span);
      case TYPE -> throw new PrivacyProblem.LeakInType().at(span);
      case LEAKY -> leaks++;
    }
  }

  /**
   * Whether the program's own definition of a built-in's name hides it here. It does not in the
   * files that it imports.
   */
  boolean hides(
      Set<String> defined, Function<String, Declaration> definition, String name, Span use) {
    return defined.contains(name) && findings().linked().sees(use, definition.apply(name).span());
  }

  /** Whether to try another motive after this failure. */
  boolean mayRetry(Rejection failure) {
    return !(failure.problem() instanceof TypeProblem.UndecidedEquality) && ++retries <= RETRIES;
  }

  /** Counts one more copy of an arm of the match at {@code span}. */
  void repeatArm(Span span) {
    if (++repeatedArms > REPEATED_ARMS) {
      throw new MatchProblem.TooManyCases(REPEATED_ARMS).at(span);
    }
  }

  Globals globals() {
    return globals;
  }

  Findings findings() {
    return findings;
  }

  MatchCopies copies() {
    return copies;
  }

  Locals locals() {
    return locals;
  }

  Types types() {
    return new Types(this);
  }

  Patterns patterns() {
    return new Patterns(this);
  }

  MacroExpansion macros() {
    return new MacroExpansion(this);
  }

  private static <T> T decide(Span span, Supplier<T> question) {
    try {
      return question.get();
    } catch (Fuel.Exhausted e) {
      throw new TypeProblem.UndecidedEquality().at(span);
    }
  }
}
