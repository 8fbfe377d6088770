package dev.opsis.certifier.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class ObligationsTest {
  private static Map<String, String> outcomes(String file) throws Throwable {
    Map<String, String> outcomes = new HashMap<>();
    DynamicContainer container =
        (DynamicContainer)
            Obligations.of(Path.of("../conformance", file), Settings.DEFAULT.withBound(1))
                .findFirst()
                .orElseThrow();
    for (DynamicTest test : container.getChildren().map(DynamicTest.class::cast).toList()) {
      try {
        test.getExecutable().execute();
        outcomes.put(test.getDisplayName(), "passed");
      } catch (TestAbortedException e) {
        outcomes.put(test.getDisplayName(), "skipped");
      } catch (AssertionFailedError e) {
        outcomes.put(test.getDisplayName(), e.getMessage());
      }
    }
    return outcomes;
  }

  @Test
  void eachObligationIsATestWithItsOwnOutcome() throws Throwable {
    Map<String, String> outcomes = outcomes("unlawful/view-too-small.tp");
    assertThat(outcomes)
        .containsEntry("A-O1 ~capped#s", "skipped")
        .containsEntry("A-O2 ~capped#r", "passed");
    assertThat(outcomes.get("A-O3 ~capped#view"))
        .contains("view-too-small.tp:", "expected:", "actual:");
  }

  @Test
  void aRejectedFileFailsWithItsDiagnostic() throws Throwable {
    assertThat(outcomes("ill-typed/missing-case.tp").get("check"))
        .contains("missing-case.tp:", "error:");
  }
}
