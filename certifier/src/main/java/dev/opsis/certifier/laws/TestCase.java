package dev.opsis.certifier.laws;

import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One case of a property: its generators and padding, and what to show if it fails. */
public final class TestCase {
  private final Generators generators;
  private final PaddingChoice padding;
  private final PaddingChoice premisePadding;
  private final Map<String, Term> shown = new LinkedHashMap<>();
  private final Set<String> reached = new HashSet<>();
  private @Nullable OadtApp derived;
  private String expectation = "a value";
  private @Nullable Contrast contrast;

  /** What was expected and what happened, where neither is one value. */
  public record Contrast(String expected, String actual, List<List<String>> traces) {}

  public TestCase(Domain domain, RecordedChoices choices, Evaluator evaluator) {
    // The two differ in some cases, or a result that is made of padding would agree with itself.
    long code =
        choices.draw(
            Integer.MAX_VALUE,
            1,
            r -> r.nextBoolean() ? r.nextInt(3) : r.nextInt(Integer.MAX_VALUE));
    this.padding =
        code > 2
            ? new PaddingChoice.Seeded(code)
            : code == 0 ? PaddingChoice.Uniform.ZEROS : PaddingChoice.Uniform.ONES;
    this.premisePadding =
        code > 2
            ? new PaddingChoice.Seeded(-code)
            : code == 2 ? PaddingChoice.Uniform.ONES : PaddingChoice.Uniform.ZEROS;
    this.generators = new Generators(domain, choices, evaluator, premisePadding);
  }

  public Generators generators() {
    return generators;
  }

  public Evaluator evaluator() {
    return generators.evaluator();
  }

  /** The padding of the term under test. */
  public PaddingChoice padding() {
    return padding;
  }

  /** The padding of every other term. */
  public PaddingChoice premisePadding() {
    return premisePadding;
  }

  /** Notes a value for the counterexample, unless it is named {@code _}, and returns it. */
  public Term show(String name, Term value) {
    if (!name.equals("_")) {
      shown.put(name, value);
    }
    return value;
  }

  /** Notes that the case has reached one of its property's {@link Claim#landmarks}. */
  public void reach(String landmark) {
    reached.add(landmark);
  }

  /** Notes the type at a view that the instance under test has computed. */
  public void derive(OadtApp type) {
    derived = type;
  }

  /** Says what was expected, where that is not one value. */
  public void expect(String description) {
    expectation = description;
  }

  public void contrast(String expected, String actual, List<List<String>> traces) {
    contrast = new Contrast(expected, actual, traces);
  }

  public Map<String, Term> shown() {
    return shown;
  }

  public Set<String> reached() {
    return reached;
  }

  public Optional<OadtApp> derived() {
    return Optional.ofNullable(derived);
  }

  public String expectation() {
    return expectation;
  }

  public Optional<Contrast> contrast() {
    return Optional.ofNullable(contrast);
  }
}
