package dev.opsis.proofs.generators;

import dev.opsis.logrel.Choices;
import dev.opsis.typing.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * An instance of a typing, kinding or definition rule whose premises all hold, and variants of it
 * in each of which one premise fails.
 */
public record RuleCase(
    Library library, String rule, KernelClaim sound, List<KernelClaim> broken, long seed) {
  /** An instance of a random rule, in safe or in leaky code. */
  public static RuleCase generate(Choices choices) {
    Library library = Library.generate(choices);
    Premises premises = new Premises(choices, library, choices.oneIn(2) ? Mode.LEAKY : Mode.SAFE);
    List<Supplier<RuleCase>> rules = new ArrayList<>(new TypingInstances(premises).all());
    rules.addAll(new KindingInstances(premises).all());
    return choices.pick(rules).get();
  }

  @Override
  public String toString() {
    return library + "\n" + rule + " gives " + sound;
  }
}
