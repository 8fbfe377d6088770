package dev.opsis.staging.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A memo that samples and forgets must still stop calls from repeating without end. */
class CallMemoTest {
  private final CallMemo memo = new CallMemo(1, true);
  private long misses;

  /** Multiples of the sampling period are the cycles that a sample could keep missing. */
  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 33, 256, 1000})
  void aCycleOfCallsIsLearnedAfterCallsThatNeverRepeat(int period) {
    makeDistinctCalls(501);
    for (int round = 0; round < 4 * CallMemo.MISSES_PER_ENTRY; round++) {
      for (int i = 0; i < period; i++) {
        call(i, () -> {});
      }
    }
    assertThat(misses).isLessThan((long) CallMemo.MISSES_PER_ENTRY * period);
  }

  @Test
  void aRecursionThatDoublesStaysLinear() {
    makeDistinctCalls(100_003);
    doubling(24);
    assertThat(misses).isLessThan(100);
  }

  private void doubling(int level) {
    call(
        level,
        () -> {
          for (int i = 0; level > 0 && i < 2; i++) {
            doubling(level - 1);
          }
        });
  }

  private void makeDistinctCalls(int count) {
    for (int i = 0; i < count; i++) {
      call(1_000_000 + i, () -> {});
    }
    misses = 0;
  }

  private void call(int argument, Runnable body) {
    Value[] arguments = {Nat.of(argument)};
    int hash = Value.mix(0, arguments[0].hashCode());
    Value known = memo.get(hash, arguments);
    if (known == null) {
      misses++;
      body.run();
      if (memo.wantsNext()) {
        memo.add(hash, arguments, arguments[0]);
      }
    } else {
      assertThat(known).isEqualTo(arguments[0]);
    }
  }
}
