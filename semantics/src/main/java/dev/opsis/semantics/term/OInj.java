package dev.opsis.semantics.term;

/** {@code ~inl} or {@code ~inr} into the oblivious sum {@code type}. */
public record OInj(Side side, Term type, Term payload, long traits) implements Term {
  public OInj {
    traits = Traits.of(type.traits(), payload.traits());
  }

  public OInj(Side side, Term type, Term payload) {
    this(side, type, payload, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OInj(side, f.apply(type, depth), f.apply(payload, depth));
  }

  @Override
  public Form form() {
    return Form.OINJ;
  }
}
