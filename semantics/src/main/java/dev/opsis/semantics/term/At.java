package dev.opsis.semantics.term;

/** Marks a term with its offsets in the source, for diagnostics. No program contains one. */
public record At(int start, int end, Term term, long traits) implements Term {
  public At {
    traits = Traits.of(term.traits());
  }

  public At(int start, int end, Term term) {
    this(start, end, term, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new At(start, end, f.apply(term, depth));
  }

  @Override
  public Form form() {
    return Form.AT;
  }
}
