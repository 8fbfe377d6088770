package dev.opsis.typing.elab;

import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.typing.internal.problem.InstanceProblem;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.Rejection;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Elaborates the type of a function. For an instance, it checks that this is the type that its name
 * calls for.
 */
record SignatureCheck(Checker checker) {

  Term of(Declaration.Fn fn) {
    String name = fn.name().text();
    Term type = checker.types().of(LocalScope.of(name, LocalScope.Surroundings.TYPE), fn.type());
    List<String> parts = InstanceNames.parts(name);
    if (parts.size() == 1) {
      return type;
    } else if (parts.size() == 3 && parts.get(1).equals("lift")) {
      handWritten(fn, parts.get(0), type);
    } else if (parts.size() == 3 && parts.get(2).equals("coerce")) {
      coercion(fn, parts.get(0), parts.get(1), type);
    } else if (parts.size() == 2 && name.startsWith("~")) {
      member(fn, parts.get(0), parts.get(1), type);
    } else {
      throw new InstanceProblem.UnknownInstance(name, List.of()).at(fn.name().span());
    }
    if (fn.leaky() && !name.equals(Method.RETRACTION.of(parts.get(0)).name())) {
      throw new InstanceProblem.LeakyInstance(name).at(fn.name().span());
    }
    return type;
  }

  private void handWritten(Declaration.Fn fn, String function, Term type) {
    Term source = checker.globals().signature(function, fn.name().span());
    if (!erasesTo(type, source)) {
      throw new TypeProblem.IncompatiblePolicy(function, source, type).at(fn.type().span());
    }
  }

  private void coercion(Declaration.Fn fn, String from, String to, Term type) {
    Term source = publicType(from, fn);
    Term target = publicType(to, fn);
    if (!source.equals(target)) {
      throw new InstanceProblem.UnrelatedCoercion(source, target).at(fn.name().span());
    }
    expect(fn, Terms.arrow(new Psi(from), new Psi(to)), type);
  }

  private void member(Declaration.Fn fn, String oadt, String suffix, Term type) {
    Term view = checker.globals().viewType(oadt, fn.name().span());
    Method method = InstanceNames.method(suffix).orElse(null);
    if (method == null) {
      constructor(fn, oadt, suffix, type);
      return;
    }
    Term plain =
        method == Method.SECTION ? sectionSubject(fn, oadt, view, type) : publicType(oadt, fn);
    expect(
        fn,
        switch (method) {
          case SECTION -> overView("k", view, k -> Terms.arrow(plain, new OadtApp(oadt, k)));
          case RETRACTION -> overView("k", view, k -> Terms.arrow(new OadtApp(oadt, k), plain));
          case VIEW -> Terms.arrow(plain, view);
          case MATCH -> matchType(fn, oadt, type);
          case JOIN -> Terms.arrow(List.of(view, view), view);
          case RESHAPE ->
              overView(
                  "k",
                  view,
                  k ->
                      overView(
                          "k'",
                          view,
                          to -> Terms.arrow(new OadtApp(oadt, k), new OadtApp(oadt, to))));
          case VALID -> Terms.arrow(List.of(plain, view), Base.BOOL);
          case LEQ -> Terms.arrow(List.of(view, view), Base.BOOL);
        },
        type);
  }

  /** The data type that an OADT hides, which only the type of its section says. */
  private static Term sectionSubject(Declaration.Fn fn, String oadt, Term view, Term type) {
    if (type instanceof Pi outer
        && outer.codomain().body() instanceof Pi inner
        && inner.domain() instanceof DataType data) {
      return data;
    }
    throw wrong(
        fn, "(k : " + Printer.plain(view) + ") -> T -> " + oadt + " k, for a data type T", type);
  }

  private void constructor(Declaration.Fn fn, String oadt, String suffix, Term type) {
    List<Constructor> constructors = constructors(oadt, fn);
    Constructor constructor =
        constructors.stream()
            .filter(c -> c.name().equals(suffix))
            .findFirst()
            .orElseThrow(
                () -> {
                  Stream<String> suffixes =
                      Stream.concat(
                          Arrays.stream(Method.values()).map(Method::suffix),
                          constructors.stream().map(Constructor::name));
                  return new InstanceProblem.UnknownInstance(
                          fn.name().text(), suffixes.map(other -> oadt + "#" + other).toList())
                      .at(fn.name().span());
                });
    if (!takes(type, constructor, new Psi(oadt))) {
      throw wrong(
          fn,
          "θ -> #" + oadt + ", where θ erases to " + Printer.plain(constructor.argumentType()),
          type);
    }
  }

  /**
   * Checks the type of a {@code #match} instance. The error shows the expected type, keeping each
   * branch that the author wrote correctly.
   */
  private Term matchType(Declaration.Fn fn, String oadt, Term type) {
    List<Term> domains = new ArrayList<>(List.of(new Psi(oadt)));
    Term rest = type instanceof Pi pi ? pi.codomain().body() : type;
    for (Constructor constructor : constructors(oadt, fn)) {
      boolean compatible = rest instanceof Pi pi && takes(pi.domain(), constructor, Base.ALPHA);
      domains.add(
          compatible ? ((Pi) rest).domain() : Terms.arrow(constructor.argumentType(), Base.ALPHA));
      rest = rest instanceof Pi pi ? pi.codomain().body() : rest;
    }
    Term expected = Terms.arrow(domains, Base.ALPHA);
    if (!expected.equals(type)) {
      throw wrong(fn, Printer.plain(expected) + ", where any field may be hidden", type);
    }
    return expected;
  }

  /** Whether {@code type} is {@code θ -> result} for a θ that is compatible with the fields. */
  private boolean takes(Term type, Constructor constructor, Term result) {
    return type instanceof Pi pi
        && pi.codomain().body().equals(result)
        && erasesTo(pi.domain(), constructor.argumentType());
  }

  private boolean erasesTo(Term policy, Term simple) {
    return checker.globals().structures().erase(policy).equals(Optional.of(simple));
  }

  private List<Constructor> constructors(String oadt, Declaration.Fn fn) {
    return checker
        .globals()
        .data(((DataType) publicType(oadt, fn)).name(), fn.name().span())
        .constructors();
  }

  private Term publicType(String oadt, Declaration.Fn fn) {
    Declarations.require(
        NameProblem.Sort.OADT, checker.globals().names().oadts(), oadt, fn.name().span());
    return checker.globals().structures().publicType(oadt);
  }

  private void expect(Declaration.Fn fn, Term expected, Term type) {
    if (!checker.equal(type, expected, fn.type().span())) {
      throw wrong(fn, Printer.plain(expected), type);
    }
  }

  private static Term overView(String name, Term view, Function<Free, Term> codomain) {
    return new Pi(view, Scope.of(name, codomain));
  }

  private static Rejection wrong(Declaration.Fn fn, String expected, Term found) {
    return new InstanceProblem.WrongSignature(fn.name().text(), expected, found)
        .at(fn.type().span());
  }
}
