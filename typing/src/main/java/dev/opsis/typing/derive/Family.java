package dev.opsis.typing.derive;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A data type and all that it contains. */
final class Family {
  private final Program program;
  private final Map<String, List<Fields>> constructors = new HashMap<>();
  private final Map<String, Set<String>> contains = new LinkedHashMap<>();

  /** The rank of each type: a smallest value of it needs only types of lower rank. */
  private final Map<String, Integer> ranks = new HashMap<>();

  Family(Program program, String root) {
    this.program = program;
    for (String type : reach(root)) {
      contains.put(type, reach(type));
    }
    for (int rank = 0; ranks.size() < contains.size(); rank++) {
      List<String> rest = types().stream().filter(type -> !ranks.containsKey(type)).toList();
      List<String> next = rest.stream().filter(this::hasValue).toList();
      if (next.isEmpty()) {
        String type = rest.get(rest.size() - 1);
        throw new Underivable(
            program.data(type),
            type + " has no finite value, so no view can describe one",
            "give it a constructor that ends the recursion");
      }
      for (String type : next) {
        ranks.put(type, rank);
      }
    }
  }

  /** The root first. */
  List<String> types() {
    return List.copyOf(contains.keySet());
  }

  List<Fields> constructors(String type) {
    Definition.Data data = program.data(type);
    return constructors.computeIfAbsent(
        type, unused -> data.constructors().stream().map(c -> new Fields(data, c)).toList());
  }

  List<FlatConstructor> variants(String type) {
    return constructors(type).stream().flatMap(c -> c.variants().stream()).toList();
  }

  /** The name of a constructor of this type that has a {@code uint} among its own fields. */
  private Optional<String> withPublicField(String type) {
    return variants(type).stream()
        .filter(c -> c.atoms().stream().anyMatch(Field.Atom::isPublic))
        .map(FlatConstructor::constructor)
        .findFirst();
  }

  /** Whether a value of the type may hold a {@code uint}, which only a view can keep. */
  boolean holdsPublicField(String type) {
    return requireNonNull(contains.get(type)).stream()
        .anyMatch(part -> withPublicField(part).isPresent());
  }

  /** Only a view by shape can keep a {@code uint}. */
  void requireNoPublicField() {
    for (String member : types()) {
      Optional<String> constructor = withPublicField(member);
      if (constructor.isPresent()) {
        throw new Underivable(
            program.data(member),
            constructor.get() + " has a field of type uint, which is always public",
            "make it an int, or derive by shape, whose view shows every uint");
      }
    }
  }

  /** A length fixes the size of a value only if it is one chain of items of bounded size. */
  void requireList(String type) {
    List<Long> links =
        variants(type).stream()
            .map(c -> c.data().stream().filter(field -> field.data().equals(type)).count())
            .toList();
    if (Collections.max(links) != 1) {
      throw new Underivable(
          program.data(type),
          type + " is not a list, so it has no length",
          "a list holds itself at most once in a constructor; derive by depth or by shape");
    }
    for (String member : types()) {
      if (!member.equals(type) && isRecursive(member)) {
        throw new Underivable(
            program.data(type),
            "the items of "
                + type
                + " hold the recursive type "
                + member
                + ", whose size a length does not fix",
            "derive by depth or by shape");
      }
    }
  }

  /** Whether the type, or one that it contains, is recursive. */
  boolean holdsRecursion(String type) {
    return requireNonNull(contains.get(type)).stream().anyMatch(this::isRecursive);
  }

  private boolean isRecursive(String type) {
    return variants(type).stream()
        .flatMap(c -> c.data().stream())
        .anyMatch(field -> isRecursive(type, field));
  }

  /** Whether a field leads back to the type that has it. */
  boolean isRecursive(String type, Field.Atom field) {
    return field.isData() && requireNonNull(contains.get(field.data())).contains(type);
  }

  /**
   * Whether a variant takes up a level of depth. Every type has one that does not, and every cycle
   * of types passes through one that does.
   */
  boolean deepens(String type, FlatConstructor variant) {
    return variant.atoms().stream()
        .anyMatch(field -> isRecursive(type, field) && rank(field.data()) >= rank(type));
  }

  private int rank(String type) {
    return requireNonNull(ranks.get(type));
  }

  private boolean hasValue(String type) {
    return variants(type).stream()
        .anyMatch(c -> c.data().stream().allMatch(field -> ranks.containsKey(field.data())));
  }

  private Set<String> reach(String root) {
    Set<String> reached = new LinkedHashSet<>(List.of(root));
    Deque<String> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      String type = pending.pop();
      for (FlatConstructor variant : variants(type)) {
        for (Field.Atom field : variant.data()) {
          if (reached.add(field.data())) {
            pending.add(field.data());
          }
        }
      }
    }
    return reached;
  }
}
