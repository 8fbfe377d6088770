package dev.opsis.certifier;

import dev.opsis.semantics.PaddingChoice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Inputs that break an obligation, in source syntax.
 *
 * @param inputs each variable of the obligation and its value, in order
 * @param expression what gives {@code actual} when it is run on {@code padding}
 * @param traces for obliviousness, the last steps of the two runs; otherwise empty
 */
public record Counterexample(
    Map<String, String> inputs,
    String expected,
    String actual,
    String expression,
    PaddingChoice padding,
    List<List<String>> traces) {
  public Counterexample {
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    traces = traces.stream().map(List::copyOf).toList();
  }

  /** The shell command that shows the actual value again. */
  public String command(String file) {
    String flag = padding == PaddingChoice.Uniform.ZEROS ? "" : " --padding " + padding.text();
    return "opsis eval "
        + quoted(file)
        + " "
        + quoted(expression)
        + flag
        + (traces.isEmpty() ? "" : " --trace --observer");
  }

  private static String quoted(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
