package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** What the lifter knows of the instances of a program. Subclass it to change an answer. */
public class Instances {

  private final Structures structures;
  private final Predicate<String> matchMerges;
  private final Map<Term, CompatibilityClass> classes = new HashMap<>();

  /** {@code matchMerges} says of an OADT whether its {@code #match} needs a mergeable result. */
  public Instances(Program program, Predicate<String> matchMerges) {

    this.structures = program.structures();
    this.matchMerges = matchMerges;
  }

  public final Structures structures() {
    return structures;
  }

  public final CompatibilityClass classOf(Placeholder.Atom atom) {
    return classes.computeIfAbsent(
        atom.erasure(), type -> new CompatibilityClass(type, structures));
  }

  /** Whether two values of an atomic type can be chosen between in secret. */
  public boolean isMergeable(Term atom) {
    return atom instanceof Psi psi
        ? structures.hasJoin(psi.oadt())
        : atom instanceof Base base && (base.isSecret() || base == Base.UNIT);
  }

  public boolean matchNeedsMergeableResult(String oadt) {
    return structures.has(oadt, Method.MATCH) && matchMerges.test(oadt);
  }

  public int penalty(CompatibilityClass type, int member) {
    return type.penalty(member);
  }
}
