package dev.opsis.staging.eval;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A program compiled for staging. It knows no view and no input, and is safe for many threads. */
public final class Procedures {
  /** The largest function that is copied into its callers. */
  private static final int INLINED_SIZE = 600;

  final boolean marksCalls;
  private final Program program;
  private final AtomicInteger count = new AtomicInteger();
  private final Map<String, Procedure> functions = new ConcurrentHashMap<>();
  private final Map<String, Procedure> oadts = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> callees = new ConcurrentHashMap<>();
  private final Map<String, Boolean> inlined = new ConcurrentHashMap<>();

  /** Equal λs from different places are one procedure, so that calls with them can be shared. */
  private final Map<Body, Procedure> lambdas = new ConcurrentHashMap<>();

  private final Map<Call, Linked> calls = new ConcurrentHashMap<>();

  private record Call(String function, int arguments, boolean guardsReshape) {}

  public Procedures(Program program) {
    this(program, false);
  }

  /**
   * With {@code marksCalls}, a {@link CallWatcher} hears of small functions too. No gate changes.
   */
  public Procedures(Program program, boolean marksCalls) {
    this.program = program;
    this.marksCalls = marksCalls;
  }

  /**
   * Code that takes the values of these variables as its arguments. They must not be constants in
   * it: its λs are kept for later calls, which would then build circuits that depend on this one.
   */
  Body compile(Term term, List<Free> variables) {
    return new Compiler(this).open(term, variables);
  }

  /** Code that calls a function on its arguments. */
  Linked call(String function, int arguments, boolean guardsReshape) {
    return calls.computeIfAbsent(new Call(function, arguments, guardsReshape), this::link);
  }

  private Linked link(Call call) {
    List<Free> variables = Stream.generate(() -> Free.fresh("x")).limit(call.arguments()).toList();
    Term term = Terms.apply(new Global(call.function()), List.<Term>copyOf(variables));
    return Linker.link(compile(term, variables), call.guardsReshape());
  }

  Procedure function(String name) {
    return functions.computeIfAbsent(name, key -> newFunction(program.function(name)));
  }

  Procedure oadt(String name) {
    Definition.Obliv oadt = program.oadt(name);
    return oadts.computeIfAbsent(
        name, key -> named(name, Procedure.Role.OADT, false, 1, new Lam(oadt.view(), oadt.body())));
  }

  Procedure lambda(Body body, int arity) {
    return lambdas.computeIfAbsent(
        body,
        key ->
            new Procedure(
                count.getAndIncrement(),
                "λ",
                Procedure.Role.LAMBDA,
                false,
                arity,
                body.slots(),
                () -> body));
  }

  /** The definition of a function that is small and does not recurse. */
  Optional<Term> inlinable(Procedure function) {
    Term body = program.function(function.name()).body();
    boolean inlines =
        inlined.computeIfAbsent(
            function.name(),
            name ->
                function.role() == Procedure.Role.FUNCTION
                    && !isRecursive(name)
                    && Sizes.of(body, index -> 0) <= INLINED_SIZE);
    return inlines ? Optional.of(body) : Optional.empty();
  }

  /** The definition of a small function, recursive or not, to unfold on constants. */
  Optional<Term> unfoldable(Procedure function) {
    Term body = program.function(function.name()).body();
    boolean unfolds =
        function.role() != Procedure.Role.RESHAPE && Sizes.of(body, index -> 0) <= INLINED_SIZE;
    return unfolds ? Optional.of(body) : Optional.empty();
  }

  private Procedure newFunction(Definition.Fn fn) {
    int arity = 0;
    boolean isPublic = true;
    Term type = fn.type();
    for (; type instanceof Pi pi; type = pi.codomain().body()) {
      arity++;
      isPublic &= isPublicData(pi.domain());
    }
    Procedure.Role role = Procedure.Role.FUNCTION;
    if (program.oadts().stream()
        .anyMatch(o -> Method.RESHAPE.of(o.name()).name().equals(fn.name()))) {
      role = Procedure.Role.RESHAPE;
    } else if (isPublic && isPublicData(type) && isRecursive(fn.name())) {
      role = Procedure.Role.PUBLIC_RECURSION;
    }
    return named(fn.name(), role, fn.leaky(), arity, fn.body());
  }

  private Procedure named(
      String name, Procedure.Role role, boolean leaky, int arity, Term definition) {
    return new Procedure(
        count.getAndIncrement(),
        name,
        role,
        leaky,
        arity,
        name.hashCode(),
        () -> new Compiler(this).procedure(definition, arity));
  }

  private static boolean isPublicData(Term type) {
    return !Terms.any(
        type,
        part ->
            !(part instanceof DataType
                || part instanceof Product
                || part instanceof Sum
                || (part instanceof Base base && !base.isSecret())));
  }

  private boolean isRecursive(String name) {
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(callees(name));
    while (!pending.isEmpty()) {
      String next = pending.pop();
      if (seen.add(next)) {
        pending.addAll(callees(next));
      }
    }
    return seen.contains(name);
  }

  private Set<String> callees(String name) {
    return callees.computeIfAbsent(
        name,
        key -> {
          Set<String> found = new HashSet<>();
          Terms.forEach(
              program.function(name).body(),
              term -> {
                if (term instanceof Global global) {
                  found.add(global.name());
                }
              });
          return found;
        });
  }
}
