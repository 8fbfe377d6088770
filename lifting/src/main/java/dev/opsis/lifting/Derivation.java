package dev.opsis.lifting;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.syntax.Span;
import dev.opsis.typing.derive.Deriver;
import dev.opsis.typing.derive.Underivable;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.List;

/** Writes an OADT for a data type, with every instance, as {@code opsis derive} does. */
public final class Derivation {
  private Derivation() {}

  /** What the derived OADT makes public. */
  public enum View {
    /** A maximum depth. The OADT is {@code ~T_depth}, and it has a join. */
    DEPTH,
    /**
     * The exact shape, and every {@code uint}. The OADT is {@code ~T_shape}. It coerces to {@code
     * ~T_depth}, which comes with it, unless the type holds a {@code uint}.
     */
    SHAPE
  }

  /**
   * Source to append to {@code source}: the OADT for {@code type} and those that it builds on,
   * except any that the source has from an earlier derivation.
   *
   * @throws DiagnosticException when the source is ill-typed, or the type cannot be made private
   * @throws IllegalArgumentException when there is no such type, or the source has its OADT already
   */
  public static String of(Source source, String type, View view) {
    ElaboratedFile file = ElaboratedFile.of(source);
    Program program = file.program();
    if (program.findData(type).isEmpty()) {
      List<String> types = program.dataTypes().stream().map(Definition::name).toList();
      throw new IllegalArgumentException(
          "%s has no data type %s; it has %s"
              .formatted(source.name(), type, types.isEmpty() ? "none" : String.join(", ", types)));
    }
    try {
      Deriver deriver = new Deriver(program);
      String text =
          DeepStack.call(() -> view == View.DEPTH ? deriver.depth(type) : deriver.shape(type));
      checkArgument(!text.isEmpty(), "%s has that OADT for %s already", source.name(), type);
      return "\n" + text.stripTrailing() + "\n";
    } catch (Underivable e) {
      Span place = file.typeSpan(e.type());
      throw new DiagnosticException(
          Diagnostic.error(place.source().line(place.line()), requireNonNull(e.getMessage()))
              .help(e.help()));
    }
  }
}
