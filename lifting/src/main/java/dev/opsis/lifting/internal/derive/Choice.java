package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.semantics.term.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A secret choice among constructors, laid out as a balanced tree of oblivious sums. */
record Choice(List<Fields> constructors) {
  boolean has(Fields constructor) {
    return constructors.stream().anyMatch(c -> c.name().equals(constructor.name()));
  }

  String type(Function<Fields, String> payload) {
    if (constructors.size() == 1) {
      return payload.apply(constructors.get(0));
    }
    String left = half(Side.LEFT).type(payload);
    return (half(Side.LEFT).constructors.size() == 1 ? left : "(" + left + ")")
        + " ~+ "
        + half(Side.RIGHT).type(payload);
  }

  String inject(Fields constructor, String payload) {
    if (constructors.size() == 1) {
      return payload;
    }
    Side side = Side.of(half(Side.LEFT).has(constructor));
    return Text.apply(side.pick("~inl", "~inr"), half(side).inject(constructor, payload));
  }

  /** A function that takes the sum apart and binds the fields of each constructor for its arm. */
  String eliminate(Function<Fields, String> arm) {
    return Text.lambda(pattern(), body(arm));
  }

  private String pattern() {
    return constructors.size() == 1 ? constructors.get(0).pattern("~(", Fields.Atom::value) : "v";
  }

  private String body(Function<Fields, String> arm) {
    if (constructors.size() == 1) {
      return arm.apply(constructors.get(0));
    }
    List<String> arms = new ArrayList<>();
    for (Side side : Side.values()) {
      arms.add(Text.arm(side.pick("~inl ", "~inr ") + half(side).pattern(), half(side).body(arm)));
    }
    return Text.match("~match", "v", arms);
  }

  private Choice half(Side side) {
    int middle = constructors.size() / 2;
    return new Choice(
        side.pick(
            constructors.subList(0, middle), constructors.subList(middle, constructors.size())));
  }
}
