package dev.opsis.semantics.term;

/** The oblivious conditional {@code ~if}. Both branches run. */
public record Mux(Term condition, Term onTrue, Term onFalse, long traits) implements Term {
  public Mux {
    traits = Traits.of(Traits.of(condition.traits(), onTrue.traits()), onFalse.traits());
  }

  public Mux(Term condition, Term onTrue, Term onFalse) {
    this(condition, onTrue, onFalse, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Mux(f.apply(condition, depth), f.apply(onTrue, depth), f.apply(onFalse, depth));
  }

  @Override
  public Form form() {
    return Form.MUX;
  }
}
