package dev.opsis.semantics;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The Ψ-structure context: what the names and types of a program's instances say. */
public final class Structures {
  private final List<String> oadts;
  private final Function<String, Optional<Term>> typeOf;

  /** The structures of these OADTs, given the type of each global function. */
  public Structures(Collection<String> oadts, Function<String, Optional<Term>> typeOf) {
    this.oadts = List.copyOf(oadts);
    this.typeOf = typeOf;
  }

  /** The name of the instance that builds {@code constructor} in an OADT. */
  public static Global intro(String oadt, Constructor constructor) {
    return new Global(oadt + "#" + constructor.name());
  }

  /** The name of the coercion between two OADTs. */
  public static Global coercion(String from, String to) {
    return new Global(from + "#" + to + "#coerce");
  }

  /** Every OADT, in source order. */
  public List<String> oadts() {
    return oadts;
  }

  /** The OADTs for a public type, in source order. */
  public List<String> oadtsFor(Term publicType) {
    return oadts.stream().filter(oadt -> publicType(oadt).equals(publicType)).toList();
  }

  /** Whether the program defines this instance. */
  public boolean has(Global instance) {
    return typeOf.apply(instance.name()).isPresent();
  }

  /** Whether the OADT has this instance. */
  public boolean has(String oadt, Method method) {
    return has(method.of(oadt));
  }

  /** Whether the OADT has a join structure, which makes its Ψ-type mergeable. */
  public boolean hasJoin(String oadt) {
    return has(oadt, Method.JOIN) && has(oadt, Method.RESHAPE);
  }

  /** The public type T that an OADT hides, read from the type of its section. */
  public Term publicType(String oadt) {
    Pi section = (Pi) typeOf.apply(Method.SECTION.of(oadt).name()).orElseThrow();
    return ((Pi) section.codomain().body()).domain();
  }

  /** The θ of the instance {@code ~T#C : θ -> #~T}, if there is one. */
  public Optional<Term> introArgument(String oadt, Constructor constructor) {
    return typeOf.apply(intro(oadt, constructor).name()).map(type -> ((Pi) type).domain());
  }

  /** The θi that {@code ~T#match} hands to its branches, in declared order, if there is one. */
  public Optional<List<Term>> matchArguments(String oadt) {
    return typeOf.apply(Method.MATCH.of(oadt).name()).map(Structures::branchDomains);
  }

  /** The erasure ⌊θ⌋, or empty when the type is not a specification type. */
  public Optional<Term> erase(Term type) {
    if (type instanceof Base base && base.isSecret()) {
      return Optional.of(base.erased());
    } else if (type instanceof Psi psi) {
      return Optional.of(publicType(psi.oadt()));
    } else if (type instanceof Product product) {
      return erase(product.left(), product.right(), Product::new);
    } else if (type instanceof Sum sum) {
      return erase(sum.left(), sum.right(), Sum::new);
    } else if (type instanceof Pi pi && pi.codomain().isConstant()) {
      return erase(pi.domain(), pi.codomain().body(), Terms::arrow);
    }
    // Specification types have only the forms named here. Any other has no erasure and is refused.
    return type instanceof Base || type instanceof DataType ? Optional.of(type) : Optional.empty();
  }

  private Optional<Term> erase(Term left, Term right, BinaryOperator<Term> former) {
    return erase(left).flatMap(l -> erase(right).map(r -> former.apply(l, r)));
  }

  private static List<Term> branchDomains(Term matchType) {
    List<Term> domains = new ArrayList<>();
    for (Term rest = ((Pi) matchType).codomain().body();
        rest instanceof Pi pi;
        rest = pi.codomain().body()) {
      domains.add(((Pi) pi.domain()).domain());
    }
    return domains;
  }
}
