package dev.opsis.semantics.term;

/** A public pair {@code (left, right)}. */
public record Pair(Term left, Term right, long traits) implements Term {
  public Pair {
    traits = Traits.ofPair(left.traits(), right.traits());
  }

  public Pair(Term left, Term right) {
    this(left, right, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Pair(f.apply(left, depth), f.apply(right, depth));
  }

  @Override
  public Form form() {
    return Form.PAIR;
  }
}
