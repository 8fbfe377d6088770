package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Stats;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gates and the depth of common recursions, which are exact counts. */
class CostTest {
  private static final int VIEW = 100;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if y <= x then Cons y xs else Cons x (f rest y)",
        "if x <= y then Cons x (f rest y) else Cons y xs",
        "if x = y then rest else Cons x (f rest y)",
        "if x = y then Cons 0 rest else Cons x (f rest y)"
      })
  void editingAListAtASecretPlaceIsLinear(String step) throws IOException {
    Stats small = cost(step, VIEW);
    Stats large = cost(step, 8 * VIEW);
    assertThat(large.gates()).isLessThan(9 * small.gates());
    assertThat(large.depth()).isLessThan(40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if x <= y then Cons x (f rest y) else f rest y",
        "if x <= y then f rest y else xs"
      })
  void theTestOnACellAndItsMatchShareARound(String step) throws IOException {
    assertThat(cost(step, VIEW).depth()).isLessThan(VIEW + 12);
  }

  private static Stats cost(String step, int view) throws IOException {
    String source =
        Files.readString(CompiledFiles.own("edges"))
            + """
            fn f : list -> int -> list = \\xs y =>
              match xs with | Nil => Nil | Cons x rest => %s end
            fn ~f : #~list -> ~int -> #~list = %%lift f
            """
                .formatted(step);
    return PrivateFunction.of(Compilation.of(Source.of("cost.tp", source)).program(), "~f")
        .call(Backend.PLAIN, JavaArgument.of(List.of(1, 2, 3)).at(view), 2)
        .stats();
  }
}
