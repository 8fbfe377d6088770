package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.runtime.Backend;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folds as a user writes them, at a view of 1,000. One step after another they take 8,000. */
class FoldRoundsTest {
  @ParameterizedTest
  @CsvSource({
    "auction, 400",
    "left_auction, 400",
    "top_two, 400",
    "argmin, 200",
    "records, 200",
    "longest_run, 200",
    "reserved, 400",
    "first_over, 200",
    "closest, 200",
    "drawdown, 400"
  })
  void aFoldTakesFewRounds(String name, int rounds) {
    Random random = new Random(1);
    List<Integer> elements =
        random.ints(990).map(x -> x % 9 == 0 ? x : random.nextInt(7) - 2).boxed().toList();
    var program = CompiledFiles.compile(CompiledFiles.own("folds")).program();
    Result result =
        PrivateFunction.of(program, "~" + name)
            .call(Backend.GMW, JavaArgument.of(elements).at(1000));
    assertThat(result.value())
        .isEqualTo(PrivateFunction.of(program, name).call(Backend.INTERPRETER, elements).value());
    assertThat(result.stats().rounds()).isLessThan(rounds);
  }
}
