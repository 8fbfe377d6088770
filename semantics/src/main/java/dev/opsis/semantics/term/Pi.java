package dev.opsis.semantics.term;

/** The dependent function type {@code (x : domain) -> codomain}. */
public record Pi(Term domain, Scope codomain, long traits) implements Term {
  public Pi {
    traits = Traits.of(domain.traits(), codomain.traits());
  }

  public Pi(Term domain, Scope codomain) {
    this(domain, codomain, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Pi(f.apply(domain, depth), codomain.map(f, depth));
  }

  @Override
  public Form form() {
    return Form.PI;
  }
}
