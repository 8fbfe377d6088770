package dev.opsis.lifting.internal.derive;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Names for derived definitions that clash with nothing in the program, or with each other. */
final class Names {
  private final Program program;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> chosen = new HashMap<>();

  Names(Program program) {
    this.program = program;
    for (Definition.Data data : program.dataTypes()) {
      taken.add(data.name());
      data.constructors().forEach(constructor -> taken.add(constructor.name()));
    }
    program.oadts().forEach(obliv -> taken.add(obliv.name()));
  }

  String depthOadt(String type) {
    String name = "~" + type + "_depth";
    return isDerived(name, type, Method.RESHAPE.of(name)) ? name : fresh(name);
  }

  String shapeOadt(String type) {
    String name = "~" + type + "_shape";
    return isDerived(name, type, Structures.coercion(name, depthOadt(type))) ? name : fresh(name);
  }

  String shapeType(String type) {
    return program
        .findOadt(shapeOadt(type))
        .map(obliv -> Printer.plain(obliv.view()))
        .orElseGet(() -> fresh(type + "_shape"));
  }

  String shapeConstructor(String constructor) {
    return fresh(constructor + "Shape");
  }

  /** Whether the program holds what an earlier derivation gave, so that it can be built on. */
  private boolean isDerived(String oadt, String type, Global lastInstance) {
    Structures structures = program.structures();
    return program.findOadt(oadt).isPresent()
        && structures.publicType(oadt).equals(new DataType(type))
        && (oadt.endsWith("_shape") || program.oadt(oadt).view() == Base.UINT)
        && structures.has(lastInstance)
        && structures.has(oadt, Method.VIEW)
        && structures.has(oadt, Method.VALID)
        && program.data(type).constructors().stream()
            .allMatch(constructor -> structures.has(Structures.intro(oadt, constructor)));
  }

  private String fresh(String wanted) {
    return chosen.computeIfAbsent(
        wanted,
        unused -> {
          String name = wanted;
          while (!taken.add(name)) {
            name += "'";
          }
          return name;
        });
  }
}
