package dev.opsis.proofs.internal;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Kind;

/** What the form of a type says of it. The generators ask this, and not the kernel under test. */
public final class TypeForms {
  private TypeForms() {}

  /** Whether a well-formed type is oblivious. Every type that computes is. */
  public static boolean isOblivious(Term type) {
    return switch (type.form()) {
      case BASE -> type == Base.UNIT || ((Base) type).isSecret();
      case OPRODUCT, OSUM, OADT_APP, LET, IF, MATCH, CASE -> true;
      case DATA_TYPE,
          PSI,
          PI,
          PRODUCT,
          SUM,
          BOUND,
          FREE,
          GLOBAL,
          UNIT,
          BOOL_LIT,
          INT_LIT,
          LONG_LIT,
          UINT_LIT,
          BOXED_BOOL,
          BOXED_INT,
          BOXED_LONG,
          BOXED_INJ,
          LAM,
          APP,
          MUX,
          PAIR,
          OPAIR,
          PSI_PAIR,
          PROJ,
          CTOR,
          INJ,
          OINJ,
          OMATCH,
          UNARY,
          BINARY,
          ARBITRARY,
          CAST,
          AT ->
          false;
    };
  }

  public static boolean isPublic(Term type) {
    if (type instanceof Product || type instanceof Sum) {
      return Terms.subterms(type).stream().allMatch(TypeForms::isPublic);
    }
    return type instanceof DataType
        || type == Base.UNIT
        || type == Base.BOOL
        || type == Base.INT
        || type == Base.LONG
        || type == Base.UINT;
  }

  /** The least kind of a well-formed type. */
  public static Kind kind(Term type) {
    if (isOblivious(type)) {
      return type == Base.UNIT ? Kind.ANY : Kind.OBLIVIOUS;
    }
    return isPublic(type) ? Kind.PUBLIC : Kind.MIXED;
  }

  /** Whether this is an oblivious type value ω. */
  public static boolean isOmega(Term type) {
    if (type instanceof OProduct || type instanceof OSum) {
      return Terms.subterms(type).stream().allMatch(TypeForms::isOmega);
    }
    return type instanceof Base && isOblivious(type);
  }
}
