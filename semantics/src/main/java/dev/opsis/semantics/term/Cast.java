package dev.opsis.semantics.term;

/**
 * {@code (operand :: to)}, written on {@code line} of the function {@code owner}. Rules write it
 * {@code (operand : from :: to)}.
 */
public record Cast(Term operand, Term from, Term to, String owner, int line, long traits)
    implements Term {
  public Cast {
    traits = Traits.of(Traits.of(operand.traits(), from.traits()), to.traits());
  }

  public Cast(Term operand, Term from, Term to, String owner, int line) {
    this(operand, from, to, owner, line, 0);
  }

  @Override
  public Term map(Mapper f, int depth) {
    return new Cast(f.apply(operand, depth), f.apply(from, depth), f.apply(to, depth), owner, line);
  }

  @Override
  public Form form() {
    return Form.CAST;
  }
}
