package dev.opsis.certifier.internal;

import dev.opsis.certifier.Axiom;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Method;
import java.util.List;

/**
 * An obligation that is still to be checked.
 *
 * @param laws the same claim in the form that the prover takes; empty when it has none
 */
public record Duty(
    Axiom axiom, String subject, Definition.Fn instance, Basis basis, List<Law> laws) {

  /** What the obligation rests on. */
  public sealed interface Basis {}

  /** It is true by how the missing {@code relation} is defined. */
  public record ByDefinition(Method relation) implements Basis {}

  /** It is put to the test, one case at a time. */
  @FunctionalInterface
  public non-sealed interface Property extends Basis {
    Judgment check(Trial trial);

    /** The places that its cases should reach. The report names those that none did. */
    default List<String> landmarks() {
      return List.of();
    }
  }
}
