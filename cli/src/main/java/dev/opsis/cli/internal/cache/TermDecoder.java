package dev.opsis.cli.internal.cache;

import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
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
import dev.opsis.semantics.term.Form;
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
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link TermEncoder} wrote. */
final class TermDecoder {
  private static final Form[] FORMS = Form.values();

  private final ByteReader in;
  private final List<Term> terms = new ArrayList<>();
  private final List<Constructor> constructors = new ArrayList<>();

  TermDecoder(ByteReader in) {
    this.in = in;
  }

  Term term() {
    int code = in.integer();
    if (code < 0) {
      return terms.get(~code);
    }
    Term term = parts(FORMS[code]);
    terms.add(term);
    return term;
  }

  Scope scope() {
    return new Scope(in.string(), term());
  }

  List<Constructor> constructors() {
    List<Constructor> all = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      all.add(constructor());
    }
    return all;
  }

  @SuppressWarnings("EnumOrdinal") // Only the build that wrote an entry reads it.
  private Term parts(Form form) {
    return switch (form) {
      case BASE -> Base.values()[in.integer()];
      case DATA_TYPE -> new DataType(in.string());
      case PSI -> new Psi(in.string());
      case PI -> new Pi(term(), scope());
      case PRODUCT -> new Product(term(), term());
      case SUM -> new Sum(term(), term());
      case OPRODUCT -> new OProduct(term(), term());
      case OSUM -> new OSum(term(), term());
      case OADT_APP -> new OadtApp(in.string(), term());
      case BOUND -> new Bound(in.integer());
      case FREE -> throw new IllegalArgumentException("a definition has a free variable");
      case GLOBAL -> new Global(in.string());
      case UNIT -> Unit.VALUE;
      case BOOL_LIT -> new BoolLit(in.flag());
      case INT_LIT -> new IntLit(in.integer());
      case LONG_LIT -> new LongLit(in.number());
      case UINT_LIT -> new UIntLit(in.number());
      case BOXED_BOOL -> new BoxedBool(in.flag());
      case BOXED_INT -> new BoxedInt(in.integer());
      case BOXED_LONG -> new BoxedLong(in.number());
      case BOXED_INJ -> new BoxedInj(Side.values()[in.integer()], (OSum) term(), term());
      case LAM -> new Lam(term(), scope());
      case APP -> new App(term(), term());
      case LET -> new Let(term(), scope());
      case IF -> new If(term(), scope(), term(), term());
      case MUX -> new Mux(term(), term(), term());
      case PAIR -> new Pair(term(), term());
      case OPAIR -> new OPair(term(), term());
      case PSI_PAIR -> new PsiPair(in.string(), term(), term());
      case PROJ -> new Proj(PairKind.values()[in.integer()], Side.values()[in.integer()], term());
      case CTOR -> new Ctor(constructor(), term());
      case MATCH -> new Match(term(), scope(), constructors(), scopes());
      case INJ -> new Inj(Side.values()[in.integer()], term(), term());
      case CASE -> new Case(term(), scope(), scope(), scope());
      case OINJ -> new OInj(Side.values()[in.integer()], term(), term());
      case OMATCH -> new OMatch(term(), term(), scope(), scope());
      case UNARY -> new Unary(UnaryOp.values()[in.integer()], term());
      case BINARY -> new Binary(BinaryOp.values()[in.integer()], term(), term(), term());
      case ARBITRARY -> new Arbitrary(term());
      case CAST -> new Cast(term(), term(), term(), in.string(), in.integer());
      case AT -> new At(in.integer(), in.integer(), term());
    };
  }

  private Constructor constructor() {
    int count = in.integer();
    if (count < 0) {
      return constructors.get(~count);
    }
    List<Term> fields = new ArrayList<>();
    while (fields.size() < count) {
      fields.add(term());
    }
    Constructor constructor = new Constructor(in.string(), in.string(), in.integer(), fields);
    constructors.add(constructor);
    return constructor;
  }

  private List<Scope> scopes() {
    List<Scope> all = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      all.add(scope());
    }
    return all;
  }
}
