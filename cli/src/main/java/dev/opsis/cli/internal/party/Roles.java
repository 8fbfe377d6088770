package dev.opsis.cli.internal.party;

import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.run.ArgumentText;
import dev.opsis.cli.internal.run.FunctionCall;
import dev.opsis.mpc.party.Agreement;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Parameter;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Unit;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Who supplies each input of a joint computation and who learns the result, as one party sees it.
 */
record Roles(int self, int parties, Set<Integer> revealTo) {

  /** Everybody learns the result unless some are {@code chosen}. */
  static Roles of(int self, int parties, List<Integer> chosen) {
    List<Integer> all = IntStream.range(0, parties).boxed().toList();
    return new Roles(self, parties, new TreeSet<>(chosen.isEmpty() ? all : chosen));
  }

  String recipients() {
    return revealTo.stream().map(party -> "party " + party).collect(Collectors.joining(" and "));
  }

  /**
   * The outline of the call, once it is seen to give every input one owner. These mistakes involve
   * no secret, so the user can mend them and start again while the others wait.
   */
  List<Argument> check(FunctionCall call) {
    revealTo.forEach(party -> requireParty(party, "--reveal-to"));
    for (int i = 0; i < call.texts().size(); i++) {
      check("argument " + (i + 1), call.texts().get(i), call.function().parameters().get(i));
    }
    return call.outline();
  }

  /** What the handshake compares. {@code known} holds only the values that all parties give. */
  Agreement agreement(FunctionCall call, List<Argument> known) {
    Program program = call.program();
    Agreement agreement =
        new Agreement()
            .on("the version of Opsis", ProductVersion.current())
            .on("the program", call.digest())
            .on("the function", call.name())
            .on("who gets the result", recipients());
    for (int i = 0; i < known.size(); i++) {
      Argument argument = known.get(i);
      String which = " argument " + (i + 1);
      agreement.on("the owner of" + which, owner(argument.owner()));
      argument
          .view()
          .filter(view -> view != Unit.VALUE)
          .ifPresent(view -> agreement.on("the view of" + which, Printer.value(program, view)));
      argument
          .value()
          .ifPresent(value -> agreement.on("the public" + which, Printer.value(program, value)));
    }
    return agreement;
  }

  private void check(String which, ArgumentText text, Parameter parameter) {
    boolean unknown = text.value().isUnknown();
    if (text.owner().isEmpty()) {
      if (parameter.secret() || unknown) {
        throw CommandFailure.usage(
            which + " needs an owner: write N:VALUE at party N, and N:_ at the others");
      }
      return;
    }
    int owner = text.owner().getAsInt();
    requireParty(owner, "the owner of " + which);
    if (owner == self && unknown) {
      throw CommandFailure.usage(
          which + " belongs to this party, so it needs a value in place of _");
    } else if (owner != self && !unknown) {
      throw CommandFailure.usage(
          which + " belongs to party " + owner + ", so write " + owner + ":_ here");
    } else if (parameter.viewType().orElse(Base.UNIT) != Base.UNIT && text.view().isEmpty()) {
      throw CommandFailure.usage(
          which
              + " needs a view, as in "
              + owner
              + ":VALUE@VIEW; taking it from the value would publish a fact about a secret");
    }
  }

  private void requireParty(int party, String what) {
    if (party < 0 || party >= parties) {
      throw CommandFailure.usage(
          what + " is " + party + ", but the hosts file lists parties 0 to " + (parties - 1));
    }
  }

  private static String owner(OptionalInt party) {
    return party.isPresent() ? "party " + party.getAsInt() : "nobody";
  }
}
