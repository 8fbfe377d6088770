package dev.opsis.semantics.term;

/** An application. The argument is evaluated before the function. */
public record App(Term function, Term argument, long traits) implements Term {
  public App {
    traits = Traits.of(function.traits(), argument.traits());
  }

  public App(Term function, Term argument) {
    this(function, argument, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new App(f.apply(function, depth), f.apply(argument, depth));
  }

  @Override
  public Form form() {
    return Form.APP;
  }
}
