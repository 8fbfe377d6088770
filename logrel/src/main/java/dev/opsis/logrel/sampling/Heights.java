package dev.opsis.logrel.sampling;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** How many nested constructors the smallest value of each public type has below its root. */
public final class Heights {
  /** The height of a type without finite values. */
  private static final int NONE = Integer.MAX_VALUE / 2;

  private final Program program;
  private final Map<String, Integer> heights = new HashMap<>();

  private final Map<String, Set<String>> inside = new ConcurrentHashMap<>();

  Heights(Program program) {
    this.program = program;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Definition.Data data : program.dataTypes()) {
        Integer least =
            data.constructors().stream().map(this::of).min(Integer::compare).orElse(NONE);
        changed |= !least.equals(heights.put(data.name(), least));
      }
    }
  }

  /** The least height of a value with this constructor at its root; 0 when no field is data. */
  public int of(Constructor constructor) {
    return below(constructor.argumentType());
  }

  /** The constructors that fit in a height, lowest first; the lowest ones if none does. */
  List<Constructor> fitting(DataType type, int height) {
    int allowed = Math.min(NONE - 1, Math.max(height, heights.getOrDefault(type.name(), NONE)));
    return program.data(type.name()).constructors().stream()
        .filter(c -> of(c) <= allowed)
        .sorted(Comparator.comparingInt(this::of))
        .toList();
  }

  /** Whether a value of a public type may hold one of the data type {@code target}. */
  boolean reaches(Term type, DataType target) {
    return Terms.any(
        type,
        part ->
            part instanceof DataType data
                && (data.equals(target) || inside(data).contains(target.name())));
  }

  boolean isRecursive(DataType type) {
    return inside(type).contains(type.name());
  }

  private Set<String> inside(DataType type) {
    return inside.computeIfAbsent(
        type.name(),
        name -> {
          Set<String> found = new HashSet<>();
          addInside(name, found);
          return found;
        });
  }

  private void addInside(String name, Set<String> found) {
    for (Constructor constructor : program.data(name).constructors()) {
      Terms.forEach(
          constructor.argumentType(),
          part -> {
            if (part instanceof DataType data && found.add(data.name())) {
              addInside(data.name(), found);
            }
          });
    }
  }

  /** The least height of a constructor with a field of this type. */
  public int below(Term field) {
    if (field instanceof DataType data) {
      return Math.min(NONE, heights.getOrDefault(data.name(), NONE) + 1);
    } else if (field instanceof Product product) {
      return Math.max(below(product.left()), below(product.right()));
    }
    return field instanceof Sum sum ? Math.min(below(sum.left()), below(sum.right())) : 0;
  }
}
