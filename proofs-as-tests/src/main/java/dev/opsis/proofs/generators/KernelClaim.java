package dev.opsis.proofs.generators;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kind;
import dev.opsis.typing.Mode;
import java.util.Locale;

/** A judgment to put to a kernel. */
public sealed interface KernelClaim {
  /** {@code ⊢ term : type} */
  record HasType(Term term, Mode mode, Term type) implements KernelClaim {
    @Override
    public String toString() {
      return "%s : %s, in %s code"
          .formatted(
              Printer.plain(term), Printer.plain(type), mode.name().toLowerCase(Locale.ROOT));
    }
  }

  /** {@code ⊢ type :: kind}, and no lower kind. */
  record HasKind(Term type, Kind kind) implements KernelClaim {
    @Override
    public String toString() {
      return Printer.plain(type) + " :: " + kind;
    }
  }

  /** A definition that mentions no global is well-typed, as a program of its own. */
  record IsProgram(Definition definition) implements KernelClaim {}
}
