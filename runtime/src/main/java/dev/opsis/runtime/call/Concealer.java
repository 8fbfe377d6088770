package dev.opsis.runtime.call;

import dev.opsis.runtime.Argument;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.LimitException;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.eval.StagingFailure;
import dev.opsis.staging.value.Bit;
import dev.opsis.staging.value.Format;
import dev.opsis.staging.value.Value;
import dev.opsis.staging.value.Zero;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Splits checked arguments into their public parts and their secrets. It runs {@code #s} in the
 * clear on a stager of its own, so that no secret can become a constant of the shared circuit.
 */
final class Concealer {
  /** A low estimate of what staging and evaluation hold for each cell of an input. */
  private static final long BYTES_PER_CELL = 400;

  private final Signature signature;
  private final Program program;
  private final Wrappers wrappers;
  private final PublicData values;
  private final Stager clear;
  private final Map<Free, Value> earlier = new HashMap<>();
  private final List<Input> inputs = new ArrayList<>();
  private final List<Input.Secret> secrets = new ArrayList<>();
  private final Map<Integer, ConcealedInputs.Owned> owned = new HashMap<>();
  private long room = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;

  /** The argument being concealed, and whether this party has its secrets. */
  private record Source(int index, int owner, boolean mine) {}

  Concealer(Signature signature, Stager clear) {
    this.signature = signature;
    this.clear = clear;
    program = signature.program();
    wrappers = new Wrappers(program);
    values = new PublicData(program);
  }

  /**
   * Conceals arguments that all have a value.
   *
   * @param mine which of the values are whole; the others have only their public parts
   */
  ConcealedInputs conceal(List<Argument> arguments, IntPredicate mine) {
    for (int i = 0; i < arguments.size(); i++) {
      conceal(i, arguments.get(i), mine.test(i));
    }
    return inputs();
  }

  /** The arguments that have been concealed. */
  ConcealedInputs inputs() {
    return new ConcealedInputs(inputs, secrets, owned);
  }

  /** Conceals one argument, after those that its type mentions. */
  void conceal(int index, Argument argument, boolean mine) {
    Source source = new Source(index, argument.owner().orElse(0), mine);
    Input input =
        input(
            signature.shapes().get(index), argument.value().orElseThrow(), argument.view(), source);
    earlier.put(signature.variables().get(index), input.toValue(secret -> Zero.VALUE));
    inputs.add(input);
  }

  private Input input(Shape shape, Term value, Optional<Term> view, Source source) {
    if (shape instanceof Shape.Oblivious t) {
      return secret(t.type(), value, source);
    } else if (shape instanceof Shape.Viewed t) {
      Term at = view.orElseGet(() -> ownView(t.oadt(), value, source));
      return new Input.Viewed(
          t.oadt(), known(at), secret(new OadtApp(t.oadt(), at), value, source));
    } else if (shape instanceof Shape.Both t && value instanceof Pair pair) {
      boolean two =
          t.left().viewType(program).isPresent() && t.right().viewType(program).isPresent();
      return new Input.Both(
          input(t.left(), pair.left(), two ? view.map(v -> ((Pair) v).left()) : view, source),
          input(t.right(), pair.right(), two ? view.map(v -> ((Pair) v).right()) : view, source));
    } else if (shape instanceof Shape.Either t && value instanceof Inj inj) {
      Shape side = inj.side().pick(t.left(), t.right());
      boolean two =
          side.viewType(program)
              .filter(v -> !t.viewType(program).equals(Optional.of(v)))
              .isPresent();
      Optional<Term> at = two ? view.map(v -> viewOn(inj.side(), (Inj) v, source)) : view;
      return new Input.Either(inj.side(), t.type(), input(side, inj.payload(), at, source));
    }
    return known(value);
  }

  private Input.Known known(Term value) {
    return new Input.Known(value, PublicData.toValue(value));
  }

  private Term viewOn(Side side, Inj view, Source source) {
    if (view.side() != side) {
      throw new InputException(
          name(source) + " is on one side of its sum and its view on the other");
    }
    return view.payload();
  }

  private Term ownView(String oadt, Term value, Source source) {
    if (program.oadt(oadt).view() == Base.UNIT) {
      return Unit.VALUE;
    } else if (!source.mine() || !program.structures().has(oadt, Method.VIEW)) {
      String why = source.mine() ? ", since " + oadt + " has no #view" : "";
      throw new InputException(name(source) + " needs a view" + why);
    }
    Free x = Free.fresh("x");
    Value view =
        clear.evaluate(new App(Method.VIEW.of(oadt), x), Map.of(x, PublicData.toValue(value)));
    return values.toTerm(view, program.oadt(oadt).view());
  }

  private Input.Secret secret(Term type, Term value, Source source) {
    Format format = format(type, source);
    Input.Secret secret =
        new Input.Secret(secrets.size(), source.index(), source.owner(), type, format);
    secrets.add(secret);
    if (source.mine()) {
      owned.put(
          secret.number(),
          new ConcealedInputs.Owned(value, Cells.of(section(type, value, source), format)));
    }
    return secret;
  }

  private Format format(Term type, Source source) {
    Format format;
    try {
      format = (Format) clear.evaluate(type, earlier);
    } catch (StagingFailure.Limit e) {
      throw new LimitException(
          name(source) + " has no size at " + view(type) + ": " + e.getMessage());
    }
    room -= format.cells();
    if (room < 0) {
      throw new LimitException(
          "%s is too large for memory at %s: it has at least %d bits and words, and the heap is %d MB"
              .formatted(
                  name(source),
                  view(type),
                  format.cells(),
                  Runtime.getRuntime().maxMemory() >> 20));
    }
    return format;
  }

  /**
   * Runs {@code #s}, and refuses a value that {@code #valid} rejects or {@code #r} does not
   * restore.
   */
  private Value section(Term type, Term value, Source source) {
    Free x = Free.fresh("x");
    Free s = Free.fresh("s");
    Map<Free, Value> scope = new HashMap<>(earlier);
    scope.put(x, PublicData.toValue(value));
    boolean valid = clear.evaluate(wrappers.valid(type, x), scope).equals(Bit.TRUE);
    Value secret;
    Value kept;
    try {
      secret = clear.evaluate(wrappers.section(type, x), scope);
      scope.put(s, secret);
      kept = clear.evaluate(wrappers.retraction(type, s), scope);
    } catch (StagingFailure e) {
      // #s may fail on a value that #valid rejects, so that is reported as a misfit.
      throw valid ? e : misfit(type, value, Optional.empty(), source);
    }
    if (!valid || !kept.equals(scope.get(x))) {
      throw misfit(
          type, value, Optional.of(values.toTerm(kept, wrappers.publicType(type))), source);
    }
    return secret;
  }

  private InputException misfit(Term type, Term value, Optional<Term> kept, Source source) {
    String hint =
        type instanceof OadtApp t && program.structures().has(t.oadt(), Method.VIEW)
            ? "; its own view is " + values.show(ownView(t.oadt(), value, source))
            : "";
    return new InputException(
        name(source) + " does not fit " + view(type) + hint,
        new InputException.Misfit(source.index(), value, kept));
  }

  private String view(Term type) {
    if (type instanceof OadtApp t) {
      Term view = values.toTerm(clear.evaluate(t.view(), earlier), program.oadt(t.oadt()).view());
      return "view " + values.show(view) + " of " + t.oadt();
    }
    return "its type " + Printer.plain(type);
  }

  private String name(Source source) {
    return signature.argument(source.index());
  }
}
