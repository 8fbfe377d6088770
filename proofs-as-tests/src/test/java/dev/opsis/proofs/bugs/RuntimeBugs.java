package dev.opsis.proofs.bugs;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Wires;
import dev.opsis.circuit.WordLowering;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.protocol.Rep3;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.sharing.SharingBackend;
import dev.opsis.proofs.Calculus;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedure;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import dev.opsis.staging.value.Tuple;
import dev.opsis.staging.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

final class RuntimeBugs {
  private RuntimeBugs() {}

  static List<Bug> all() {
    return List.of(
        circuit(
            "the simplifier takes subtraction to commute",
            () ->
                new Circuit() {
                  @Override
                  public int subtract(int a, int b) {
                    return super.subtract(Math.min(a, b), Math.max(a, b));
                  }
                }),
        circuit(
            "a mux of two constant bits is its selector",
            () ->
                new Circuit() {
                  @Override
                  public int muxBit(int selector, int a, int b) {
                    return a == Wires.FALSE && b == Wires.TRUE
                        ? selector
                        : super.muxBit(selector, a, b);
                  }
                }),
        merger(
            "smart arrays drop a side that matters",
            circuit ->
                new Merger(circuit) {
                  @Override
                  protected Value side(
                      int c, Value a, boolean aMatters, Value b, boolean bMatters) {
                    return super.side(c, a, aMatters, b, bMatters && !aMatters);
                  }
                }),
        merger(
            "a mux of pairs swaps the branches of the second part",
            circuit ->
                new Merger(circuit) {
                  @Override
                  protected Value pairs(int c, Tuple a, Tuple b) {
                    return super.pairs(c, new Tuple(a.left, b.right), new Tuple(b.left, a.right));
                  }
                }),
        bug(
            "the reshape guard takes any two views to be equal",
            on ->
                new Pipeline(on) {
                  @Override
                  public Stager stager(Procedures procedures, Merger merger) {
                    return new Stager(procedures, merger, shortcuts()) {
                      @Override
                      protected boolean sameView(Value from, Value to) {
                        return true;
                      }
                    };
                  }
                }),
        memo(
            "the call memo ignores the last argument",
            procedure -> !isSize(procedure) && procedure.arity() > 1),
        memo("the size memo ignores the view", RuntimeBugs::isSize),
        bug(
            "a rebalanced chain is off by one",
            on ->
                new Pipeline(on) {
                  @Override
                  public int[] rebalance(Circuit circuit, int[] wires, IntPredicate evaluated) {
                    int[] balanced = super.rebalance(circuit, wires, evaluated).clone();
                    for (int i = 0; i < wires.length; i++) {
                      if (balanced[i] != wires[i] && circuit.isWord(wires[i])) {
                        balanced[i] = circuit.subtract(balanced[i], circuit.constant(1));
                      }
                    }
                    return balanced;
                  }
                }),
        bug(
            "gmw drops the third word of each triple",
            on ->
                new Pipeline(on) {
                  @Override
                  public Participant join(Backend backend, Network network) {
                    return backend != Backend.GMW
                        ? super.join(backend, network)
                        : SharingBackend.participant(
                            new Gmw(network, random()) {
                              @Override
                              protected void drawTriples(int[] a, int[] b, int[] c) {
                                super.drawTriples(a, b, new int[c.length]);
                              }
                            });
                  }
                }),
        bug(
            "the arithmetic masks of rep3 do not cancel",
            on ->
                new Pipeline(on) {
                  @Override
                  public Participant join(Backend backend, Network network) {
                    return backend != Backend.REP3
                        ? super.join(backend, network)
                        : SharingBackend.participant(
                            new Rep3(network, random()) {
                              @Override
                              protected int[] zeroShares(Ring ring, int count) {
                                return super.zeroShares(Ring.BOOLEAN, count);
                              }
                            });
                  }
                }),
        bug(
            "an exported subtraction swaps its operands",
            on ->
                new Pipeline(on) {
                  @Override
                  public Lowerings lowerings() {
                    return SWAPPED;
                  }
                }),
        bug(
            "the comparator is strict",
            on ->
                new Pipeline(on) {
                  @Override
                  public Lowerings lowerings() {
                    return STRICT;
                  }
                }));
  }

  private static final Lowerings STRICT =
      (circuit, adder) ->
          new WordLowering(circuit, adder) {
            @Override
            public int lessOrEqual(int[] a, int[] b) {
              return Wires.not(super.lessOrEqual(b, a));
            }
          };

  private static final Lowerings SWAPPED =
      (circuit, adder) ->
          new WordLowering(circuit, adder) {
            @Override
            public int[] subtract(int[] a, int[] b) {
              return super.subtract(b, a);
            }
          };

  private static boolean isSize(Procedure procedure) {
    return procedure.role() == Procedure.Role.OADT;
  }

  /** The calls that pass the test are remembered without their last argument. */
  private static Bug memo(String description, Predicate<Procedure> careless) {
    return bug(
        description,
        on ->
            new Pipeline(on) {
              @Override
              public Stager stager(Procedures procedures, Merger merger) {
                return new Stager(procedures, merger, shortcuts()) {
                  @Override
                  protected int comparedArguments(Procedure procedure) {
                    return procedure.arity() - (careless.test(procedure) ? 1 : 0);
                  }
                };
              }
            });
  }

  private static Bug circuit(String description, Supplier<Circuit> circuit) {
    return bug(
        description,
        on ->
            new Pipeline(on) {
              @Override
              public Circuit circuit() {
                return circuit.get();
              }
            });
  }

  private static Bug merger(String description, Function<Circuit, Merger> merger) {
    return bug(
        description,
        on ->
            new Pipeline(on) {
              @Override
              public Merger merger(Circuit circuit) {
                return merger.apply(circuit);
              }
            });
  }

  private static Bug bug(String description, Function<Set<Optimisation>, Pipeline> pipeline) {
    return new Bug(
        "runtime",
        description,
        new Calculus() {
          @Override
          public Pipeline runtime(Set<Optimisation> optimisations) {
            return pipeline.apply(optimisations);
          }
        });
  }
}
