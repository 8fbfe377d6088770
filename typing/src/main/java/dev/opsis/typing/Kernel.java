package dev.opsis.typing;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.internal.equality.Fuel;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A syntax-directed checker of core terms, run-time ones included. Every program passes it, whether
 * it was elaborated or lifted. Subclass it to replace a rule of {@link Kinding} or {@link Typing}.
 *
 * <p>A kernel serves one thread. Each entry point throws {@link IllTypedException} to reject.
 */
public class Kernel extends Typing {
  /** A replaced rule may call an entry point, which must then leave Γ as it is. */
  private int openJudgments;

  /** A kernel with the globals of {@code program} in scope. */
  public Kernel(Program program) {
    super(program);
  }

  /** The type of a closed term. */
  public final Term typeOf(Term term, Mode mode) {
    return judge(() -> inferIn(mode, closed(term)));
  }

  /** The least kind of a closed type. */
  public final Kind kindOf(Term type) {
    return judge(() -> kind(closed(type)));
  }

  /** Whether T-Conv takes two closed types to be equal. */
  public final boolean equivalent(Term a, Term b) {
    return judge(
        () -> {
          try {
            tConv("T-Conv", a, b);
            return true;
          } catch (IllTypedException different) {
            return false;
          }
        });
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

  /**
   * DT-Fun: {@code fn x : τ = e} is well-formed if τ has a kind and {@code e : τ}, in leaky mode
   * for a {@code fn'}.
   */
  protected void dtFun(Definition.Fn fn) {
    kind(closed(fn.type()));
    tConv("DT-Fun", inferIn(fn.leaky() ? Mode.LEAKY : Mode.SAFE, closed(fn.body())), fn.type());
  }

  /**
   * DT-ADT: {@code data T = Ci τi} is well-formed if each {@code τi :: *P}, and the Ci have
   * distinct names, belong to T and are numbered in order.
   */
  protected void dtAdt(Definition.Data data) {
    Set<String> names = new HashSet<>();
    for (Constructor constructor : data.constructors()) {
      // S-Match finds an arm by owner and index, and = compares names.
      if (!constructor.owner().equals(data.name())
          || constructor.index() != names.size()
          || !names.add(constructor.name())) {
        throw new IllTypedException(
            "DT-ADT",
            constructor.name()
                + " is repeated in "
                + data.name()
                + ", or has the wrong owner or index");
      }
      kSub("DT-ADT", constructor.argumentType(), Kind.PUBLIC);
    }
  }

  /**
   * DT-OADT: {@code obliv ~T (x : τ) = τ'} is well-formed if {@code τ :: *P}, and {@code τ' :: *O}
   * under {@code x : τ}.
   */
  protected void dtOadt(Definition.Obliv obliv) {
    closed(new Pi(obliv.view(), obliv.body()));
    kSub("DT-OADT", obliv.view(), Kind.PUBLIC);
    kSub("DT-OADT", obliv.body().open(assume(obliv.body(), obliv.view())), Kind.OBLIVIOUS);
  }

  /** Opening a scope would take a stray index for the scope's own variable. */
  private static Term closed(Term term) {
    if (term.reach() > 0) {
      throw new IllTypedException("T-Var", "a bound variable has no binder");
    }
    return term;
  }

  private <T> T judge(Supplier<T> judgment) {
    openJudgments++;
    try {
      return judgment.get();
    } catch (Fuel.Exhausted e) {
      throw new IllTypedException("T-Conv", "a type does not normalise within the checker's fuel");
    } finally {
      if (--openJudgments == 0) {
        locals().clear();
      }
    }
  }
}
