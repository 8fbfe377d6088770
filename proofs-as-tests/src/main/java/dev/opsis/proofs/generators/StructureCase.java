package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.proofs.internal.CaseSizes;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import java.util.List;

/**
 * A data type of a library, its two derived OADTs, one of its constructors, and the seed and the
 * size of its values.
 */
public record StructureCase(Library library, Constructor constructor, long seed, int size) {
  /** A case whose inputs have size 2. */
  public StructureCase(Library library, Constructor constructor, long seed) {
    this(library, constructor, seed, 2);
  }

  /** A random constructor of a random library. */
  public static StructureCase generate(Choices choices) {
    Library library = Library.generate(choices);
    DataType type = (DataType) choices.pick(library.types());
    Constructor constructor = choices.pick(library.program().data(type.name()).constructors());
    return new StructureCase(
        library,
        constructor,
        choices.seed(),
        library.depthWithin(Library.INPUT_STEPS, CaseSizes.next(choices), type));
  }

  /** The type that the constructor builds. */
  public DataType type() {
    return new DataType(constructor.owner());
  }

  /** The name of the OADT whose view bounds the depth. */
  public String byDepth() {
    return "~" + constructor.owner() + "_depth";
  }

  /** The name of the OADT whose view is the shape. */
  public String byShape() {
    return "~" + constructor.owner() + "_shape";
  }

  /** Both OADTs. */
  public List<String> oadts() {
    return List.of(byDepth(), byShape());
  }

  @Override
  public String toString() {
    return library + "\nat " + constructor.name() + " of " + constructor.owner();
  }
}
