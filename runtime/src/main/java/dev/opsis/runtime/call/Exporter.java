package dev.opsis.runtime.call;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Bristol;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.runtime.InputException;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.staging.PathConditions;
import dev.opsis.staging.PathConditions.Edge;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.value.Alternative;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Closure;
import dev.opsis.staging.value.Constructed;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Hole;
import dev.opsis.staging.value.Tagged;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a call in Bristol Fashion. Other engines open every output bit, so each oblivious result
 * is replaced by {@code #s} of its {@code #r}, with all padding 0: the bits depend on the value
 * alone.
 */
final class Exporter {
  private final Signature signature;
  private final Program program;
  private final Staging staging;
  private final Circuit circuit;

  /** Runs {@code #s}. On the call's own stager, its padding could be a secret of the function. */
  private final Stager sections;

  private final List<int[]> inputs = new ArrayList<>();
  private final List<int[]> outputs = new ArrayList<>();
  private final StringBuilder layout = new StringBuilder();

  private record Part(Value value, Cells.Place place) {}

  Exporter(Signature signature, Staging staging) {
    this.signature = signature;
    this.staging = staging;
    program = signature.program();
    circuit = staging.circuit;
    sections = staging.stager.withZeroPadding();
  }

  /** Returns a description of the inputs and outputs. */
  String export(List<Input.Secret> secrets, Lowerings lowerings, Appendable out)
      throws IOException {
    for (Input.Secret secret : secrets) {
      String source = signature.argument(secret.argument());
      add(
          "input",
          inputs,
          staging.inputs.get(secret.number()),
          source + ", " + show(secret.type()));
    }
    if (inputs.isEmpty()) {
      throw new InputException(
          signature.name() + " has no secret input here, so it has no circuit");
    }
    staging.call();
    output(signature.result(), staging.result());
    if (outputs.isEmpty()) {
      throw new InputException(
          signature.name() + " has no secret output here, so it has no circuit");
    }
    // Ripple adders have the fewest gates, and the depth of an export is not our cost.
    Bristol.write(circuit, inputs, outputs, lowerings.into(new Circuit(), Adder.RIPPLE), out);
    return layout.toString();
  }

  private void output(Shape shape, Term result) {
    if (shape instanceof Shape.Oblivious t) {
      output(t.type(), result);
    } else if (shape instanceof Shape.Viewed t) {
      output(
          new OadtApp(t.oadt(), Terms.first(PairKind.PSI, result)),
          Terms.second(PairKind.PSI, result));
    } else if (shape instanceof Shape.Both t) {
      output(t.left(), Terms.first(PairKind.PUBLIC, result));
      output(t.right(), Terms.second(PairKind.PUBLIC, result));
    } else if (shape instanceof Shape.Either t) {
      Side side = Side.of(((Constructed) staging.evaluate(result)).index == 0);
      Scope payload = Scope.of("x", x -> x);
      layout.append("public: ").append(side.pick("inl", "inr")).append('\n');
      output(side.pick(t.left(), t.right()), new Case(result, payload, payload, payload));
    } else {
      layout.append("public: ").append(show(result, shape.valueType(program))).append('\n');
    }
  }

  private void output(Term type, Term secret) {
    Wrappers wrappers = new Wrappers(program);
    Free x = Free.fresh("x");
    Value canonical =
        staging.evaluate(
            sections,
            wrappers.section(type, x),
            x,
            staging.evaluate(wrappers.retraction(type, secret)));
    Format format = (Format) staging.evaluate(type);
    Cells cells = new Cells(format);
    Arrays.fill(cells.words, circuit.constant(0));
    Arrays.fill(cells.longs, circuit.constant(Width.LONG, 0));
    PathConditions.forEach(
        circuit,
        part(canonical, new Cells.Place(format)),
        (part, sink) -> edges(part).forEach(edge -> sink.accept(edge.target(), edge.condition())),
        (part, reached) -> write(part, reached, cells));
    add("output", outputs, cells, show(type));
  }

  /** Adds a part to its cell where it is reached. At most one of the parts in a cell is reached. */
  private void write(Part part, int reached, Cells cells) {
    int bit = part.place().bit();
    int word = part.place().word();
    if (part.value() instanceof Bit value) {
      cells.bits[bit] = circuit.xor(cells.bits[bit], circuit.and(reached, value.wire()));
    } else if (part.value() instanceof Tagged sum) {
      cells.bits[bit] = circuit.xor(cells.bits[bit], circuit.and(reached, sum.tag));
    } else if (Word.isInteger(part.value()) && Word.widthOf(circuit, part.value()) == Width.LONG) {
      int at = part.place().longWord();
      cells.longs[at] =
          circuit.muxWord(reached, Word.wireOf(circuit, part.value()), (int) cells.longs[at]);
    } else if (Word.isInteger(part.value())) {
      cells.words[word] =
          circuit.muxWord(reached, Word.wireOf(circuit, part.value()), cells.words[word]);
    }
  }

  private List<Edge<Part>> edges(Part part) {
    Cells.Place at = part.place();
    Value value = part.value();
    return switch (value.form()) {
      case ALTERNATIVE -> {
        Alternative choice = (Alternative) value;
        yield branches(choice.condition, part(choice.onTrue, at), part(choice.onFalse, at));
      }
      case TAGGED -> {
        Tagged sum = (Tagged) value;
        yield branches(
            sum.tag, part(sum.forceLeft(), at.left()), part(sum.forceRight(), at.right()));
      }
      case TUPLE ->
          List.of(
              new Edge<>(Wires.TRUE, part(((Tuple) value).left, at.left())),
              new Edge<>(Wires.TRUE, part(((Tuple) value).right, at.right())));
      case ZERO, BIT, INT, WORD -> List.of();
      case NAT, CONSTRUCTED, DEFERRED, HOLE, CLOSURE, FORMAT ->
          throw new IllegalStateException("an output holds a " + value.form());
    };
  }

  private static List<Edge<Part>> branches(int condition, Part onTrue, Part onFalse) {
    return List.of(new Edge<>(condition, onTrue), new Edge<>(Wires.not(condition), onFalse));
  }

  private Part part(Value value, Cells.Place place) {
    Value closed = Hole.close(value);
    return closed instanceof Closure call
        ? part(sections.force(call), place)
        : new Part(closed, place);
  }

  private void add(String kind, List<int[]> values, Cells cells, String what) {
    if (cells.bits.length + cells.words.length + cells.longs.length > 0) {
      layout.append(
          "%s %d: %s: %d bits, then %d words of 32%s\n"
              .formatted(
                  kind,
                  values.size(),
                  what,
                  cells.bits.length,
                  cells.words.length,
                  cells.longs.length == 0 ? "" : ", then " + cells.longs.length + " words of 64"));
      values.add(cells.wires());
    }
  }

  private String show(Term type) {
    return type instanceof OadtApp t
        ? t.oadt() + " at view " + show(t.view(), program.oadt(t.oadt()).view())
        : Printer.plain(type);
  }

  private String show(Term term, Term type) {
    return Printer.value(program, new PublicData(program).toTerm(staging.evaluate(term), type));
  }
}
