package dev.opsis.lifting.search;

import com.google.common.collect.Sets;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.elab.MatchCopies;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which functions a function reaches, and so which instances wait for a {@code %lift}. */
public record Dependencies(Program program) {
  /** Instances that lifted code never calls. It calls a section only together with a view. */
  private static final List<Method> NOT_CALLED =
      List.of(Method.SECTION, Method.RETRACTION, Method.VALID, Method.LEQ);

  /** The roots and all that they mention, however indirectly, without entering {@code closed}. */
  Set<String> of(Collection<String> roots, Set<String> closed) {
    Set<String> reached = new LinkedHashSet<>(roots);
    Deque<String> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      String next = pending.pop();
      Optional<Definition.Fn> fn =
          program.findFunction(next).or(() -> program.findFunction(MatchCopies.original(next)));
      if (fn.isPresent() && !closed.contains(next)) {
        Terms.forEach(
            fn.get().body(),
            term -> {
              if (term instanceof Global global && reached.add(global.name())) {
                pending.add(global.name());
              }
            });
      }
    }
    return reached;
  }

  /**
   * The requests that some instance needs in order to run. A {@code #lift#} counts only where it is
   * itself a request: one that is written out may recurse through lifted code on purpose.
   */
  public Set<String> neededByInstances(Set<String> requests) {
    List<String> roots = new ArrayList<>();
    for (String instance : instances()) {
      if (!instance.contains(SchemeTable.LIFT) || requests.contains(instance)) {
        roots.addAll(calledWith(instance));
      }
    }
    return Sets.intersection(requests, of(roots, Set.of())).immutableCopy();
  }

  /** The program without the instances that need any of these requests. */
  public Program withoutInstancesThatNeed(Set<String> requests) {
    Set<String> waiting = new HashSet<>(instances());
    waiting.removeIf(
        instance -> Collections.disjoint(of(calledWith(instance), Set.of()), requests));
    List<Definition> rest = program.definitions();
    rest.removeIf(each -> each instanceof Definition.Fn && waiting.contains(each.name()));
    return new Program(rest);
  }

  private List<String> instances() {
    Set<String> instances = new LinkedHashSet<>();
    for (Definition.Fn fn : program.functions()) {
      // The names of copies and of a %lift inside an expression have angle brackets.
      if (fn.name().contains("#") && !fn.name().contains("<")) {
        instances.add(fn.name());
      }
    }
    for (Definition.Obliv oadt : program.oadts()) {
      for (Method method : NOT_CALLED) {
        instances.remove(method.of(oadt.name()).name());
      }
    }
    return List.copyOf(instances);
  }

  private static List<String> calledWith(String instance) {
    String oadt = instance.substring(0, instance.indexOf('#'));
    return instance.equals(Method.VIEW.of(oadt).name())
        ? List.of(instance, Method.SECTION.of(oadt).name())
        : List.of(instance);
  }
}
