package dev.opsis.certifier.internal.translation;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.laws.Axioms;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.Head;
import dev.opsis.solver.logic.Routine;
import dev.opsis.solver.logic.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The routines of one program's functions and OADTs, made as they are needed. */
public final class Routines {
  private final Program program;
  private final CallGraph graph;
  private final Formulas formulas;
  private final Sorts sorts;
  private final Set<CallGraph.Node> named = new HashSet<>();
  private final Map<CallGraph.Node, Term> bodies = new HashMap<>();
  private final Map<Key, Family> families = new HashMap<>();
  private final IdentityHashMap<Term, Integer> sites = new IdentityHashMap<>();

  /** A function, and its arguments with a parameter in the place of each formula. */
  private record Key(CallGraph.Node function, List<Denotation> arguments) {}

  private record Family(Routine value, Routine ends, Routine trace) {}

  private record Signature(List<Term> parameters, Term result) {}

  public Routines(Program program, CallGraph graph, Formulas formulas) {
    this.program = program;
    this.graph = graph;
    this.formulas = formulas;
    this.sorts = new Sorts(program, formulas);
    // Their calls stay visible, so that the laws about them can be applied there.
    Structures structures = program.structures();
    for (String oadt : structures.oadts()) {
      named.add(new CallGraph.Fn(Method.JOIN.of(oadt).name()));
      for (Constructor constructor : new Axioms(program, structures, oadt).constructors()) {
        named.add(new CallGraph.Fn(Structures.intro(oadt, constructor).name()));
      }
    }
  }

  public Formulas formulas() {
    return formulas;
  }

  public Sorts sorts() {
    return sorts;
  }

  /** A copy in which no two places are one object, since a place is known by its identity. */
  static Term unshared(Term term) {
    return Terms.rewrite(
        term, part -> part instanceof Global global ? new Global(global.name()) : part);
  }

  boolean hasRoutines(CallGraph.Node function) {
    return named.contains(function) || graph.isRecursive(function);
  }

  Term body(CallGraph.Node function) {
    return bodies.computeIfAbsent(function, key -> unshared(graph.body(function)));
  }

  /** The padding for one place, given that of the call in which it runs. */
  Formula split(Formula padding, Term site) {
    return split(padding, "at" + sites.computeIfAbsent(site, key -> sites.size()));
  }

  Formula split(Formula padding, String place) {
    return formulas.apply(new Head.Opaque(place, Sort.Basic.PAD), padding);
  }

  /** The result of a function on some or all of its arguments. */
  Denotation call(
      CallGraph.Node function, List<Denotation> arguments, Formula padding, Effects effects) {
    Signature signature = signature(function);
    if (arguments.size() < signature.parameters().size()) {
      beginCall(function, arguments, padding, effects);
      return new Denotation.Partial(function, arguments);
    }
    List<Formula> actuals = new ArrayList<>();
    List<Formula> parameters = new ArrayList<>();
    UnaryOperator<Formula> abstracted =
        actual -> {
          actuals.add(actual);
          parameters.add(formulas.variable("p" + parameters.size(), actual.sort()));
          return parameters.get(parameters.size() - 1);
        };
    List<Denotation> formals = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Term type = signature.parameters().get(i);
      Denotation argument = arguments.get(i);
      if (Reveal.isFirstOrder(type)) {
        // Spelling it again makes () an oblivious value, or the reverse, as the type has it.
        argument = sorts.build(sorts.of(type), sorts.flatten(argument, sorts.of(type)).iterator());
      }
      formals.add(Captures.map(argument, abstracted));
    }
    actuals.add(padding);
    parameters.add(formulas.variable("padding", Sort.Basic.PAD));
    Sorts.Spelling result = sorts.of(signature.result());
    Family family =
        families.computeIfAbsent(
            new Key(function, formals), key -> family(key, parameters, result));
    List<Formula> operands = List.copyOf(actuals);
    effects.require(formulas.apply(new Head.Result(family.ends(), 0), operands));
    if (function instanceof CallGraph.Fn) {
      // The runtime opens the arguments of a public recursion, and runs it in the clear.
      effects.see(
          isPublic(signature)
              ? effects.mark("opened", operands.subList(0, operands.size() - 1))
              : formulas.apply(new Head.Result(family.trace(), 0), operands));
    }
    return sorts.build(
        result,
        IntStream.range(0, result.sorts().size())
            .mapToObj(i -> formulas.apply(new Head.Result(family.value(), i), operands))
            .iterator());
  }

  /**
   * A function may do work before it takes its other arguments. That ends if some whole call does.
   */
  private void beginCall(
      CallGraph.Node function, List<Denotation> given, Formula padding, Effects effects) {
    Term body = body(function);
    for (int i = 0; i < given.size() && body instanceof Lam lam; i++) {
      body = lam.body().body();
    }
    if (!(body instanceof Lam)) {
      List<Denotation> all = new ArrayList<>(given);
      for (Term type : Iterables.skip(signature(function).parameters(), given.size())) {
        Sorts.Spelling spelling = sorts.of(type);
        all.add(
            sorts.build(
                spelling,
                spelling.sorts().stream()
                    .map(sort -> formulas.apply(new Head.Opaque("some", sort)))
                    .iterator()));
      }
      call(function, all, padding, effects);
    }
  }

  private Family family(Key key, List<Formula> parameters, Sorts.Spelling result) {
    CallGraph.Node function = key.function();
    Supplier<Translation.Translated> translated =
        Suppliers.memoize(
            () ->
                Translation.body(
                    this, body(function), key.arguments(), parameters.get(parameters.size() - 1)));
    String name = function.name();
    boolean recurses = graph.isRecursive(function);
    Routine.Role ends =
        function instanceof CallGraph.Oadt ? Routine.Role.DOMAIN : Routine.Role.ENDS;
    return new Family(
        new Routine(
            name,
            Routine.Role.VALUE,
            recurses,
            parameters,
            result.sorts(),
            () -> sorts.flatten(translated.get().value(), result)),
        new Routine(
            name,
            ends,
            recurses,
            parameters,
            List.of(Sort.Basic.BOOL),
            () -> List.of(translated.get().ends())),
        new Routine(
            name,
            Routine.Role.TRACE,
            recurses,
            parameters,
            List.of(Sort.Basic.TRACE),
            () -> List.of(translated.get().trace())));
  }

  private Signature signature(CallGraph.Node function) {
    if (function instanceof CallGraph.Oadt) {
      return new Signature(List.of(program.oadt(function.name()).view()), Base.STAR);
    }
    List<Term> parameters = new ArrayList<>();
    Term type = program.function(function.name()).type();
    for (; type instanceof Pi pi; type = pi.codomain().body()) {
      parameters.add(pi.domain());
    }
    return new Signature(parameters, type);
  }

  private static boolean isPublic(Signature signature) {
    return Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
        .noneMatch(
            type ->
                Terms.any(
                    type,
                    part ->
                        !(part instanceof DataType
                            || part instanceof Product
                            || part instanceof Sum
                            || (part instanceof Base base && !base.isSecret()))));
  }
}
