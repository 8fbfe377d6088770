package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** Random lifted functions, at views long enough for every optimisation to apply. */
class RandomProgramsTest {
  private static final int FUNCTIONS = 110;
  private static final int VIEW = 70;

  @Test
  void agreeWithTheirSources() throws IOException {
    Random random = new Random(1);
    StringBuilder source = new StringBuilder(Files.readString(CompiledFiles.own("edges")));
    for (int i = 0; i < FUNCTIONS; i++) {
      source.append(new RandomFolds(random).function("f" + i));
    }
    Compilation compilation = Compilation.of(Source.of("random.tp", source.toString()));
    Differential differential = new Differential(compilation);
    Watched watched = new Watched();
    for (int i = 0; i < FUNCTIONS; i++) {
      PrivateFunction function = PrivateFunction.of(compilation.program(), "~f" + i);
      Pipeline other = Differential.pipelines().get(1 + i % 5);
      for (int length : List.of(VIEW, random.nextInt(VIEW), random.nextInt(8))) {
        int[] elements = random.ints(length, -10, 11).toArray();
        List<Argument> arguments =
            function.arguments(JavaArgument.of(elements).at(VIEW), random.nextInt(30) - 5);
        Differential.Expectation trial = differential.trial("~f" + i, arguments);
        differential.check(
            trial, watched, length == VIEW ? Differential.CIRCUITS : List.of(Backend.PLAIN));
        differential.check(trial, other, List.of(Backend.PLAIN));
      }
    }
    assertThat(watched.rebalanced.get())
        .as("circuits that were rebalanced")
        .isGreaterThan(FUNCTIONS);
  }

  private static final class Watched extends Pipeline {
    final AtomicInteger rebalanced = new AtomicInteger();

    @Override
    public int[] rebalance(Circuit circuit, int[] wires, IntPredicate evaluated) {
      int[] result = super.rebalance(circuit, wires, evaluated);
      rebalanced.addAndGet(Arrays.equals(result, wires) ? 0 : 1);
      return result;
    }
  }
}
