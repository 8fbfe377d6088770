package dev.opsis.typing.elab;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Witnesses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies of the {@code #match} instances, one for each result type that is used. An instance is
 * checked once with {@code 'a} opaque; a copy puts a type for {@code 'a} and that type's
 * mergeability witness for each {@code mux} at {@code 'a}.
 */
public final class MatchCopies {
  private static final Term MUX_AT_ALPHA = Witnesses.mux(Base.ALPHA);

  /** Stops an instance that calls itself at ever larger types. */
  private static final int MAX_DEPTH = 8;

  private final Function<String, Definition.Fn> templates;
  private final Witnesses witnesses;
  private final Map<String, Request> requests = new HashMap<>();
  private final Map<String, Definition.Fn> built = new LinkedHashMap<>();
  private final Map<String, Boolean> merging = new HashMap<>();

  /** A leaky copy uses a bare {@code mux} on a result that is not mergeable. */
  private record Request(String oadt, Term result, boolean leaky) {}

  /**
   * A copy cannot be made. Either the instance {@code recurses} at ever larger types, or {@code
   * result} is not mergeable.
   */
  public static final class Impossible extends RuntimeException {
    private final String oadt;
    private final Term result;
    private final boolean recurses;

    private Impossible(Request request, boolean recurses) {
      super("no copy of " + request.oadt() + "#match at " + Printer.plain(request.result()));
      this.oadt = request.oadt();
      this.result = request.result();
      this.recurses = recurses;
    }

    public String oadt() {
      return oadt;
    }

    public Term result() {
      return result;
    }

    public boolean recurses() {
      return recurses;
    }
  }

  /** Copies of the instances that {@code templates} gives for each OADT. */
  public MatchCopies(Function<String, Definition.Fn> templates, Witnesses witnesses) {
    this.templates = templates;
    this.witnesses = witnesses;
  }

  /**
   * A copy of this object, which starts with the same instance copies and takes its witnesses from
   * {@code other}.
   */
  public MatchCopies fork(Witnesses other) {
    MatchCopies fork = new MatchCopies(templates, other);
    fork.requests.putAll(requests);
    fork.built.putAll(built);
    return fork;
  }

  /** Whether the instance of an OADT takes only mergeable result types. */
  public boolean requiresMerge(String oadt) {
    return merging.computeIfAbsent(
        oadt, name -> merges(templates.apply(name).body(), new HashSet<>()));
  }

  /**
   * The name of the safe copy at a closed result type, which is now among the {@link #definitions}.
   *
   * @throws Impossible when the instance merges and the type is not mergeable
   */
  public Global at(String oadt, Term result) {
    Global name = request(oadt, result, false);
    build(name);
    return name;
  }

  /** Every copy that has been built. */
  public List<Definition.Fn> definitions() {
    return List.copyOf(built.values());
  }

  /** Names a copy without building it, since its instance may not be elaborated yet. */
  Global request(String oadt, Term result, boolean leaky) {
    Global template = Method.MATCH.of(oadt);
    String name =
        result == Base.ALPHA
            ? template.name()
            : template.name() + (leaky ? "'<" : "<") + Printer.plain(result) + ">";
    requests.putIfAbsent(name, new Request(oadt, result, leaky));
    return new Global(name);
  }

  /** The instance that a name is a copy of. Any other name is its own original. */
  public static String original(String name) {
    String suffix = "#" + Method.MATCH.suffix();
    int at = Math.max(name.indexOf(suffix + "<"), name.indexOf(suffix + "'<"));
    return at < 0 ? name : name.substring(0, at + suffix.length());
  }

  /** Builds a requested copy and those that it calls. */
  void build(Global name) {
    build(name.name(), 0);
  }

  /**
   * The body of a copy, to use in place. Its result type mentions local variables, so it cannot be
   * a global.
   */
  Term inline(String oadt, Term result, boolean leaky) {
    return copy(new Request(oadt, result, leaky), 0);
  }

  private void build(String name, int depth) {
    Request request = requireNonNull(requests.get(name));
    if (request.result() == Base.ALPHA || built.containsKey(name)) {
      return;
    }
    Definition.Fn template = templates.apply(request.oadt());
    Term type = withResult(template.type(), request.result());
    // The entry comes first, so that an instance that calls itself finds it.
    built.put(
        name, new Definition.Fn(name, type, new Global(name), request.leaky(), template.line()));
    try {
      built.put(
          name,
          new Definition.Fn(name, type, copy(request, depth), request.leaky(), template.line()));
    } catch (RuntimeException e) {
      built.remove(name);
      throw e;
    }
  }

  private Term copy(Request request, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Impossible(request, true);
    }
    return specialise(templates.apply(request.oadt()).body(), request, depth);
  }

  private Term specialise(Term term, Request request, int depth) {
    if (term == Base.ALPHA) {
      return request.result();
    } else if (term instanceof Lam && term.equals(MUX_AT_ALPHA)) {
      return request.leaky()
          ? Witnesses.mux(request.result())
          : witnesses.merge(request.result()).orElseThrow(() -> new Impossible(request, false));
    }
    Request callee = polymorphic(term);
    if (callee == null) {
      return term.map((subterm, binders) -> specialise(subterm, request, depth), 0);
    }
    Term result = withResult(callee.result(), request.result());
    if (result.hasFree()) {
      return copy(new Request(callee.oadt(), result, request.leaky()), depth + 1);
    }
    Global name = request(callee.oadt(), result, request.leaky());
    build(name.name(), depth + 1);
    return name;
  }

  private boolean merges(Term body, Set<Request> seen) {
    return Terms.any(
        body,
        term -> {
          Request callee = polymorphic(term);
          return callee == null
              ? term instanceof Lam && term.equals(MUX_AT_ALPHA)
              : seen.add(callee)
                  && merges(templates.apply(callee.oadt()).body(), seen)
                  && witnesses
                      .merge(callee.result())
                      .map(witness -> merges(witness, seen))
                      .orElse(true);
        });
  }

  /** The copy that a term names, if that copy still depends on {@code 'a}. */
  private @Nullable Request polymorphic(Term term) {
    Request request = term instanceof Global global ? requests.get(global.name()) : null;
    return request != null && Terms.any(request.result(), part -> part == Base.ALPHA)
        ? request
        : null;
  }

  /** A type with {@code result} in the place of {@code 'a}. */
  public static Term withResult(Term type, Term result) {
    return Terms.rewrite(type, part -> part == Base.ALPHA ? result : part);
  }
}
