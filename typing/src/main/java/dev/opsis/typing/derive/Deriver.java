package dev.opsis.typing.derive;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Global;
import java.util.HashSet;
import java.util.Set;

/** Writes the OADTs of data types, and those that they need, unless the program has them. */
public final class Deriver {
  private final Program program;
  private final DerivedNames names;
  private final Set<String> written = new HashSet<>();

  /** A deriver writes each OADT once, so all that it returns can go in one file. */
  public Deriver(Program program) {
    this.program = program;
    this.names = new DerivedNames(program);
  }

  /** OADTs by maximum depth for a type and the types of its fields. */
  public String depth(String type) {
    Family family = new Family(program, type);
    family.requireNoPublicField();
    return byDepth(family);
  }

  /** OADTs by exact shape, and then those by depth that they coerce to. */
  public String shape(String type) {
    Family family = new Family(program, type);
    StringBuilder text = new StringBuilder();
    for (String member : family.types()) {
      String oadt = names.shapeOadt(member);
      if (isNew(oadt)) {
        ShapeOadt shape = new ShapeOadt(family, member, names);
        text.append(shape.text()).append(shape.coercion());
      } else if (lacks(Structures.coercion(oadt, names.depthOadt(member))) && written.add(oadt)) {
        text.append(new ShapeOadt(family, member, names).coercion());
      }
    }
    return text + byDepth(family);
  }

  private String byDepth(Family family) {
    StringBuilder text = new StringBuilder();
    for (String member : family.types()) {
      if (!family.holdsPublicField(member) && isNew(names.depthOadt(member))) {
        text.append(DepthOadt.atMost(family, member, names::depthOadt).text());
      }
    }
    return text.toString();
  }

  private boolean lacks(Global instance) {
    return program.findFunction(instance.name()).isEmpty();
  }

  private boolean isNew(String oadt) {
    return program.findOadt(oadt).isEmpty() && written.add(oadt);
  }
}
