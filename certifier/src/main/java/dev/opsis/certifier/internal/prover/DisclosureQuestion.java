package dev.opsis.certifier.internal.prover;

import static java.util.Objects.requireNonNull;

import com.google.common.graph.Traverser;
import dev.opsis.certifier.internal.duties.DisclosureCheck;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Terms;
import dev.opsis.staging.Opening;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** {@link DisclosureCheck} at one view, as a wire that holds exactly for its counterexamples. */
final class DisclosureQuestion {
  private final DisclosureCheck claim;
  private final Program program;
  private final SymbolicInputs inputs;
  private final Sym view;
  private final List<Sym> secrets = new ArrayList<>();

  DisclosureQuestion(DisclosureCheck claim, Program program, SymbolicInputs inputs) {
    this.claim = claim;
    this.program = program;
    this.inputs = inputs;
    this.view = inputs.view(claim.oadt());
  }

  boolean isNew() {
    return inputs.isNew();
  }

  Circuit circuit() {
    return inputs.paths().circuit();
  }

  int ask() {
    Circuit circuit = circuit();
    Collections.addAll(
        secrets, inputs.secret(claim.oadt(), view), inputs.secret(claim.oadt(), view));
    int same =
        inputs.paths().algebra().equal(retraction(secrets.get(0)), retraction(secrets.get(1)));
    // A retraction that is stuck breaks A-O2, and leaves no result to compare.
    if (inputs.paths().failure() != Wires.FALSE) {
      throw new ProofBudget.Undecided();
    }
    Opening opening =
        claim
            .opening(program, new Model(circuit, Map.of()).term(view))
            .orElseThrow(ProofBudget.Undecided::new);
    inputs.paths().budget().spend(10L * opening.circuit().size());
    int[] one = DisclosureCheck.opened(opening, circuit, wires(secrets.get(0)));
    int[] other = DisclosureCheck.opened(opening, circuit, wires(secrets.get(1)));
    int differ = Wires.FALSE;
    for (int i = 0; i < one.length; i++) {
      differ = circuit.or(differ, Wires.not(circuit.equal(one[i], other[i])));
    }

    return circuit.and(same, differ);
  }

  Judgment replay(Model model, TestCase test) {
    Judgment judgment =
        claim.compare(
            test, model.term(view), shares(model, secrets.get(0)), shares(model, secrets.get(1)));
    // The two results were equal only on the model's padding, on which no retraction should depend.
    if (judgment instanceof Judgment.PremiseUnmet && !inputs.paths().padding().isEmpty()) {
      throw new ProofBudget.Undecided();
    }
    return judgment;
  }

  private Sym retraction(Sym secret) {
    Free k = Free.fresh("k");
    Free v = Free.fresh("v");
    inputs.executor().bind(k, view);
    inputs.executor().bind(v, secret);
    return inputs.executor().run(Terms.apply(Method.RETRACTION.of(claim.oadt()), k, v));
  }

  private static DisclosureCheck.Shares shares(Model model, Sym secret) {
    return new DisclosureCheck.Shares(
        model.term(secret), wires(secret).stream().map(model::valueOf).toList());
  }

  /** In the order of {@link Opening#inputs}. */
  private static List<Integer> wires(Sym secret) {
    List<Integer> wires = new ArrayList<>();
    for (Sym part : Traverser.forTree(DisclosureQuestion::parts).depthFirstPreOrder(secret)) {
      if (part instanceof Sym.Tagged sum) {
        wires.add(sum.tag());
      } else if (part instanceof Sym.Bit bit) {
        wires.add(bit.wire());
      } else if (part instanceof Sym.Word word) {
        wires.add(word.wire());
      }
    }
    return wires;
  }

  private static List<Sym> parts(Sym secret) {
    if (secret instanceof Sym.Tagged sum) {
      return List.of(requireNonNull(sum.left()), requireNonNull(sum.right()));
    }
    return secret instanceof Sym.Couple pair ? List.of(pair.left(), pair.right()) : List.of();
  }
}
