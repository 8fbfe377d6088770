package dev.opsis.certifier.internal.prover;

import dev.opsis.circuit.Wires;
import dev.opsis.logrel.sampling.Heights;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Side;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The symbolic inputs of one case at one bound. The shape of each view is a decision of the case;
 * everything else is a wire, or a union of every shape within the bound.
 */
final class SymbolicInputs {
  private final Program program;
  private final Heights heights;
  private final SymbolicPaths paths;
  private final Executor executor;
  private final RecordedChoices choices;
  private final ProofScope coverage;
  private boolean atBound;

  /** A view that the case chose has no type value. */
  static final class OutsideDomain extends RuntimeException {
    OutsideDomain() {
      super(null, null, false, false);
    }
  }

  SymbolicInputs(Survey survey, SymbolicPaths paths, RecordedChoices choices, ProofScope coverage) {
    this.program = survey.program();
    this.heights = survey.heights();
    this.paths = paths;
    this.executor = new Executor(program, paths);
    this.choices = choices;
    this.coverage = coverage;
  }

  /** Whether a smaller bound did not cover this case. */
  boolean isNew() {
    return atBound || choices.size() == 0;
  }

  SymbolicPaths paths() {
    return paths;
  }

  Executor executor() {
    return executor;
  }

  Sym view(String oadt) {
    return view(program.oadt(oadt).view(), choices.size(), coverage.counts(oadt));
  }

  /** The type value of an OADT at a view. Without one, the case is left out. */
  Term shape(String oadt, Sym view) {
    return executor
        .shape(oadt, view)
        .orElseThrow(
            () -> {
              coverage.noteOutsideDomain();
              return new OutsideDomain();
            });
  }

  /** Any value of an OADT at a view. */
  Sym secret(String oadt, Sym view) {
    return paths.any(shape(oadt, view));
  }

  /** Any value of a closed type without functions. */
  Sym value(Term type) {
    return value(type, choices.size());
  }

  private Sym view(Term type, int height, boolean counts) {
    if (type instanceof DataType data) {
      List<Constructor> options = constructors(data, height, ProofScope.Limit.DEEP_VIEWS);
      if (options.isEmpty()) {
        throw new OutsideDomain();
      }
      Constructor chosen = choices.pick(options);
      atBound |= heights.of(chosen) == height;
      return new Sym.Data(chosen, view(chosen.argumentType(), height - 1, counts));
    } else if (type instanceof Product product) {
      return new Sym.Couple(
          PairKind.PUBLIC,
          "",
          view(product.left(), height, counts),
          view(product.right(), height, counts));
    } else if (type instanceof Sum sum) {
      Side side = choices.pick(List.of(Side.values()));
      return new Sym.Injected(side, sum, view(side.pick(sum.left(), sum.right()), height, counts));
    } else if (type == Base.UINT) {
      return new Sym.Natural(count());
    } else if ((type == Base.INT || type == Base.LONG) && counts) {
      coverage.note(ProofScope.Limit.INTEGERS_IN_VIEWS);
      return new Sym.Word(paths.circuit().constant(SymbolicPaths.width(type), count()), false);
    }
    return type == Base.BOOL
        ? new Sym.Bit(Wires.bit(choices.chance(0.5)), false)
        : value(type, height);
  }

  private Sym value(Term type, int height) {
    paths.budget().spend(1);
    if (type instanceof Psi psi) {
      Sym view = view(psi.oadt());
      return new Sym.Couple(PairKind.PSI, psi.oadt(), view, secret(psi.oadt(), view));
    } else if (type instanceof DataType data) {
      List<Constructor> options = constructors(data, height, ProofScope.Limit.DEEP_VALUES);
      atBound |= options.stream().anyMatch(c -> heights.of(c) == height);
      return anyOf(
          options.stream()
              .<Sym>map(c -> new Sym.Data(c, value(c.argumentType(), height - 1)))
              .toList());
    } else if (type instanceof Product product) {
      return new Sym.Couple(
          PairKind.PUBLIC, "", value(product.left(), height), value(product.right(), height));
    } else if (type instanceof Sum sum) {
      return anyOf(
          Arrays.stream(Side.values())
              .filter(side -> fits(side.pick(sum.left(), sum.right()), height))
              .<Sym>map(
                  side ->
                      new Sym.Injected(
                          side, sum, value(side.pick(sum.left(), sum.right()), height)))
              .toList());
    } else if (type == Base.UINT) {
      coverage.note(ProofScope.Limit.NATURALS);
      atBound = true;
      return anyOf(
          LongStream.rangeClosed(0, choices.size()).<Sym>mapToObj(Sym.Natural::new).toList());
    } else if (type == Base.BOOL) {
      return new Sym.Bit(paths.circuit().inputBit(), false);
    }
    return type == Base.INT || type == Base.LONG
        ? new Sym.Word(paths.circuit().input(SymbolicPaths.width(type)), false)
        : paths.any(type);
  }

  private boolean fits(Term type, int height) {
    boolean fits = heights.below(type) <= height + 1;
    if (!fits) {
      coverage.note(ProofScope.Limit.DEEP_VALUES);
    }
    return fits;
  }

  private Sym anyOf(List<Sym> options) {
    if (options.isEmpty()) {
      throw new OutsideDomain();
    }
    Sym any = options.get(0);
    for (Sym option : options.subList(1, options.size())) {
      any = paths.algebra().mux(paths.circuit().inputBit(), option, any);
    }
    return any;
  }

  private List<Constructor> constructors(DataType type, int height, ProofScope.Limit limit) {
    List<Constructor> all = program.data(type.name()).constructors();
    List<Constructor> fitting = all.stream().filter(c -> heights.of(c) <= height).toList();
    if (fitting.size() < all.size()) {
      coverage.note(limit);
    }
    return fitting;
  }

  private int count() {
    coverage.note(ProofScope.Limit.NUMBER_VIEWS);
    int count = choices.below(choices.size() + 1);
    atBound |= count == choices.size();
    return count;
  }
}
