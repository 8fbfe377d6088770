package dev.opsis.solver.logic;

import dev.opsis.solver.logic.Head.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies formulas, and gives the equations of the calls in them, to a depth. Where a formula
 * takes apart the result of a call, it looks into the call's equation. So {@code r k (s k v)}
 * unfolds to the very term {@code r (k - 1) (s (k - 1) rest)} that a hypothesis speaks of.
 */
public final class Unfolder {
  private final Formulas formulas;
  private final int depth;
  private final boolean inlines;

  /** How many equations lie between the first formulas and each call. */
  private final Map<Invocation, Integer> levels = new LinkedHashMap<>();

  private final Map<Invocation, List<Formula>> equations = new LinkedHashMap<>();
  private final Set<Invocation> started = new HashSet<>();
  private final Map<Invocation, List<Site>> sites = new HashMap<>();

  /** A call, and the conditions under which it is made. */
  public record Site(Invocation call, Assumptions path) {}

  /** If it {@code inlines}, a routine that does not recurse is replaced by its body. */
  public Unfolder(Formulas formulas, int depth, boolean inlines) {
    this.formulas = formulas;
    this.depth = depth;
    this.inlines = inlines;
  }

  /**
   * An equal formula, after substitution. Its calls are at {@code level}, and are added to {@code
   * found}.
   */
  public Formula simplify(
      Formula formula, Map<Formula, Formula> bindings, int level, List<Site> found) {
    return new Place(bindings, Assumptions.none(formulas), level, found).simplify(formula);
  }

  /** Every call so far, in the order of its first appearance. */
  public List<Invocation> calls() {
    return List.copyOf(levels.keySet());
  }

  /** The equation of each call that lies within the depth. */
  public List<Formula> equations() {
    int before = -1;
    while (equations.size() > before) {
      before = equations.size();
      calls().forEach(this::unfold);
    }
    List<Formula> all = new ArrayList<>();
    equations.forEach(
        (call, body) -> {
          for (int i = 0; i < body.size(); i++) {
            all.add(
                formulas.equal(
                    formulas.apply(new Head.Result(call.routine(), i), call.arguments()),
                    body.get(i)));
          }
        });
    return all;
  }

  /**
   * The calls that {@code root} makes, directly or not, each with the condition under which it
   * does. Every routine is total, so these come before it in a well-founded order.
   */
  public Map<Invocation, Formula> below(Invocation root) {
    Map<Invocation, Formula> below = new LinkedHashMap<>();
    Map<Invocation, Formula> callers = Map.of(root, formulas.yes);
    for (int level = 0; level < depth; level++) {
      Map<Invocation, Formula> callees = new LinkedHashMap<>();
      callers.forEach(
          (caller, reached) -> {
            for (Site site : sites.getOrDefault(caller, List.of())) {
              callees.merge(
                  site.call(),
                  formulas.and(reached, formulas.all(site.path().literals(formulas))),
                  formulas::or);
            }
          });
      callees.forEach((call, reached) -> below.merge(call, reached, formulas::or));
      callers = callees;
    }
    return below;
  }

  private @Nullable List<Formula> unfold(Invocation call) {
    int level = levels.getOrDefault(call, depth);
    if (level < depth && call.routine().isRecursive() && started.add(call)) {
      List<Site> found = new ArrayList<>();
      Place place = new Place(call.bindings(), Assumptions.none(formulas), level + 1, found);
      equations.put(call, call.routine().body().stream().map(place::simplify).toList());
      sites.put(call, found);
    }
    return equations.get(call);
  }

  /** A place in a formula. What is simplified here is equal to the original only on its path. */
  private final class Place {
    private final Map<Formula, Formula> bindings;
    private final Assumptions path;
    private final int level;
    private final List<Site> found;
    private final Map<Formula, Formula> done = new HashMap<>();

    Place(Map<Formula, Formula> bindings, Assumptions path, int level, List<Site> found) {
      this.bindings = bindings;
      this.path = path;
      this.level = level;
      this.found = found;
    }

    Formula simplify(Formula formula) {
      Formula known = done.get(formula);
      if (known == null) {
        known = settled(step(formula));
        done.put(formula, known);
      }
      return known;
    }

    private Formula step(Formula formula) {
      Head head = formula.head();
      if (formula.isVariable()) {
        return bindings.getOrDefault(formula, formula);
      } else if (formula.is(Builtin.ITE)) {
        return split(
            simplify(formula.operand(0)),
            at -> at.simplify(formula.operand(1)),
            at -> at.simplify(formula.operand(2)));
      }
      List<Formula> operands = new ArrayList<>(formula.operands().size());
      formula.operands().forEach(operand -> operands.add(simplify(operand)));
      if (head instanceof Head.Is || head instanceof Head.Field) {
        return inspect(head, operands.get(0), 0);
      }
      return head instanceof Head.Result result
          ? call(result, operands)
          : formulas.apply(head, List.copyOf(operands));
    }

    private Formula call(Head.Result result, List<Formula> arguments) {
      Routine routine = result.routine();
      if (routine.isTrivial()) {
        return formulas.yes;
      } else if (!routine.takesPadding()) {
        arguments.set(arguments.size() - 1, formulas.noPadding);
      }
      Invocation call = new Invocation(routine, List.copyOf(arguments));
      levels.merge(call, level, Math::min);
      found.add(new Site(call, path));
      return inlines && !routine.isRecursive()
          ? new Place(call.bindings(), path, level, found)
              .simplify(routine.body().get(result.index()))
          : formulas.apply(result, call.arguments());
    }

    /** Applies a test or a selector to each form that a value may have. */
    private Formula inspect(Head head, Formula value, int looks) {
      Formula known = settled(value);
      if (known.is(Builtin.ITE)) {
        return split(
            known.operand(0),
            at -> at.inspect(head, known.operand(1), looks),
            at -> at.inspect(head, known.operand(2), looks));
      } else if (known.head() instanceof Head.Result result && looks <= depth) {
        List<Formula> body = unfold(new Invocation(result.routine(), known.operands()));
        if (body != null) {
          return inspect(head, body.get(result.index()), looks + 1);
        }
      }
      return settled(formulas.apply(head, known));
    }

    private Formula split(
        Formula condition, Function<Place, Formula> onTrue, Function<Place, Formula> onFalse) {
      Formula known = settled(condition);
      if (known.is(Builtin.TRUE) || known.is(Builtin.FALSE)) {
        return (known.is(Builtin.TRUE) ? onTrue : onFalse).apply(this);
      } else if (known.is(Builtin.NOT)) {
        return split(known.operand(0), onFalse, onTrue);
      } else if (known.is(Builtin.ITE)) {
        return split(
            known.operand(0),
            at -> at.split(known.operand(1), onTrue, onFalse),
            at -> at.split(known.operand(2), onTrue, onFalse));
      }
      return formulas.ite(
          known, onTrue.apply(under(known, true)), onFalse.apply(under(known, false)));
    }

    private Place under(Formula condition, boolean holds) {
      return new Place(bindings, path.with(condition, holds), level, found);
    }

    /** Drops the choices at the root that the path has already made. */
    private Formula settled(Formula formula) {
      if (formula.is(Builtin.ITE)) {
        Boolean holds = path.valueOf(formula.operand(0));
        return holds == null ? formula : settled(formula.operand(holds ? 1 : 2));
      }
      Boolean holds = formula.sort() == Sort.Basic.BOOL ? path.valueOf(formula) : null;
      return holds == null ? formula : formulas.bool(holds);
    }
  }
}
