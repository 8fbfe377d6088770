package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.typing.internal.equality.FactMark;
import dev.opsis.typing.internal.problem.Rejection;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Elaborates the public {@code if} and {@code match}, whose branches may have different types. */
record Branches(Checker checker) {

  TypedTerm conditional(LocalScope env, Expr.If e, @Nullable Term expected) {
    return branch(
        new CaseSplit.OfBool(),
        checker.operand(env, e.condition(), Base.BOOL),
        plain(env, e.onTrue(), e.onFalse()),
        expected);
  }

  TypedTerm match(LocalScope env, Expr.Match e, @Nullable Term expected) {
    Checker.Operand scrutinee = checker.operand(env, e.scrutinee(), null);
    CaseSplit.ByName cases = CaseSplit.of(checker, scrutinee.typed().type(), scrutinee.span());
    return branch(cases, scrutinee, cases.open(checker, env, e.arms(), e.span()), expected);
  }

  /** Branches that bind nothing. */
  static List<CaseSplit.OpenArm<Expr>> plain(LocalScope env, Expr... bodies) {
    return Arrays.stream(bodies)
        .map(body -> new CaseSplit.OpenArm<>(Free.fresh("_"), new Bindings(env), body))
        .toList();
  }

  /**
   * Elaborates branches that must have one type: the expected one, or else that of the first branch
   * that has a type of its own.
   */
  List<TypedTerm> alike(List<CaseSplit.OpenArm<Expr>> branches, @Nullable Term expected) {
    return each(branches, expected, true);
  }

  private TypedTerm branch(
      CaseSplit cases,
      Checker.Operand scrutinee,
      List<CaseSplit.OpenArm<Expr>> branches,
      @Nullable Term expected) {
    Motives motives = new Motives(checker, cases, scrutinee.span());
    if (expected == null) {
      List<TypedTerm> arms = each(branches, null, false);
      Scope motive = motives.generalise(branches, arms.stream().map(TypedTerm::type).toList());
      return new TypedTerm(
          build(cases, scrutinee, motive, branches, i -> arms.get(i).term()),
          scrutinee.into(motive));
    }
    Rejection first = null;
    List<Scope> tried = new ArrayList<>();
    for (Supplier<Scope> candidate : motives.candidates(expected, scrutinee)) {
      try {
        Scope motive = checker.locals().outsideBranches(candidate);
        if (!tried.contains(motive)) {
          tried.add(motive);
          return new TypedTerm(
              build(
                  cases,
                  scrutinee,
                  motive,
                  branches,
                  i -> refined(cases, scrutinee, motive, i, branches.get(i))),
              expected);
        }
      } catch (Rejection failure) {
        first = first == null ? failure : first;
        if (!checker.mayRetry(failure)) {
          break;
        }
      }
    }
    throw requireNonNull(first);
  }

  /** A branch of an {@code if} is checked knowing the value of its condition. */
  private Term refined(
      CaseSplit cases,
      Checker.Operand scrutinee,
      Scope motive,
      int index,
      CaseSplit.OpenArm<Expr> branch) {
    Supplier<Term> body =
        () ->
            checker
                .under(
                    branch.bindings(),
                    branch.body(),
                    motive.open(cases.value(index, branch.payload())))
                .term();
    if (!(cases instanceof CaseSplit.OfBool) || scrutinee.leaky()) {
      return body.get();
    }
    int before = checker.locals().factsUsed();
    Term term = checker.locals().inBranch(scrutinee.typed().bare(), index == 0, body);
    return checker.locals().factsUsed() > before ? FactMark.on(term, index == 0) : term;
  }

  private static Term build(
      CaseSplit cases,
      Checker.Operand scrutinee,
      Scope motive,
      List<CaseSplit.OpenArm<Expr>> branches,
      IntFunction<Term> body) {
    List<Scope> arms = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      arms.add(Scope.bind(branches.get(i).payload(), body.apply(i)));
    }
    return cases.build(scrutinee.typed().term(), motive, arms);
  }

  /**
   * Elaborates the branches. Those whose type can be inferred go first, and bare numbers next. The
   * rest are checked against the first type found.
   */
  private List<TypedTerm> each(
      List<CaseSplit.OpenArm<Expr>> branches, @Nullable Term expected, boolean oneType) {
    Map<Integer, TypedTerm> done = new HashMap<>();
    Term guide = expected;
    Rejection first = null;
    for (boolean numeric : List.of(false, true)) {
      for (int i = 0; i < branches.size() && (guide == null || !(oneType || numeric)); i++) {
        CaseSplit.OpenArm<Expr> branch = branches.get(i);
        try {
          if (OperatorForms.adapts(branch.body()) == numeric) {
            TypedTerm typed = checker.under(branch.bindings(), branch.body(), null);
            done.put(i, typed);
            guide =
                guide == null && Scope.bind(branch.payload(), typed.type()).isConstant()
                    ? typed.type()
                    : guide;
          }
        } catch (Rejection failure) {
          if (!(failure.problem() instanceof TypeProblem.CannotInfer)) {
            throw failure;
          }
          first = first == null ? failure : first;
        }
      }
    }
    if (guide == null && (oneType || done.size() < branches.size())) {
      throw first != null
          ? first
          : new TypeProblem.CannotInfer("a branch whose type mentions what it binds")
              .at(branches.get(0).body().span());
    }
    List<TypedTerm> typed = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      TypedTerm inferred = done.get(i);
      typed.add(
          inferred != null
              ? inferred
              : checker.under(branches.get(i).bindings(), branches.get(i).body(), guide));
    }
    return typed;
  }
}
