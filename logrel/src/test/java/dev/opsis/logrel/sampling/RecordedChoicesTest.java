package dev.opsis.logrel.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.logrel.Choices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordedChoicesTest {

  /** A length, and then that many digits. */
  private static List<Integer> digits(RecordedChoices choices, int base) {
    return IntStream.range(0, choices.below(choices.size() + 1))
        .mapToObj(i -> choices.below(base))
        .toList();
  }

  @Test
  void enumerationReachesEachCaseOnce() {
    List<List<Integer>> seen = new ArrayList<>();
    for (Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(3));
        next.isPresent();
        next = next.get().next()) {
      seen.add(digits(next.get(), 2));
    }
    assertThat(seen).hasSize(1 + 2 + 4 + 8).doesNotHaveDuplicates();
  }

  @Test
  void aReplayDrawsTheSameValue() {
    RecordedChoices random = RecordedChoices.random(7, 20);
    List<Integer> drawn = digits(random, 1000);
    assertThat(drawn)
        .isNotEmpty()
        .isEqualTo(digits(RecordedChoices.replay(random.made(), 20), 1000));
  }

  @Test
  void shrinkingDropsWhatDoesNotMatterAndLowersTheRest() {
    Function<Draws, Optional<Draws>> hasLargeTwins =
        script -> {
          RecordedChoices choices = RecordedChoices.replay(script, 10);
          List<Integer> list = digits(choices, 1000);
          return list.stream().anyMatch(n -> n >= 100 && Collections.frequency(list, n) > 1)
              ? Optional.of(choices.made())
              : Optional.empty();
        };
    assertThat(
            Shrinker.shrink(
                    new Draws(List.of(6L, 5L, 731L, 999L, 12L, 731L, 40L), List.of()),
                    hasLargeTwins,
                    () -> true)
                .picks())
        .containsExactly(2L, 100L, 100L);
  }

  /** A sum of numbers below 1,000, as a tree in which each operand is a part. */
  private static String sum(Choices choices, int depth) {
    return choices.nested(
        () ->
            depth == 0 || choices.below(4) == 0
                ? "" + choices.below(1000)
                : "(" + sum(choices, depth - 1) + " + " + sum(choices, depth - 1) + ")");
  }

  @Test
  void nestedPartsShrinkAsWholes() {
    Function<Draws, Optional<Draws>> addsToThreeDigits =
        script -> {
          RecordedChoices choices = RecordedChoices.replay(script, 0);
          return sum(choices, 5).matches(".*\\+ \\d{3}.*")
              ? Optional.of(choices.made())
              : Optional.empty();
        };
    RecordedChoices random = RecordedChoices.random(1, 0);
    assertThat(sum(random, 5)).hasSizeGreaterThan(30);
    Draws least = Shrinker.shrink(random.made(), addsToThreeDigits, () -> true);
    assertThat(sum(RecordedChoices.replay(least, 0), 5)).matches("\\(0 \\+ 1\\d\\d\\)");
  }

  @Test
  void aBatchHasItsSharedPartsInCommonAndNothingElse() {
    List<List<Long>> cases =
        Stream.of(1, 2)
            .map(seed -> RecordedChoices.inBatch(seed, 9))
            .map(choices -> List.of(choices.seed(), choices.shared(choices::seed), choices.seed()))
            .toList();
    assertThat(cases.get(0).get(1)).isEqualTo(cases.get(1).get(1));
    assertThat(cases.stream().flatMap(List::stream).distinct()).hasSize(5);
  }
}
