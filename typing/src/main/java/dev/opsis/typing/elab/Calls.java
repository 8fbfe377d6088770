package dev.opsis.typing.elab;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.syntax.Span;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.Pattern;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.PrivacyProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Elaborates names, and what they are applied to. */
record Calls(Checker checker) {

  TypedTerm apply(
      LocalScope env, Expr whole, Expr head, List<Expr> arguments, @Nullable Term expected) {
    if (head instanceof Expr.Constructor constructor) {
      return construct(
          env,
          whole.span(),
          checker.globals().constructor(constructor.name(), head.span()),
          arguments);
    } else if (head instanceof Expr.Lambda lambda && lambda.parameter() instanceof Pattern.Binder) {
      // A function that is applied on the spot needs no annotation.
      Expr body =
          arguments.size() == 1
              ? lambda.body()
              : new Expr.Apply(whole.span(), lambda.body(), arguments.subList(1, arguments.size()));
      return checker.under(
          checker.patterns().let(env, lambda.parameter(), arguments.get(0)), body, expected);
    }
    if (!(head instanceof Expr.Identifier variable)) {
      return applyAll(env, checker.infer(env, head), head.span(), arguments);
    }
    Optional<Free> local = env.find(variable.name());
    if (local.isPresent()) {
      return applyAll(
          env,
          new TypedTerm(local.get(), checker.locals().typeOf(local.get()).orElseThrow()),
          head.span(),
          arguments);
    }
    Optional<UnaryOp> builtIn = UnaryOp.named(variable.name());
    Declarations names = checker.globals().names();
    if (builtIn.isPresent()
        && !checker.hides(names.functions(), names::function, variable.name(), head.span())) {
      return builtIn(env, builtIn.get(), head.span(), arguments);
    }
    return applyAll(env, global(env, variable, arguments, expected), head.span(), arguments);
  }

  private TypedTerm applyAll(LocalScope env, TypedTerm function, Span head, List<Expr> arguments) {
    TypedTerm result =
        arguments.isEmpty()
            ? function
            : new TypedTerm(new At(head.start(), head.end(), function.term()), function.type());
    Span applied = head;
    for (Expr argument : arguments) {
      Pi pi = checker.usedAs(Pi.class, "a function", result.type(), applied);
      Checker.Operand operand = checker.operand(env, argument, pi.domain());
      result =
          new TypedTerm(
              new App(result.term(), operand.typed().term()), operand.into(pi.codomain()));
      applied = head.to(argument.span());
    }
    return result;
  }

  private TypedTerm construct(
      LocalScope env, Span span, Constructor constructor, List<Expr> arguments) {
    if (arguments.size() != constructor.fields().size()) {
      throw new TypeProblem.Arity(constructor.name(), constructor.fields().size(), arguments.size())
          .at(span);
    }
    List<Term> fields = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      fields.add(checker.check(env, arguments.get(i), constructor.fields().get(i)));
    }
    return new TypedTerm(
        new Ctor(constructor, Terms.tuple(fields)), new DataType(constructor.owner()));
  }

  private TypedTerm builtIn(LocalScope env, UnaryOp op, Span head, List<Expr> arguments) {
    if (op.isLeaky()) {
      checker.leak(env, new PrivacyProblem.LeakInSafeCode(op.symbol()), head);
    }
    if (arguments.isEmpty()) {
      return OperatorForms.function(op);
    }
    TypedTerm result =
        new TypedTerm(
            new Unary(op, checker.check(env, arguments.get(0), op.operand())), op.result());
    return applyAll(
        env, result, head.to(arguments.get(0).span()), arguments.subList(1, arguments.size()));
  }

  private TypedTerm global(
      LocalScope env, Expr.Identifier variable, List<Expr> arguments, @Nullable Term expected) {
    String name = variable.name();
    Declarations names = checker.globals().names();
    if (!names.functions().contains(name)) {
      Stream<String> inScope =
          Stream.concat(
              env.variables().map(Free::name),
              Arrays.stream(UnaryOp.values()).map(UnaryOp::symbol));
      throw new NameProblem.UnknownName(
              NameProblem.Sort.NAME,
              name,
              Stream.concat(inScope, names.functions().stream()).toList())
          .at(variable.span());
    } else if (names.function(name).leaky()) {
      checker.leak(env, new PrivacyProblem.LeakInSafeCode(name), variable.span());
    }
    Term type = checker.globals().signature(name, variable.span());
    if (!InstanceNames.isMatch(name)) {
      return new TypedTerm(new Global(name), type);
    }
    String oadt = InstanceNames.parts(name).get(0);
    return checker
        .macros()
        .matchInstance(
            env, oadt, matchResult(env, variable, oadt, arguments, expected), variable.span());
  }

  /** The 'a of a call of a {@code #match} instance, from the expected type or the first branch. */
  private Term matchResult(
      LocalScope env,
      Expr.Identifier variable,
      String oadt,
      List<Expr> arguments,
      @Nullable Term expected) {
    List<Term> fields = checker.globals().structures().matchArguments(oadt).orElseThrow();
    Term result = expected;
    for (int missing = fields.size() + 1 - arguments.size();
        missing != 0;
        missing += missing > 0 ? -1 : 1) {
      result = missing > 0 ? codomain(result) : null;
    }
    if (result == null && arguments.size() > 1) {
      result =
          codomain(
              (arguments.get(1) instanceof Expr.Lambda lambda
                      ? new Introductions(checker).lambda(env, lambda, fields.get(0), null)
                      : checker.infer(env, arguments.get(1)))
                  .type());
    }
    return Checker.known(result, "the result of " + variable.name(), variable.span());
  }

  private static @Nullable Term codomain(@Nullable Term type) {
    return type instanceof Pi pi && pi.codomain().isConstant() ? pi.codomain().body() : null;
  }
}
