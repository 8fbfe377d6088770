package dev.opsis.lifting.internal.derive;

import dev.opsis.semantics.Program;
import java.util.HashSet;
import java.util.Set;

/** Writes the OADTs of data types, and those that they need, unless the program has them. */
public final class Deriver {
  private final Program program;
  private final Names names;
  private final Set<String> written = new HashSet<>();

  /** A deriver writes each OADT once, so all that it returns can go in one file. */
  public Deriver(Program program) {
    this.program = program;
    this.names = new Names(program);
  }

  /** OADTs by maximum depth for a type and the types of its fields. */
  public String depth(String type) {
    Family family = new Family(program, type);
    StringBuilder text = new StringBuilder();
    for (String member : family.types()) {
      if (isNew(names.depthOadt(member))) {
        text.append(new DepthOadt(family, member, names::depthOadt).text());
      }
    }
    return text.toString();
  }

  /** OADTs by exact shape, and then those by depth that they coerce to. */
  public String shape(String type) {
    Family family = new Family(program, type);
    StringBuilder text = new StringBuilder();
    for (String member : family.types()) {
      if (isNew(names.shapeOadt(member))) {
        text.append(new ShapeOadt(family, member, names).text());
      }
    }
    return text + depth(type);
  }

  private boolean isNew(String oadt) {
    return program.findOadt(oadt).isEmpty() && written.add(oadt);
  }
}
