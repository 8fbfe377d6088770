package dev.opsis.typing.elab;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.Witnesses;
import dev.opsis.typing.internal.problem.InstanceProblem;
import dev.opsis.typing.internal.problem.PrivacyProblem;
import dev.opsis.typing.internal.problem.SourceProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Elaborates the typed macros. */
record MacroExpansion(Checker checker) {

  TypedTerm coerce(LocalScope env, Expr.CoerceMacro e) {
    Term from = checker.types().of(env, e.from());
    Term to = checker.types().of(env, e.to());
    Term witness =
        checker
            .globals()
            .witnesses()
            .coerce(from, to)
            .orElseThrow(() -> new TypeProblem.NoCoercion(from, to).at(e.span()));
    return new TypedTerm(witness, Terms.arrow(from, to));
  }

  /** Checks that the policy is compatible with the function, and leaves the rest to the lifter. */
  TypedTerm lift(LocalScope env, Expr.Lift e, @Nullable Term expected) {
    Term policy = Checker.known(expected, "%lift", e.span());
    String function = e.function().text();
    Term type = checker.globals().signature(function, e.function().span());
    Declarations names = checker.globals().names();
    if (names.function(function).leaky()) {
      throw new PrivacyProblem.LeakInSafeCode(function).at(e.function().span());
    } else if (!checker.globals().structures().erase(policy).equals(Optional.of(type))) {
      throw new TypeProblem.IncompatiblePolicy(function, type, policy).at(e.span());
    }
    boolean isWholeBody =
        env.surroundings() == LocalScope.Surroundings.SAFE
            && names.function(env.owner()).body().span().equals(e.span());
    String name =
        isWholeBody
            ? env.owner()
            : "%lift<"
                + function
                + "@"
                + e.span().line()
                + ":"
                + e.span().column()
                + (checker.findings().isInRoot(e.span()) ? "" : " in " + env.owner())
                + ">";
    checker.findings().add(new LiftGoal(name, env.owner(), function, policy, e.span()));
    return new TypedTerm(new Global(name), policy);
  }

  /** The {@code #match} instance of an OADT at a result type. */
  TypedTerm matchInstance(LocalScope env, String oadt, Term result, Span span) {
    Term type =
        MatchCopies.withResult(
            checker.globals().signature(Method.MATCH.of(oadt).name(), span), result);
    boolean leaky =
        env.surroundings() == LocalScope.Surroundings.LEAKY
            && checker.globals().witnesses().merge(result).isEmpty();
    if (leaky) {
      checker.leak(env, new PrivacyProblem.ShowsBranch(result), span);
    }
    if (result.hasFree()) {
      try {
        return new TypedTerm(checker.copies().inline(oadt, result, leaky), type);
      } catch (MatchCopies.Impossible e) {
        throw explain(e, checker.globals().witnesses()).at(span);
      }
    }
    Global copy = checker.copies().request(oadt, result, leaky);
    checker.findings().needs(copy, span);
    return new TypedTerm(copy, type);
  }

  static SourceProblem explain(MatchCopies.Impossible failure, Witnesses witnesses) {
    return failure.recurses()
        ? new InstanceProblem.EndlessCopies(failure.oadt())
        : unmergeable(failure.result(), witnesses);
  }

  private static SourceProblem unmergeable(Term type, Witnesses witnesses) {
    return new PrivacyProblem.NotMergeable(type, unmergeablePart(type, witnesses));
  }

  /** The first part of a type that keeps it from being mergeable. */
  private static Term unmergeablePart(Term type, Witnesses witnesses) {
    if (type instanceof Product pair) {
      return unmergeablePart(
          witnesses.merge(pair.left()).isEmpty() ? pair.left() : pair.right(), witnesses);
    }
    return type instanceof Pi pi && pi.codomain().isConstant()
        ? unmergeablePart(pi.codomain().body(), witnesses)
        : type;
  }

  TypedTerm ite(LocalScope env, Expr.IfMacro e) {
    Term condition = checker.types().of(env, e.condition());
    Term result = checker.types().of(env, e.result());
    Witnesses witnesses = checker.globals().witnesses();
    if (condition != Base.BOOL && condition != Base.OBOOL) {
      throw new TypeProblem.WrongUse("bool or ~bool", condition).at(e.condition().span());
    }
    Term merge =
        condition == Base.BOOL
            ? null
            : witnesses
                .merge(result)
                .orElseThrow(() -> unmergeable(result, witnesses).at(e.span()));
    Term thunk = Terms.arrow(Base.UNIT, result);
    return function(
        List.of(condition, thunk, thunk),
        result,
        xs -> {
          Term onTrue = new App(xs.get(1), Unit.VALUE);
          Term onFalse = new App(xs.get(2), Unit.VALUE);
          return merge == null
              ? new If(xs.get(0), Scope.constant(result), onTrue, onFalse)
              : Terms.apply(merge, xs.get(0), onTrue, onFalse);
        });
  }

  TypedTerm match(LocalScope env, Expr.MatchMacro e) {
    Term scrutinee = checker.types().of(env, e.scrutinee());
    Term result = checker.types().of(env, e.result());
    if (scrutinee instanceof Psi psi) {
      return matchInstance(env, psi.oadt(), result, e.span());
    }
    CaseSplit.ByName cases = CaseSplit.of(checker, scrutinee, e.scrutinee().span());
    List<Term> parameters = new ArrayList<>(List.of(scrutinee));
    cases
        .alternatives()
        .fields()
        .forEach(fields -> parameters.add(Terms.arrow(Terms.product(fields), result)));
    return function(
        parameters,
        result,
        xs ->
            cases.build(
                xs.get(0),
                Scope.constant(result),
                xs.stream().skip(1).map(f -> Scope.of("x", x -> new App(f, x))).toList()));
  }

  TypedTerm constructor(LocalScope env, Expr.ConstructorMacro e) {
    Constructor constructor = checker.globals().constructor(e.constructor(), e.span());
    Term result = checker.types().of(env, e.result());
    DataType owner = new DataType(constructor.owner());
    if (result.equals(owner)) {
      return function(
          List.of(constructor.argumentType()), owner, xs -> new Ctor(constructor, xs.get(0)));
    } else if (result instanceof Psi psi
        && checker.globals().structures().publicType(psi.oadt()).equals(owner)) {
      Global instance = Structures.intro(psi.oadt(), constructor);
      return new TypedTerm(instance, checker.globals().signature(instance.name(), e.span()));
    }
    throw new TypeProblem.WrongUse(owner.name() + " or a Ψ-type for it", result)
        .at(e.result().span());
  }

  private static TypedTerm function(
      List<Term> parameters, Term result, Function<List<Free>, Term> body) {
    List<Free> variables = parameters.stream().map(type -> Free.fresh("x")).toList();
    Term term = body.apply(variables);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      term = new Lam(parameters.get(i), Scope.bind(variables.get(i), term));
    }
    return new TypedTerm(term, Terms.arrow(parameters, result));
  }
}
