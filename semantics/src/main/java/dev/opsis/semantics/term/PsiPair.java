package dev.opsis.semantics.term;

/** A Ψ-pair {@code #(view, payload)} of the named OADT. */
public record PsiPair(String oadt, Term view, Term payload, long traits) implements Term {
  public PsiPair {
    traits = Traits.ofPair(view.traits(), payload.traits());
  }

  public PsiPair(String oadt, Term view, Term payload) {
    this(oadt, view, payload, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new PsiPair(oadt, f.apply(view, depth), f.apply(payload, depth));
  }

  @Override
  public Form form() {
    return Form.PSI_PAIR;
  }
}
