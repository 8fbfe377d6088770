package dev.opsis.cli.internal.cache;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OMatch;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes closed terms for {@link TermDecoder}. A subterm that is shared stays shared. */
final class TermEncoder {
  private final ByteWriter out;
  private final IdentityHashMap<Term, Integer> terms = new IdentityHashMap<>();
  private final IdentityHashMap<Constructor, Integer> constructors = new IdentityHashMap<>();

  TermEncoder(ByteWriter out) {
    this.out = out;
  }

  /** Writes a form and its parts, or the complement of the number of an earlier term. */
  TermEncoder term(Term term) {
    Integer earlier = terms.get(term);
    if (earlier != null) {
      return number(~earlier);
    }
    constant(term.form()).parts(term);
    terms.put(term, terms.size());
    return this;
  }

  TermEncoder scope(Scope scope) {
    return string(scope.name()).term(scope.body());
  }

  TermEncoder constructors(List<Constructor> all) {
    number(all.size());
    for (Constructor constructor : all) {
      constructor(constructor);
    }
    return this;
  }

  private TermEncoder parts(Term term) {
    return switch (term.form()) {
      case BASE -> constant((Base) term);
      case DATA_TYPE -> string(((DataType) term).name());
      case PSI -> string(((Psi) term).oadt());
      case PI -> {
        Pi it = (Pi) term;
        yield term(it.domain()).scope(it.codomain());
      }
      case PRODUCT -> {
        Product it = (Product) term;
        yield term(it.left()).term(it.right());
      }
      case SUM -> {
        Sum it = (Sum) term;
        yield term(it.left()).term(it.right());
      }
      case OPRODUCT -> {
        OProduct it = (OProduct) term;
        yield term(it.left()).term(it.right());
      }
      case OSUM -> {
        OSum it = (OSum) term;
        yield term(it.left()).term(it.right());
      }
      case OADT_APP -> {
        OadtApp it = (OadtApp) term;
        yield string(it.oadt()).term(it.view());
      }
      case BOUND -> number(((Bound) term).index());
      case FREE -> throw new IllegalArgumentException("a definition has a free variable");
      case GLOBAL -> string(((Global) term).name());
      case UNIT -> this;
      case BOOL_LIT -> flag(((BoolLit) term).value());
      case INT_LIT -> number(((IntLit) term).value());
      case LONG_LIT -> number(((LongLit) term).value());
      case UINT_LIT -> number(((UIntLit) term).value());
      case BOXED_BOOL -> flag(((BoxedBool) term).value());
      case BOXED_INT -> number(((BoxedInt) term).value());
      case BOXED_LONG -> number(((BoxedLong) term).value());
      case BOXED_INJ -> {
        BoxedInj it = (BoxedInj) term;
        yield constant(it.side()).term(it.type()).term(it.payload());
      }
      case LAM -> {
        Lam it = (Lam) term;
        yield term(it.domain()).scope(it.body());
      }
      case APP -> {
        App it = (App) term;
        yield term(it.function()).term(it.argument());
      }
      case LET -> {
        Let it = (Let) term;
        yield term(it.value()).scope(it.body());
      }
      case IF -> {
        If it = (If) term;
        yield term(it.condition()).scope(it.motive()).term(it.onTrue()).term(it.onFalse());
      }
      case MUX -> {
        Mux it = (Mux) term;
        yield term(it.condition()).term(it.onTrue()).term(it.onFalse());
      }
      case PAIR -> {
        Pair it = (Pair) term;
        yield term(it.left()).term(it.right());
      }
      case OPAIR -> {
        OPair it = (OPair) term;
        yield term(it.left()).term(it.right());
      }
      case PSI_PAIR -> {
        PsiPair it = (PsiPair) term;
        yield string(it.oadt()).term(it.view()).term(it.payload());
      }
      case PROJ -> {
        Proj it = (Proj) term;
        yield constant(it.kind()).constant(it.side()).term(it.pair());
      }
      case CTOR -> {
        Ctor it = (Ctor) term;
        yield constructor(it.constructor()).term(it.argument());
      }
      case MATCH -> {
        Match it = (Match) term;
        yield term(it.scrutinee())
            .scope(it.motive())
            .constructors(it.constructors())
            .scopes(it.arms());
      }
      case INJ -> {
        Inj it = (Inj) term;
        yield constant(it.side()).term(it.type()).term(it.payload());
      }
      case CASE -> {
        Case it = (Case) term;
        yield term(it.scrutinee()).scope(it.motive()).scope(it.onLeft()).scope(it.onRight());
      }
      case OINJ -> {
        OInj it = (OInj) term;
        yield constant(it.side()).term(it.type()).term(it.payload());
      }
      case OMATCH -> {
        OMatch it = (OMatch) term;
        yield term(it.scrutinee()).term(it.type()).scope(it.onLeft()).scope(it.onRight());
      }
      case UNARY -> {
        Unary it = (Unary) term;
        yield constant(it.op()).term(it.operand());
      }
      case BINARY -> {
        Binary it = (Binary) term;
        yield constant(it.op()).term(it.type()).term(it.left()).term(it.right());
      }
      case ARBITRARY -> term(((Arbitrary) term).type());
      case CAST -> {
        Cast it = (Cast) term;
        yield term(it.operand()).term(it.from()).term(it.to()).string(it.owner()).number(it.line());
      }
      case AT -> {
        At it = (At) term;
        yield number(it.start()).number(it.end()).term(it.term());
      }
    };
  }

  private TermEncoder constructor(Constructor constructor) {
    Integer earlier = constructors.get(constructor);
    if (earlier != null) {
      return number(~earlier);
    }
    number(constructor.fields().size());
    for (Term field : constructor.fields()) {
      term(field);
    }
    constructors.put(constructor, constructors.size());
    return string(constructor.name()).string(constructor.owner()).number(constructor.index());
  }

  private TermEncoder scopes(List<Scope> all) {
    number(all.size());
    for (Scope scope : all) {
      scope(scope);
    }
    return this;
  }

  @SuppressWarnings("EnumOrdinal") // Only the build that wrote an entry reads it.
  private TermEncoder constant(Enum<?> constant) {
    return number(constant.ordinal());
  }

  private TermEncoder flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  private TermEncoder number(long number) {
    out.number(number);
    return this;
  }

  private TermEncoder string(String string) {
    out.string(string);
    return this;
  }
}
