package dev.opsis.typing.derive;

import dev.opsis.semantics.term.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A secret choice among variants, laid out as a balanced tree of oblivious sums. */
record SecretChoice(List<FlatConstructor> variants) {
  boolean has(FlatConstructor variant) {
    return variants.contains(variant);
  }

  String type(Function<FlatConstructor, String> payload) {
    if (variants.size() == 1) {
      return payload.apply(variants.get(0));
    }
    String left = half(Side.LEFT).type(payload);
    return (half(Side.LEFT).variants.size() == 1 ? left : "(" + left + ")")
        + " ~+ "
        + half(Side.RIGHT).type(payload);
  }

  String inject(FlatConstructor variant, String payload) {
    if (variants.size() == 1) {
      return payload;
    }
    Side side = Side.of(half(Side.LEFT).has(variant));
    return SourceLayout.apply(side.pick("~inl", "~inr"), half(side).inject(variant, payload));
  }

  /** A function that takes the sum apart and binds the fields of each variant for its arm. */
  String eliminate(Function<FlatConstructor, String> arm) {
    return SourceLayout.lambda(pattern(), body(arm));
  }

  private String pattern() {
    return variants.size() == 1 ? variants.get(0).payloadPattern() : "v";
  }

  private String body(Function<FlatConstructor, String> arm) {
    if (variants.size() == 1) {
      return arm.apply(variants.get(0));
    }
    List<String> arms = new ArrayList<>();
    for (Side side : Side.values()) {
      arms.add(
          SourceLayout.arm(
              side.pick("~inl ", "~inr ") + half(side).pattern(), half(side).body(arm)));
    }
    return SourceLayout.match("~match", "v", arms);
  }

  private SecretChoice half(Side side) {
    int middle = variants.size() / 2;
    return new SecretChoice(
        side.pick(variants.subList(0, middle), variants.subList(middle, variants.size())));
  }
}
