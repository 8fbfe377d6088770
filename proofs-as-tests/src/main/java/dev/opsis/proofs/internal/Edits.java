package dev.opsis.proofs.internal;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.Form;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OInj;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import dev.opsis.semantics.term.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * Terms and types that differ from a given one at one node: in a name, a number, a side, an
 * operator, a former or the order of its parts. They are locally closed, but need not be
 * well-typed.
 */
public final class Edits {
  private static final List<Term> BASES =
      List.of(
          Base.UNIT, Base.BOOL, Base.INT, Base.UINT, Base.OBOOL, Base.OINT, Base.LONG, Base.OLONG);
  private static final List<BinaryOperator<Term>> FORMERS =
      List.of(Product::new, Sum::new, OProduct::new, OSum::new);

  private final Program program;
  private final List<Free> variables;
  private final SplittableRandom random;

  /** A subterm, and the number of binders that it stands under. */
  private record Part(Term term, int depth) {}

  /** Edits that may mention the globals of a program, and these variables. */
  public Edits(Program program, List<Free> variables, long seed) {
    this.program = program;
    this.variables = variables;
    this.random = new SplittableRandom(seed);
  }

  /** Up to {@code count} different edits. Each node is as likely as any other to be changed. */
  public List<Term> of(Term term, int count) {
    AtomicInteger nodes = new AtomicInteger();
    Terms.forEach(term, node -> nodes.incrementAndGet());
    List<Term> edits = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Term edit = at(new AtomicInteger(random.nextInt(nodes.get())), term, 0);
      if (!edit.equals(term) && !edits.contains(edit)) {
        edits.add(edit);
      }
    }
    return edits;
  }

  private Term at(AtomicInteger nodesBefore, Term term, int depth) {
    int before = nodesBefore.getAndDecrement();
    if (before != 0) {
      return before < 0 ? term : term.map((part, inner) -> at(nodesBefore, part, inner), depth);
    }
    return term.form() != Form.BOXED_INJ && random.nextInt(3) == 0
        ? rearranged(term, depth)
        : relabelled(term, depth);
  }

  /** The node with two parts swapped, one in the place of another, or one in its own place. */
  private Term rearranged(Term term, int depth) {
    List<Part> parts = new ArrayList<>();
    Term unused =
        term.map(
            (part, inner) -> {
              parts.add(new Part(part, inner));
              return part;
            },
            depth);
    if (parts.isEmpty()) {
      return relabelled(term, depth);
    }
    int first = random.nextInt(parts.size());
    int second = (first + 1 + random.nextInt(Math.max(1, parts.size() - 1))) % parts.size();
    if (first == second
        || parts.get(first).depth != parts.get(second).depth
        || random.nextInt(4) == 0) {
      return parts.get(first).depth == depth ? parts.get(first).term : term;
    } else if (random.nextInt(3) == 0) {
      parts.set(first, parts.get(second));
    } else {
      Collections.swap(parts, first, second);
    }
    return term.map((part, inner) -> parts.remove(0).term, depth);
  }

  /** The same parts under another label. */
  private Term relabelled(Term term, int depth) {
    return switch (term.form()) {
      case BASE -> pick(BASES);
      case DATA_TYPE -> new DataType(pick(List.copyOf(program.dataTypes())).name());
      case PSI -> new Psi(oadt());
      case OADT_APP -> new OadtApp(oadt(), ((OadtApp) term).view());
      case PRODUCT, SUM, OPRODUCT, OSUM -> pick(FORMERS).apply(part(term, 0), part(term, 1));
      case BOUND, FREE -> variable(term, depth);
      case GLOBAL -> random.nextInt(6) == 0 ? new App(term, Unit.VALUE) : global((Global) term);
      case UNIT -> pick(List.of(new BoolLit(false), new IntLit(0), new BoxedBool(false)));
      case BOOL_LIT -> bool(((BoolLit) term).value(), BoolLit::new, BoxedBool::new);
      case BOXED_BOOL -> bool(((BoxedBool) term).value(), BoxedBool::new, BoolLit::new);
      case INT_LIT -> number(((IntLit) term).value(), n -> new IntLit((int) n));
      case BOXED_INT -> number(((BoxedInt) term).value(), n -> new BoxedInt((int) n));
      case LONG_LIT -> number(((LongLit) term).value(), LongLit::new);
      case BOXED_LONG -> number(((BoxedLong) term).value(), BoxedLong::new);
      case UINT_LIT -> number(((UIntLit) term).value(), n -> new UIntLit(Math.max(0, n)));
      case BOXED_INJ -> box((BoxedInj) term);
      case IF -> new Mux(part(term, 0), part(term, 2), part(term, 3));
      case PAIR -> new OPair(part(term, 0), part(term, 1));
      case OPAIR -> new Pair(part(term, 0), part(term, 1));
      case PSI_PAIR -> new PsiPair(oadt(), part(term, 0), part(term, 1));
      case PROJ -> projection((Proj) term);
      case CTOR -> constructor((Ctor) term);
      case INJ -> new Inj(((Inj) term).side().other(), ((Inj) term).type(), ((Inj) term).payload());
      case OINJ ->
          new OInj(((OInj) term).side().other(), ((OInj) term).type(), ((OInj) term).payload());
      case UNARY -> new Unary(pick(List.of(UnaryOp.values())), part(term, 0));
      case BINARY -> operation((Binary) term);
      case LAM -> random.nextBoolean() ? new App(term, Unit.VALUE) : rearranged(term, depth);
      case PI, APP, LET, MUX, MATCH, CASE, OMATCH, ARBITRARY, CAST, AT -> rearranged(term, depth);
    };
  }

  private Term variable(Term own, int depth) {
    if (random.nextInt(5) == 0) {
      return pick(
          List.of(
              new Binary(BinaryOp.ADD, Base.UINT, own, new UIntLit(1)),
              new Binary(BinaryOp.SUB, Base.UINT, own, new UIntLit(1)),
              new Unary(UnaryOp.NOT, own),
              new UIntLit(0)));
    } else if (own instanceof Free free && variables.contains(free)) {
      // Variables of one type are listed side by side.
      return variables.get(
          Math.floorMod(
              variables.indexOf(free) + (random.nextBoolean() ? 1 : -1), variables.size()));
    }
    return depth == 0 ? own : new Bound(random.nextInt(depth));
  }

  /** Mostly another function of the same type, so that only its name tells them apart. */
  private Term global(Global own) {
    Optional<Term> type = program.findFunction(own.name()).map(Definition.Fn::type);
    List<Definition.Fn> alike =
        program.functions().stream()
            .filter(fn -> !fn.name().equals(own.name()) && type.equals(Optional.of(fn.type())))
            .toList();
    return new Global(
        pick(alike.isEmpty() || random.nextInt(3) == 0 ? List.copyOf(program.functions()) : alike)
            .name());
  }

  private Term bool(boolean value, Function<Boolean, Term> same, Function<Boolean, Term> twin) {
    return random.nextInt(3) == 0 ? twin.apply(value) : same.apply(!value);
  }

  private Term number(long value, LongFunction<Term> same) {
    return random.nextInt(4) == 0
        ? pick(
            List.of(
                new IntLit((int) value),
                new BoxedInt((int) value),
                new LongLit(value),
                new UIntLit(value & 3)))
        : same.apply(pick(List.of(value + 1, value - 1, value + 1, value - 1, 0L, -value)));
  }

  private Term box(BoxedInj box) {
    OSum type = box.type();
    OSum other =
        random.nextBoolean()
            ? new OSum(pick(BASES), type.right())
            : new OSum(type.left(), pick(BASES));
    return pick(
        List.of(
            new BoxedInj(box.side().other(), type, box.payload()),
            new BoxedInj(box.side(), other, box.payload()),
            new BoxedInj(box.side(), type, relabelled(box.payload(), 0))));
  }

  private Term projection(Proj proj) {
    return random.nextInt(3) == 0
        ? new Proj(pick(List.of(PairKind.values())), proj.side(), proj.pair())
        : new Proj(proj.kind(), proj.side().other(), proj.pair());
  }

  private Term constructor(Ctor ctor) {
    Definition.Data data =
        random.nextInt(4) == 0
            ? pick(List.copyOf(program.dataTypes()))
            : program.data(ctor.constructor().owner());
    return new Ctor(pick(data.constructors()), ctor.argument());
  }

  private Term operation(Binary t) {
    List<BinaryOp> alike =
        Arrays.stream(BinaryOp.values())
            .filter(
                op ->
                    op != t.op()
                        && op.operands().contains(t.type())
                        && op.result(t.type()).equals(t.op().result(t.type())))
            .toList();
    return new Binary(
        pick(alike.isEmpty() || random.nextInt(5) == 0 ? List.of(BinaryOp.values()) : alike),
        t.type(),
        t.left(),
        t.right());
  }

  private String oadt() {
    return pick(List.copyOf(program.oadts())).name();
  }

  private static Term part(Term term, int index) {
    return Terms.subterms(term).get(index);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
