package dev.opsis.semantics.term;

/** An OADT at a view: {@code ~T view}. */
public record OadtApp(String oadt, Term view, long traits) implements Term {
  public OadtApp {
    traits = Traits.of(view.traits());
  }

  public OadtApp(String oadt, Term view) {
    this(oadt, view, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new OadtApp(oadt, f.apply(view, depth));
  }

  @Override
  public Form form() {
    return Form.OADT_APP;
  }
}
