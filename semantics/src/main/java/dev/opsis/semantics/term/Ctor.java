package dev.opsis.semantics.term;

/** A constructor applied to the tuple of its fields, or to unit when it has none. */
public record Ctor(Constructor constructor, Term argument, long traits) implements Term {
  public Ctor {
    traits = Traits.ofWrapped(argument.traits());
  }

  public Ctor(Constructor constructor, Term argument) {
    this(constructor, argument, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Ctor(constructor, f.apply(argument, depth));
  }

  @Override
  public Form form() {
    return Form.CTOR;
  }
}
