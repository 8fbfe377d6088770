package dev.opsis.certifier.laws;

import dev.opsis.logrel.Judgment;
import java.util.List;

/** A statement that can be put to the test, one case at a time. */
@FunctionalInterface
public interface Claim {
  Judgment check(TestCase test);

  /** The places that its cases should reach. The report names those that none did. */
  default List<String> landmarks() {
    return List.of();
  }

  /** That all of these laws hold. A case tries one of them. */
  static Claim allOf(List<Law> laws) {
    return test -> LawCheck.sample(test.generators().choices().pick(laws), test);
  }
}
