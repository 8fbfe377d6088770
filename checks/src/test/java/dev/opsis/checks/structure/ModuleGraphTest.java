package dev.opsis.checks.structure;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maven lets a module use all that its dependencies use. This allows only what is listed. */
class ModuleGraphTest {
  @ParameterizedTest(name = "{0} uses {1} and {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          syntax    |                                                        | org.antlr
          semantics |                                                        | com.google
          typing    | syntax semantics                                       | com.google
          solver    |                                                        | com.google org.sat4j de.uni_freiburg
          lifting   | syntax semantics typing solver                         | com.google
          logrel    | semantics                                              | com.google
          circuit   |                                                        | com.google
          mpc       | circuit                                                | com.google org.bouncycastle
          data      | syntax semantics                                       | com.google com.fasterxml de.siegmar org.apache.commons.compress org.dhatim
          staging   | semantics circuit                                      | com.google org.objectweb.asm
          runtime   | semantics circuit staging mpc                          | com.google
          certifier | syntax semantics typing solver lifting logrel circuit staging | com.google com.fasterxml org.junit org.opentest4j org.w3c
          cli       | syntax semantics typing lifting mpc runtime data certifier | com.google picocli org.jline org.objectweb.asm
          """)
  void aModuleUsesOnly(String module, String modules, String libraries) {
    String[] allowed =
        Stream.concat(
                words(module + " " + Objects.toString(modules, ""))
                    .map(name -> "dev.opsis." + name),
                words(libraries + " java javax org.jspecify"))
            .map(prefix -> prefix + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("dev.opsis." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(MainClasses.ALL);
  }

  /** Otherwise the differential tests would compare the interpreter with itself. */
  @Test
  void theRuntimeSharesNoEvaluationCodeWithTheSpecification() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.opsis.runtime..", "dev.opsis.staging..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.opsis\\.semantics\\.(support\\.)?(Reductions|Contexts|Primitives)")
        .check(MainClasses.ALL);
  }

  /**
   * The other modules have a released package that both calls its internals and is used by them.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"syntax", "semantics", "solver", "lifting", "circuit", "mpc", "data", "cli"})
  void noPackagesFormACycle(String module) {
    slices()
        .matching("dev.opsis.(**)")
        .that(describe("in " + module, slice -> slice.getNamePart(1).startsWith(module)))
        .should()
        .beFreeOfCycles()
        .check(MainClasses.ALL);
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.strip().split(" +", -1));
  }
}
