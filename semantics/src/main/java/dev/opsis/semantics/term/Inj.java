package dev.opsis.semantics.term;

/** {@code inl} or {@code inr} into the public sum {@code type}. */
public record Inj(Side side, Term type, Term payload, long traits) implements Term {
  public Inj {
    traits =
        Traits.valueIf(payload.isExpressionValue(), Traits.of(type.traits(), payload.traits()));
  }

  public Inj(Side side, Term type, Term payload) {
    this(side, type, payload, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Inj(side, f.apply(type, depth), f.apply(payload, depth));
  }

  @Override
  public Form form() {
    return Form.INJ;
  }
}
