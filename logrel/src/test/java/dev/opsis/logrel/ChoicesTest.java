package dev.opsis.logrel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChoicesTest {

  /** A length, and then that many digits. */
  private static List<Integer> digits(Choices choices, int base) {
    return IntStream.range(0, choices.below(choices.size() + 1))
        .mapToObj(i -> choices.below(base))
        .toList();
  }

  @Test
  void enumerationReachesEachCaseOnce() {
    List<List<Integer>> seen = new ArrayList<>();
    for (Optional<Choices> next = Optional.of(Choices.first(3));
        next.isPresent();
        next = next.get().next()) {
      seen.add(digits(next.get(), 2));
    }
    assertThat(seen).hasSize(1 + 2 + 4 + 8).doesNotHaveDuplicates();
  }

  @Test
  void aReplayDrawsTheSameValue() {
    Choices random = Choices.random(7, 20);
    List<Integer> drawn = digits(random, 1000);
    assertThat(drawn).isNotEmpty().isEqualTo(digits(Choices.replay(random.made(), 20), 1000));
  }

  @Test
  void shrinkingDropsWhatDoesNotMatterAndLowersTheRest() {
    Function<List<Long>, Optional<List<Long>>> hasLargeTwins =
        script -> {
          Choices choices = Choices.replay(script, 10);
          List<Integer> list = digits(choices, 1000);
          return list.stream().anyMatch(n -> n >= 100 && Collections.frequency(list, n) > 1)
              ? Optional.of(choices.made())
              : Optional.empty();
        };
    assertThat(
            Shrinker.shrink(List.of(6L, 5L, 731L, 999L, 12L, 731L, 40L), hasLargeTwins, () -> true))
        .containsExactly(2L, 100L, 100L);
  }
}
