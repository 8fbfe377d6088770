package dev.opsis.lifting.internal.derive;

import dev.opsis.lifting.internal.Text;
import dev.opsis.semantics.term.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A secret choice among variants, laid out as a balanced tree of oblivious sums. */
record Choice(List<Variant> variants) {
  boolean has(Variant variant) {
    return variants.contains(variant);
  }

  String type(Function<Variant, String> payload) {
    if (variants.size() == 1) {
      return payload.apply(variants.get(0));
    }
    String left = half(Side.LEFT).type(payload);
    return (half(Side.LEFT).variants.size() == 1 ? left : "(" + left + ")")
        + " ~+ "
        + half(Side.RIGHT).type(payload);
  }

  String inject(Variant variant, String payload) {
    if (variants.size() == 1) {
      return payload;
    }
    Side side = Side.of(half(Side.LEFT).has(variant));
    return Text.apply(side.pick("~inl", "~inr"), half(side).inject(variant, payload));
  }

  /** A function that takes the sum apart and binds the fields of each variant for its arm. */
  String eliminate(Function<Variant, String> arm) {
    return Text.lambda(pattern(), body(arm));
  }

  private String pattern() {
    return variants.size() == 1 ? variants.get(0).payloadPattern() : "v";
  }

  private String body(Function<Variant, String> arm) {
    if (variants.size() == 1) {
      return arm.apply(variants.get(0));
    }
    List<String> arms = new ArrayList<>();
    for (Side side : Side.values()) {
      arms.add(Text.arm(side.pick("~inl ", "~inr ") + half(side).pattern(), half(side).body(arm)));
    }
    return Text.match("~match", "v", arms);
  }

  private Choice half(Side side) {
    int middle = variants.size() / 2;
    return new Choice(
        side.pick(variants.subList(0, middle), variants.subList(middle, variants.size())));
  }
}
