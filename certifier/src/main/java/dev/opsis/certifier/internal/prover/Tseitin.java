package dev.opsis.certifier.internal.prover;

import com.google.common.math.IntMath;
import dev.opsis.circuit.BitBlaster;
import dev.opsis.circuit.BitGates;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import dev.opsis.solver.Sat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks Sat4j for inputs on which a wire holds, by the Tseitin encoding of its gates. */
final class Tseitin implements BitGates {
  /** Most questions need few conflicts, and only the ones that are tried are paid for. */
  private static final int FIRST_CONFLICTS = 50;

  private static final int ESCALATION = 4;

  /** What a call, a gate and a conflict cost, in steps of symbolic execution. */
  private static final int CALL_COST = 2_000;

  private static final int GATE_COST = 20;
  private static final int CONFLICT_COST = 300;

  private final Sat sat = new Sat();
  private final ProofBudget budget;
  private final List<InputBit> inputs = new ArrayList<>();
  private int gates;

  private record InputBit(int wire, int index, int variable) {}

  private Tseitin(ProofBudget budget) {
    this.budget = budget;
  }

  /** The value of each input wire that is not 0; empty when the wire never holds. */
  static Optional<Map<Integer, Long>> satisfy(Circuit circuit, int wire, ProofBudget budget) {
    if (wire == Wires.FALSE) {
      return Optional.empty();
    }
    requireAffordable(circuit, wire, budget);
    Tseitin encoding = new Tseitin(budget);
    encoding.sat.add(BitBlaster.lower(circuit, new int[] {wire}, encoding)[0][0]);
    return encoding.solve();
  }

  private Optional<Map<Integer, Long>> solve() {
    for (int conflicts = FIRST_CONFLICTS;
        ;
        conflicts = IntMath.saturatedMultiply(conflicts, ESCALATION)) {
      // Between two conflicts the solver propagates through a good part of the circuit.
      long worst = conflicts * (CONFLICT_COST + gates / 3L);
      budget.spend(CALL_COST + (long) GATE_COST * gates);
      if (worst > budget.left()) {
        throw new ProofBudget.Undecided();
      }
      Sat.Answer answer = sat.solve(conflicts);
      if (answer instanceof Sat.Satisfiable model) {
        Map<Integer, Long> values = new HashMap<>();
        inputs.stream()
            .filter(bit -> model.holds().test(bit.variable()))
            .forEach(bit -> values.merge(bit.wire(), 1L << bit.index(), Long::sum));
        return Optional.of(values);
      } else if (answer instanceof Sat.Unsatisfiable) {
        // The solver does not say how many conflicts it took, but it took those of the last round.
        budget.spend(conflicts == FIRST_CONFLICTS ? 0 : worst / 2);
        return Optional.empty();
      }
      budget.spend(worst);
    }
  }

  /** Lowering itself takes memory, so a circuit that is plainly too large is not lowered. */
  private static void requireAffordable(Circuit circuit, int wire, ProofBudget budget) {
    boolean[] live = circuit.live(new int[] {wire});
    long estimate = 0;
    for (int gate = 0; gate < live.length; gate++) {
      Op op = circuit.op(gate);
      int bits = circuit.width(Wires.of(gate)).bits();
      estimate += !live[gate] ? 0 : op == Op.MUL || op == Op.DIV ? bits * (bits - 1L) : bits;
    }
    if (estimate * GATE_COST > budget.left()) {
      throw new ProofBudget.Undecided();
    }
  }

  @Override
  public int input(int wire, int index) {
    int variable = sat.variable();
    inputs.add(new InputBit(wire, index, variable));
    return variable;
  }

  @Override
  public int constant(boolean value) {
    int variable = sat.variable();
    sat.add(value ? variable : -variable);
    return variable;
  }

  @Override
  public int and(int a, int b) {
    int out = gate();
    sat.add(-out, a);
    sat.add(-out, b);
    sat.add(out, -a, -b);
    return out;
  }

  @Override
  public int xor(int a, int b) {
    int out = gate();
    sat.add(-out, a, b);
    sat.add(-out, -a, -b);
    sat.add(out, -a, b);
    sat.add(out, a, -b);
    return out;
  }

  @Override
  public int not(int a) {
    return -a;
  }

  private int gate() {
    gates++;
    return sat.variable();
  }
}
