package dev.opsis.typing;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.internal.equality.Fuel;
import java.util.function.Supplier;

/**
 * A syntax-directed checker of core terms, run-time ones included. Every program passes it, whether
 * it was elaborated or lifted. Subclass it to replace a rule of {@link Kinding} or {@link Typing}.
 *
 * <p>A kernel serves one thread. Each entry point throws {@link IllTypedException} to reject.
 */
public class Kernel extends Typing {

  /** A kernel with the globals of {@code program} in scope. */
  public Kernel(Program program) {
    super(program);
  }

  /** The type of a closed term. */
  public final Term typeOf(Term term, Mode mode) {
    return judge(() -> inferIn(mode, term));
  }

  /** The least kind of a closed type. */
  public final Kind kindOf(Term type) {
    return judge(() -> kind(type));
  }

  /** Whether two closed types are equal. */
  public final boolean equivalent(Term a, Term b) {
    return judge(() -> conversion().equal(a, b));
  }

  /** Checks one definition in the context of the program. */
  public final void check(Definition definition) {
    judge(
        () -> {
          if (definition instanceof Definition.Fn fn) {
            dtFun(fn);
          } else if (definition instanceof Definition.Obliv obliv) {
            dtOadt(obliv);
          } else {
            dtAdt((Definition.Data) definition);
          }
          return definition;
        });
  }

  /** Checks every definition of the program. */
  public final void checkProgram() {
    program().definitions().forEach(this::check);
  }

  /** DT-Fun. */
  protected void dtFun(Definition.Fn fn) {
    kind(fn.type());
    tConv("DT-Fun", inferIn(fn.leaky() ? Mode.LEAKY : Mode.SAFE, fn.body()), fn.type());
  }

  /** DT-ADT. */
  protected void dtAdt(Definition.Data data) {
    data.constructors()
        .forEach(constructor -> kSub("DT-ADT", constructor.argumentType(), Kind.PUBLIC));
  }

  /** DT-OADT. */
  protected void dtOadt(Definition.Obliv obliv) {
    kSub("DT-OADT", obliv.view(), Kind.PUBLIC);
    kSub("DT-OADT", obliv.body().open(assume(obliv.body(), obliv.view())), Kind.OBLIVIOUS);
  }

  private <T> T judge(Supplier<T> judgment) {
    try {
      return judgment.get();
    } catch (Fuel.Exhausted e) {
      throw new IllTypedException("T-Conv", "a type does not normalise within the checker's fuel");
    } finally {
      locals().clear();
    }
  }
}
