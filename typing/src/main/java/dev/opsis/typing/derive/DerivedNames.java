package dev.opsis.typing.derive;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Names for derived definitions that clash with nothing in the program, or with each other. */
final class DerivedNames {
  private final Program program;
  private final Structures structures;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> chosen = new HashMap<>();
  private final Map<FlatConstructor, String> shapes = new HashMap<>();

  DerivedNames(Program program) {
    this.program = program;
    this.structures = program.structures();
    for (Definition.Data data : program.dataTypes()) {
      taken.add(data.name());
      data.constructors().forEach(constructor -> taken.add(constructor.name()));
    }
    program.oadts().forEach(obliv -> taken.add(obliv.name()));
  }

  /** Keeps names that the program lacks so far from being chosen. */
  void reserve(Collection<String> names) {
    taken.addAll(names);
  }

  /** Gives the OADT of a type by depth or by shape the name that the source wants. */
  void assign(String type, Policy policy, String name) {
    chosen.put("~" + type + "_" + policy.word(), name);
  }

  String depthOadt(String type) {
    return oadt(
        "~" + type + "_depth",
        type,
        name -> program.oadt(name).view() == Base.UINT && structures.hasJoin(name));
  }

  String shapeOadt(String type) {
    return oadt(
        "~" + type + "_shape",
        type,
        name ->
            program.oadt(name).view() instanceof DataType view
                && view.name().startsWith(type + "_shape"));
  }

  String shapeType(String type) {
    return program
        .findOadt(shapeOadt(type))
        .map(obliv -> Printer.plain(obliv.view()))
        .orElseGet(() -> fresh(type + "_shape"));
  }

  String shapeConstructor(FlatConstructor variant) {
    return shapes.computeIfAbsent(variant, each -> take(each.name() + "Shape"));
  }

  /** The name of the OADT if an earlier derivation defined it, and otherwise an unused name. */
  private String oadt(String wanted, String type, Predicate<String> isOfTheKind) {
    for (String name = wanted; program.findOadt(name).isPresent(); name += "'") {
      if (isComplete(name, type) && isOfTheKind.test(name)) {
        return name;
      }
    }
    return fresh(wanted);
  }

  private boolean isComplete(String oadt, String type) {
    return structures.publicType(oadt).equals(new DataType(type))
        && structures.has(oadt, Method.VIEW)
        && structures.has(oadt, Method.VALID)
        && structures.has(oadt, Method.MATCH)
        && program.data(type).constructors().stream()
            .allMatch(constructor -> structures.has(Structures.intro(oadt, constructor)));
  }

  private String fresh(String wanted) {
    return chosen.computeIfAbsent(wanted, this::take);
  }

  String take(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "'";
    }
    return name;
  }
}
