package dev.opsis.proofs;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.proofs.generators.Library;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Witnesses;
import java.util.Map;
import java.util.WeakHashMap;

/** A calculus, with what its checks can reuse from one case to the next. It serves one thread. */
public final class Trial {
  private static final long TYPE_FUEL = 1_000;

  private final Calculus calculus;
  private final Contexts contexts;
  private final Reductions reductions;
  private final Map<Library, Program> programs = new WeakHashMap<>();
  private final Map<Library, Domain> domains = new WeakHashMap<>();

  /** A trial that has seen no library yet. */
  public Trial(Calculus calculus) {
    this.calculus = calculus;
    this.contexts = calculus.contexts();
    this.reductions = calculus.reductions();
  }

  /** The rules to check under. */
  public Calculus calculus() {
    return calculus;
  }

  /** An interpreter that steps by the rules of the calculus. */
  public Interpreter interpreter(Program program) {
    return new Interpreter(program, contexts, reductions);
  }

  /** The kernel of the calculus, over a library. */
  public Kernel kernel(Library library) {
    return calculus.kernel(program(library));
  }

  /** Whether the kernel of the calculus accepts the term. */
  public boolean isWellTyped(TermCase subject) {
    try {
      kernel(subject.library()).typeOf(subject.term(), subject.mode());
      return true;
    } catch (IllTypedException e) {
      return false;
    }
  }

  /** The mergeability and coercion of the calculus, over a library. */
  public Witnesses witnesses(Library library) {
    return calculus.witnesses(library.structures());
  }

  /** The library as this calculus has it. */
  public Program program(Library library) {
    return programs.computeIfAbsent(library, unused -> calculus.structures(library.program()));
  }

  /** The views at which the library's OADTs can be built. Its type is internal, and may change. */
  public Domain domain(Library library) {
    return domains.computeIfAbsent(library, unused -> settled(program(library)));
  }

  /**
   * A domain stops drawing huge views once it has refused a few. Letting it learn that first makes
   * each case depend on its seed alone.
   */
  private static Domain settled(Program program) {
    Domain domain = new Domain(Survey.of(program), TYPE_FUEL);
    Evaluator evaluator = new Evaluator(new Interpreter(program), 0);
    Generators generators =
        new Generators(domain, RecordedChoices.first(0), evaluator, PaddingChoice.Uniform.ZEROS);
    for (Definition.Obliv obliv : program.oadts()) {
      for (int i = 0; i < 3 && obliv.view() == Base.UINT; i++) {
        Term huge = new UIntLit(TYPE_FUEL + i);
        Reached.judge(
            () -> {
              generators.inDomain(obliv.name(), huge);
              return new Judgment.Holds();
            });
      }
    }
    return domain;
  }
}
