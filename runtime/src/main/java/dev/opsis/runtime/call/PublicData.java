package dev.opsis.runtime.call;

import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.runtime.InputException;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Int;
import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.List;
import java.util.Objects;

/** Checks public values against their types, and moves them to and from staging. */
record PublicData(Program program) {
  /** Whether a term is a closed value of a public type. */
  boolean hasType(Term value, Term type) {
    if (type instanceof Product t) {
      return value instanceof Pair pair
          && hasType(pair.left(), t.left())
          && hasType(pair.right(), t.right());
    } else if (type instanceof Sum t) {
      return value instanceof Inj inj
          && hasType(inj.payload(), inj.side().pick(t.left(), t.right()));
    } else if (type instanceof DataType t) {
      return value instanceof Ctor ctor
          && declares(t, ctor.constructor())
          && hasFields(ctor.argument(), ctor.constructor().fields());
    }
    return (type == Base.INT && value instanceof IntLit)
        || (type == Base.LONG && value instanceof LongLit)
        || (type == Base.UINT && value instanceof UIntLit natural && natural.value() >= 0)
        || (type == Base.BOOL && value instanceof BoolLit)
        || (type == Base.UNIT && value instanceof Unit);
  }

  private boolean declares(DataType type, Constructor constructor) {
    List<Constructor> all = program.data(type.name()).constructors();
    int index = constructor.index();
    return index >= 0 && index < all.size() && Objects.equals(all.get(index), constructor);
  }

  private boolean hasFields(Term tuple, List<Term> types) {
    Term rest = tuple;
    for (int i = 0; i < types.size() - 1; i++) {
      if (!(rest instanceof Pair pair && hasType(pair.left(), types.get(i)))) {
        return false;
      }
      rest = pair.right();
    }
    return hasType(rest, types.isEmpty() ? Base.UNIT : types.get(types.size() - 1));
  }

  /** A closed public value, for staging. */
  static Value toValue(Term term) {
    return switch (term.form()) {
      case CTOR ->
          new Constructed(((Ctor) term).constructor().index(), toValue(((Ctor) term).argument()));
      case PAIR -> new Tuple(toValue(((Pair) term).left()), toValue(((Pair) term).right()));
      case INJ -> new Constructed(((Inj) term).side().pick(0, 1), toValue(((Inj) term).payload()));
      case INT_LIT -> Int.of(Width.INT, ((IntLit) term).value());
      case LONG_LIT -> Int.of(Width.LONG, ((LongLit) term).value());
      case UINT_LIT -> Nat.of(((UIntLit) term).value());
      case BOOL_LIT -> Bit.of(((BoolLit) term).value());
      case UNIT -> Zero.VALUE;
      default -> throw new IllegalArgumentException("not a public value: a " + term.form());
    };
  }

  /** A value that is known in full, as a term of its public type. */
  Term toTerm(Value value, Term type) {
    if (type instanceof Product t && value instanceof Tuple tuple) {
      return new Pair(toTerm(tuple.left, t.left()), toTerm(tuple.right, t.right()));
    } else if (type instanceof Sum t && value instanceof Constructed variant) {
      Side side = Side.of(variant.index == 0);
      return new Inj(side, type, toTerm(variant.payload, side.pick(t.left(), t.right())));
    } else if (type instanceof DataType t && value instanceof Constructed variant) {
      Constructor constructor = program.data(t.name()).constructors().get(variant.index);
      return new Ctor(constructor, toFields(variant.payload, constructor.fields(), 0));
    } else if (value instanceof Int integer) {
      return type == Base.LONG ? new LongLit(integer.value) : new IntLit((int) integer.value);
    } else if (value instanceof Nat natural) {
      return new UIntLit(natural.value);
    } else if (value instanceof Bit bit) {
      return new BoolLit(bit.wire() == Wires.TRUE);
    } else if (type == Base.UNIT) {
      return Unit.VALUE;
    }
    throw new InputException("a value of type " + Printer.plain(type) + " cannot be printed");
  }

  private Term toFields(Value tuple, List<Term> types, int first) {
    if (first >= types.size() - 1) {
      return types.isEmpty() ? Unit.VALUE : toTerm(tuple, types.get(first));
    }
    Tuple pair = (Tuple) tuple;
    return new Pair(toTerm(pair.left, types.get(first)), toFields(pair.right, types, first + 1));
  }

  /** A view or a public value for a message, cut short if it is long. */
  String show(Term value) {
    String text = Printer.value(program, value);
    return text.length() <= 80 ? text : text.substring(0, 77) + "...";
  }
}
