package dev.opsis.runtime.call;

import dev.opsis.runtime.Argument;
import dev.opsis.runtime.InputException;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks what a caller supplies against what its role requires. */
record Arguments(Signature signature) {
  /** For a local run, which has every value. Arguments without an owner go round the parties. */
  List<Argument> forLocalRun(List<Argument> arguments, int parties) {
    checkTypes(arguments);
    List<Argument> owned = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      require(argument.value().isPresent(), i, "needs a value: a local run has every input");
      // A back end in the clear has one party, which owns every input.
      int owner = parties == 1 ? 0 : argument.owner().orElse(i % parties);
      checkOwner(owner, i, parties);
      owned.add(argument.ownedBy(owner));
    }
    return owned;
  }

  /** For party {@code id}, which has its own values and every view. */
  void forParty(List<Argument> arguments, int id, int parties) {
    checkTypes(arguments);
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      boolean isPublic = signature.shapes().get(i) instanceof Shape.Public;
      if (argument.owner().isEmpty()) {
        require(isPublic, i, "is secret, so it needs an owner");
        require(argument.value().isPresent(), i, "needs a value, or an owner who announces it");
        continue;
      }
      int owner = argument.owner().getAsInt();
      checkOwner(owner, i, parties);
      require(
          owner != id || argument.value().isPresent(), i, "is this party's, so it needs a value");
      require(
          owner == id || isPublic || argument.value().isEmpty(),
          i,
          "is a secret of party " + owner + ", so this party cannot give its value");
      require(
          argument.view().isPresent() || viewType(i).orElse(Base.UNIT) == Base.UNIT,
          i,
          "needs a view: taking one from #view would publish a fact about a secret");
    }
  }

  /** For an export, which needs only what is public. */
  void forExport(List<Argument> arguments) {
    checkTypes(arguments);
    for (int i = 0; i < arguments.size(); i++) {
      require(
          arguments.get(i).value().isPresent() || !signature.shapes().get(i).hasPublicPart(),
          i,
          "has a public part, which is built into the circuit, so it needs a value");
    }
  }

  private void checkTypes(List<Argument> arguments) {
    int arity = signature.shapes().size();
    if (arguments.size() != arity) {
      throw new InputException(
          "%s takes %d argument%s, not %d"
              .formatted(signature.name(), arity, arity == 1 ? "" : "s", arguments.size()));
    }
    for (int i = 0; i < arity; i++) {
      Argument argument = arguments.get(i);
      checkType(
          argument.value(), signature.shapes().get(i).valueType(signature.program()), i, "value");
      if (argument.view().isPresent()) {
        require(viewType(i).isPresent(), i, "takes no view");
        checkType(argument.view(), viewType(i).orElseThrow(), i, "view");
      }
    }
  }

  private void checkType(Optional<Term> term, Term type, int index, String what) {
    require(
        term.isEmpty() || new PublicData(signature.program()).hasType(term.get(), type),
        index,
        "needs a " + what + " of type " + Printer.plain(type));
  }

  private void checkOwner(int owner, int index, int parties) {
    require(
        owner >= 0 && owner < parties,
        index,
        "is owned by party " + owner + ", but the parties are 0 to " + (parties - 1));
  }

  private Optional<Term> viewType(int index) {
    return signature.shapes().get(index).viewType(signature.program());
  }

  private void require(boolean condition, int index, String problem) {
    if (!condition) {
      throw new InputException(signature.argument(index) + " " + problem);
    }
  }
}
