package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** A theorem as a jqwik property, which also fails when too few of its cases say anything. */
@AddLifecycleHook(
    value = TheoremProperty.Runner.class,
    propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class TheoremProperty<C> {
  static final Coverage COVERAGE = new Coverage();

  private static final int MAX_OUT_OF_FUEL = 5;

  private final Theorem<C> theorem;
  private final int maxDiscarded;
  private final Trial trial = new Trial(COVERAGE);

  /** At most {@code maxDiscarded} percent of the cases may miss the premise. */
  TheoremProperty(Theorem<C> theorem, int maxDiscarded) {
    this.theorem = theorem;
    this.maxDiscarded = maxDiscarded;
  }

  /** A case of the theorem, under a type that jqwik need not resolve. */
  record Subject(Supplier<Verdict> check, Supplier<String> text) {
    @Override
    public String toString() {
      return "\n" + text.get();
    }
  }

  @Provide
  Arbitrary<Subject> cases() {
    return theorem
        .cases()
        .arbitrary()
        .map(c -> new Subject(() -> theorem.check(c, trial), c::toString));
  }

  @Property
  void holds(@ForAll("cases") Subject subject) {
    COVERAGE.count(theorem, subject.check.get());
  }

  static final class Runner implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      TheoremProperty<?> test = (TheoremProperty<?>) context.testInstance();
      // Theorems that share a generator would otherwise see the same programs.
      context
          .attributes()
          .setSeed(Long.toString(31 * RunSize.SEED + test.theorem.name().hashCode()));
      context.attributes().setTries(RunSize.tries(test.theorem));
      PropertyExecutionResult result = property.execute();
      if (result.status() == PropertyExecutionResult.Status.SUCCESSFUL) {
        test.requireFew(Verdict.DISCARDED, test.maxDiscarded);
        test.requireFew(Verdict.OUT_OF_FUEL, MAX_OUT_OF_FUEL);
      }
      return result;
    }
  }

  private void requireFew(Verdict verdict, int percent) {
    // A short run is for trying things out, and its percentages mean little.
    if (RunSize.CASES >= 10_000) {
      assertThat(COVERAGE.percentage(theorem, verdict))
          .as("percent of cases %s", verdict)
          .isLessThanOrEqualTo(percent);
    }
  }
}
