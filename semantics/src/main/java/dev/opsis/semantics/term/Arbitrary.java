package dev.opsis.semantics.term;

/** {@code ~~}: any value of an oblivious type. Rules write it {@code ~~<τ>}. */
public record Arbitrary(Term type, long traits) implements Term {
  public Arbitrary {
    traits = Traits.of(type.traits());
  }

  public Arbitrary(Term type) {
    this(type, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Arbitrary(f.apply(type, depth));
  }

  @Override
  public Form form() {
    return Form.ARBITRARY;
  }
}
