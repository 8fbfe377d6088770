package dev.opsis.proofs.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.Calculus;
import dev.opsis.proofs.RunSize;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Cases;
import dev.opsis.proofs.generators.Library;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.Statistics;

/**
 * What the properties of the theorems share. They all start from one seed, so they see the same
 * libraries, and each library is checked once. To rerun a failure, put the seed that jqwik reports
 * in the property's annotation.
 */
@Domain(Cases.class)
@PropertyDefaults(maxDiscardRatio = 1)
@AddLifecycleHook(
    value = TheoremProperties.SeedAndScale.class,
    propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class TheoremProperties {
  private static final int MANY_CASES = 2_000;
  private static final int MANY_LIBRARIES = 100;
  private static final int LARGE = 6;

  final Trial trial = new Trial(new Calculus());

  private final Set<String> libraries = new HashSet<>();

  /** A case that breaks the conclusion has thrown by now. At most 5% may fail to reach it. */
  static void holds(Verdict verdict) {
    Statistics.label("verdict")
        .collect(verdict)
        .coverage(all -> all.check(Verdict.HELD).percentage(share -> share >= 95));
  }

  /** Also requires 2,000 cases that hold, over 100 libraries, and 50 of them at size 6 or more. */
  final void holdsAtScale(Verdict verdict, Library library, long size) {
    holds(verdict);
    if (verdict == Verdict.HELD) {
      libraries.add(library.toString());
      Statistics.label("size")
          .collect(size)
          .coverage(
              all -> {
                all.checkQuery(any -> true).count(n -> n >= MANY_CASES);
                all.checkQuery(sizes -> (Long) sizes.get(0) >= LARGE).count(n -> n >= 50);
                assertThat(libraries.size())
                    .as("different libraries")
                    .isGreaterThanOrEqualTo(MANY_LIBRARIES);
              });
    }
  }

  /** Requires a trait of at least this share of the cases. */
  static void often(String trait, boolean present, int percent) {
    Statistics.label(trait)
        .collect(present)
        .coverage(all -> all.check(true).percentage(share -> share >= percent));
  }

  static final class SeedAndScale implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      PropertyAttributes attributes = context.attributes();
      attributes.setSeed(attributes.seed().orElse(Long.toString(RunSize.SEED)));
      attributes.tries().ifPresent(tries -> attributes.setTries(tries * RunSize.SCALE));
      return property.execute();
    }
  }
}
