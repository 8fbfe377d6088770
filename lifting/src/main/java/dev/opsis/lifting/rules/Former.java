package dev.opsis.lifting.rules;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type formers that specification types are closed under. */
public enum Former {
  ARROW,
  PRODUCT,
  SUM;

  /** A type taken apart at its outermost former. */
  public record Parts(Former former, Term left, Term right) {}

  /** The parts of a type, or null when it is atomic. */
  public static @Nullable Parts split(Term type) {
    if (type instanceof Pi pi && pi.codomain().isConstant()) {
      return new Parts(ARROW, pi.domain(), pi.codomain().body());
    } else if (type instanceof Product product) {
      return new Parts(PRODUCT, product.left(), product.right());
    }
    return type instanceof Sum sum ? new Parts(SUM, sum.left(), sum.right()) : null;
  }

  /** The atomic types in a type, from left to right. */
  public static List<Term> atoms(Term type) {
    List<Term> atoms = new ArrayList<>();
    collect(type, atoms);
    return atoms;
  }

  /** Whether this is a simple type η. */
  public static boolean isSimple(Term type) {
    for (Term atom : atoms(type)) {
      boolean base =
          atom == Base.UNIT || atom == Base.BOOL || atom == Base.INT || atom == Base.LONG;
      if (!base && atom != Base.UINT && !(atom instanceof DataType)) {
        return false;
      }
    }
    return true;
  }

  public Term of(Term left, Term right) {
    return switch (this) {
      case ARROW -> Terms.arrow(left, right);
      case PRODUCT -> new Product(left, right);
      case SUM -> new Sum(left, right);
    };
  }

  private static void collect(Term type, List<Term> atoms) {
    Parts parts = split(type);
    if (parts == null) {
      atoms.add(type);
    } else {
      collect(parts.left, atoms);
      collect(parts.right, atoms);
    }
  }
}
