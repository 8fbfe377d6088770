package dev.opsis.proofs.internal.backends;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Evaluates a circuit in Bristol Fashion, and insists on the format. It shares no code with the
 * writer.
 */
public final class BristolReader {
  private final List<String> lines;

  public BristolReader(String text) {
    lines = text.lines().toList();
  }

  /** The bits of each output, given those of each input. */
  public List<List<Boolean>> evaluate(List<List<Boolean>> inputs) {
    List<Integer> header = numbers(lines.get(0));
    checkState(
        lines.size() == 4 + header.get(0) && lines.get(3).isEmpty(),
        "the header miscounts the gates");
    List<Integer> given = inputs.stream().map(List::size).toList();
    checkState(
        widths(lines.get(1)).equals(given), "the inputs are %s, not %s", lines.get(1), given);
    Boolean[] wires =
        inputs.stream().flatMap(List::stream).toList().toArray(new Boolean[header.get(1)]);
    lines.stream().skip(4).forEach(line -> gate(line.split(" ", -1), wires));
    List<Integer> widths = widths(lines.get(2));
    int at = wires.length - widths.stream().mapToInt(width -> width).sum();
    List<List<Boolean>> outputs = new ArrayList<>();
    for (int width : widths) {
      outputs.add(List.of(Arrays.copyOfRange(wires, at, at + width)));
      at += width;
    }
    return outputs;
  }

  /** Reading a wire that is not yet set throws, since it is null. */
  private static void gate(String[] words, Boolean[] wires) {
    int out = Integer.parseInt(words[words.length - 2]);
    checkState(wires[out] == null, "wire %s is set twice", out);
    boolean a = wires[Integer.parseInt(words[2])];
    wires[out] =
        switch (words[0] + words[1] + words[words.length - 1]) {
          case "11INV" -> !a;
          case "21XOR" -> a ^ wires[Integer.parseInt(words[3])];
          case "21AND" -> Boolean.logicalAnd(a, wires[Integer.parseInt(words[3])]);
          default -> throw new IllegalStateException("not a gate: " + String.join(" ", words));
        };
  }

  private static List<Integer> widths(String line) {
    List<Integer> numbers = numbers(line);
    checkState(numbers.size() == 1 + numbers.get(0), "%s miscounts its values", line);
    return numbers.subList(1, numbers.size());
  }

  private static List<Integer> numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).map(Integer::valueOf).toList();
  }
}
