package dev.opsis.semantics.term;

/** π1 or π2 of a pair of the given kind. */
public record Proj(PairKind kind, Side side, Term pair, long traits) implements Term {
  public Proj {
    traits = Traits.of(pair.traits());
  }

  public Proj(PairKind kind, Side side, Term pair) {
    this(kind, side, pair, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Proj(kind, side, f.apply(pair, depth));
  }

  @Override
  public Form form() {
    return Form.PROJ;
  }
}
