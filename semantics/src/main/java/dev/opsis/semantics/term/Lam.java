package dev.opsis.semantics.term;

/** A function {@code \(x : domain) => body}. */
public record Lam(Term domain, Scope body, long traits) implements Term {
  public Lam {
    traits = Traits.valueIf(true, Traits.of(domain.traits(), body.traits()));
  }

  public Lam(Term domain, Scope body) {
    this(domain, body, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Lam(f.apply(domain, depth), body.map(f, depth));
  }

  @Override
  public Form form() {
    return Form.LAM;
  }
}
