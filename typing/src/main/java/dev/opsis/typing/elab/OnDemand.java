package dev.opsis.typing.elab;

import dev.opsis.syntax.Span;
import dev.opsis.typing.internal.problem.NameProblem;
import dev.opsis.typing.internal.problem.Rejection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Elaborates each signature or body when it is first needed, and keeps it. So definitions may come
 * in any order.
 */
final class OnDemand<T> {
  private final Function<String, T> elaborate;
  private final Consumer<Rejection> report;
  private final Map<String, T> done = new HashMap<>();
  private final Set<String> running = new HashSet<>();
  private final Set<String> failed = new HashSet<>();

  /**
   * A definition that this one needs was rejected. That error is reported already, so this adds
   * none.
   */
  static final class Spoiled extends RuntimeException {
    Spoiled() {
      super(null, null, false, false);
    }
  }

  OnDemand(Function<String, T> elaborate, Consumer<Rejection> report) {
    this.elaborate = elaborate;
    this.report = report;
  }

  /** The part for a name; empty while its own elaboration is under way. */
  Optional<T> find(String name) {
    if (failed.contains(name)) {
      throw new Spoiled();
    }
    if (!done.containsKey(name) && running.add(name)) {
      try {
        done.put(name, elaborate.apply(name));
      } catch (Rejection | Spoiled e) {
        failed.add(name);
        if (e instanceof Rejection rejection) {
          report.accept(rejection);
        }
        throw new Spoiled();
      } finally {
        running.remove(name);
      }
    }
    return Optional.ofNullable(done.get(name));
  }

  /**
   * The part for a name that is used at {@code use}. A part that needs itself is an error there.
   */
  T get(String name, Span use) {
    return find(name).orElseThrow(() -> new NameProblem.CyclicType(name).at(use));
  }
}
