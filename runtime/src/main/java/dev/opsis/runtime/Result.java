package dev.opsis.runtime;

import com.google.common.primitives.Primitives;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What a run revealed to this party, and what it cost. */
public final class Result {
  private final Program program;
  private final Term type;
  private final Optional<Supplier<Term>> value;
  private final Stats stats;

  Result(Program program, Term type, Optional<Supplier<Term>> value, Stats stats) {
    this.program = program;
    this.type = type;
    this.value = value;
    this.stats = stats;
  }

  /**
   * The public value; empty when it was revealed to other parties only.
   *
   * @throws LimitException when only some parties are recipients, and {@code #r} meets a limit on
   *     the opened value
   */
  public Optional<Term> value() {
    return value.map(Supplier::get);
  }

  public Stats stats() {
    return stats;
  }

  /**
   * The value as a boxed number or boolean, an enum, a record, or a sealed interface of records.
   *
   * @throws InputException when the class does not match the value's type, or there is no value
   */
  public <T> T as(Class<T> target) {
    return Primitives.wrap(target)
        .cast(DeepStack.call(() -> new ToJava(program).convert(revealed(), type, target)));
  }

  /** The value of a list type, with each element converted as by {@link #as}. */
  public <E> List<E> asList(Class<E> element) {
    return DeepStack.call(() -> new ToJava(program).elements(revealed(), type, element)).stream()
        .map(Primitives.wrap(element)::cast)
        .toList();
  }

  private Term revealed() {
    return value()
        .orElseThrow(() -> new InputException("the result was not revealed to this party"));
  }
}
