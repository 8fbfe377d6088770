package dev.opsis.certifier.internal.duties;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Copy;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.Equality;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInj;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.OPair;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.Unit;
import dev.opsis.staging.Opening;
import dev.opsis.staging.eval.StagingFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The claim that at one view, two oblivious values with the same retraction open the same bits. The
 * bits are those of the circuit that the runtime itself stages for a reveal.
 */
public final class DisclosureCheck implements Claim {
  /** Staging a gate, and evaluating one, cost about this many steps of the interpreter. */
  private static final int STAGING_COST = 10;

  private static final int GATE_COST = 1;

  /** Circuits are large, and the cases mostly repeat a few small views. */
  private static final int REMEMBERED = 16;

  private final String oadt;
  private final Map<Term, Opening> openings = new HashMap<>();

  /** An oblivious value, and what the input wires of an {@link Opening} hold for it. */
  public record Shares(Term value, List<Long> wires) {}

  public DisclosureCheck(String oadt) {
    this.oadt = oadt;
  }

  public String oadt() {
    return oadt;
  }

  /** Whatever has the retraction of a value has that of its section too, so that is tried most. */
  @Override
  public Judgment check(TestCase test) {
    Generators generators = test.generators();
    Term view = test.show("k", generators.view(oadt));
    OadtApp type = new OadtApp(oadt, view);
    Term first = test.show("~v1", generators.value(type));
    Term result = test.show("v", retraction(test, view, first));
    Term second =
        generators.choices().draw(1, 1, r -> r.nextInt(4) / 3) == 0
            ? test.evaluator()
                .value(Terms.apply(Method.SECTION.of(oadt), view, result), test.padding())
            : generators.value(type);
    return compare(
        test, view, shares(first, test.padding()), shares(second, test.premisePadding()));
  }

  /** One case. The interpreter judges its premise. */
  public Judgment compare(TestCase test, Term view, Shares first, Shares second) {
    test.show("k", view);
    test.show("~v1", first.value());
    Term result = test.show("v", retraction(test, view, first.value()));
    test.show("~v2", second.value());
    if (!Equality.holds(result, retraction(test, view, second.value()))) {
      return new Judgment.PremiseUnmet();
    }
    boolean isNew = !openings.containsKey(view);
    Opening opening = opening(test.evaluator().program(), view).orElse(null);
    if (opening == null) {
      return new Judgment.Unfinished(
          new Outcome.OutOfFuel("the runtime's reveal of " + oadt, 0), true);
    }
    test.evaluator()
        .charge((long) opening.circuit().size() * (2 * GATE_COST + (isNew ? STAGING_COST : 0)));
    long[] one = opened(opening, first);
    long[] other = opened(opening, second);
    int at = Arrays.mismatch(one, other);
    if (at < 0) {
      return new Judgment.Holds();
    }
    test.contrast(
        "the same openings for ~v1 and ~v2, which both stand for v",
        "opening %s of %s is %s for ~v1 and %s for ~v2: %s against %s"
            .formatted(
                at + 1,
                one.length,
                one[at],
                other[at],
                Arrays.toString(one),
                Arrays.toString(other)),
        List.of());
    return new Judgment.Fails(
        Terms.apply(Method.RETRACTION.of(oadt), view, second.value()),
        test.premisePadding(),
        Optional.empty(),
        new Outcome.Value(result, 0));
  }

  /** The runtime's reveal at a view; empty if it cannot stage one. */
  public Optional<Opening> opening(Program program, Term view) {
    if (openings.size() > REMEMBERED && !openings.containsKey(view)) {
      openings.clear();
    }
    try {
      return Optional.of(openings.computeIfAbsent(view, key -> Opening.of(program, oadt, view)));
    } catch (StagingFailure e) {
      return Optional.empty();
    }
  }

  /** The opened wires, in a circuit that has the given wires for the inputs of the reveal. */
  public static int[] opened(Opening opening, Circuit into, List<Integer> inputs) {
    Map<Integer, Integer> given = new HashMap<>();
    int[] own = opening.inputs();
    for (int i = 0; i < own.length; i++) {
      given.put(own[i], inputs.get(i));
    }
    IntUnaryOperator copy =
        Copy.of(opening.circuit(), into, gate -> true, wire -> requireNonNull(given.get(wire)));
    return Arrays.stream(opening.opened()).map(copy).toArray();
  }

  private static long[] opened(Opening opening, Shares shares) {
    Circuit constants = new Circuit();
    int[] own = opening.inputs();
    List<Integer> inputs = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      inputs.add(constants.constant(opening.circuit().width(own[i]), shares.wires().get(i)));
    }
    return Arrays.stream(opened(opening, constants, inputs))
        .mapToLong(constants::valueOf)
        .toArray();
  }

  private Term retraction(TestCase test, Term view, Term secret) {
    return test.evaluator()
        .value(Terms.apply(Method.RETRACTION.of(oadt), view, secret), test.premisePadding());
  }

  private static Shares shares(Term value, PaddingChoice padding) {
    List<Long> wires = new ArrayList<>();
    spell(value, padding.start(), wires);
    return new Shares(value, wires);
  }

  /** The side that a sum is not on has wires too, which hold padding. */
  private static void spell(Term value, Padding padding, List<Long> wires) {
    if (value instanceof BoxedInj sum) {
      wires.add(sum.side().pick(1L, 0L));
      for (Side side : Side.values()) {
        if (side == sum.side()) {
          spell(sum.payload(), padding, wires);
        } else {
          pad(side.pick(sum.type().left(), sum.type().right()), padding, wires);
        }
      }
    } else if (value instanceof OPair pair) {
      spell(pair.left(), padding, wires);
      spell(pair.right(), padding, wires);
    } else if (value instanceof BoxedBool bit) {
      wires.add(bit.value() ? 1L : 0L);
    } else if (value instanceof BoxedInt word) {
      wires.add((long) word.value());
    } else if (value instanceof BoxedLong word) {
      wires.add(word.value());
    } else {
      checkArgument(value instanceof Unit, "not an oblivious value: %s", value);
    }
  }

  private static void pad(Term omega, Padding padding, List<Long> wires) {
    if (omega instanceof OSum || omega == Base.OBOOL) {
      wires.add(padding.word() < 0 ? 1L : 0L);
    } else if (omega == Base.OINT || omega == Base.OLONG) {
      wires.add(Primitives.number(Primitives.unbox(padding.of(omega))));
    }
    Terms.subterms(omega).forEach(part -> pad(part, padding, wires));
  }
}
