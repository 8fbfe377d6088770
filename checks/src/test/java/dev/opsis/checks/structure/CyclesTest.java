package dev.opsis.checks.structure;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CyclesTest {
  /**
   * Each of these calls code that needs the other types of its package. All were released, so
   * neither they nor those types can move. Do not add to this list.
   */
  private static final Set<String> RELEASED_ENTRY_POINTS =
      Set.of(
          "dev.opsis.certifier.Certifier",
          "dev.opsis.certifier.JsonReport",
          "dev.opsis.logrel.LogicalRelation",
          "dev.opsis.proofs.Experiment",
          "dev.opsis.runtime.PrivateFunction",
          "dev.opsis.typing.Elaboration");

  @Test
  void packagesHaveNoImportCyclesBelowTheEntryPoints() {
    slices()
        .matching("dev.opsis.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(describe("an entry point", CyclesTest::isEntryPoint), alwaysTrue())
        .check(MainClasses.ALL);
  }

  private static boolean isEntryPoint(JavaClass type) {
    return RELEASED_ENTRY_POINTS.contains(type.getName().replaceFirst("\\$.*", ""));
  }
}
