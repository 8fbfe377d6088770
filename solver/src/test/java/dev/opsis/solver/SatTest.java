package dev.opsis.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class SatTest {
  @Test
  void findsAModel() {
    Sat sat = new Sat();
    int a = sat.variable();
    int b = sat.variable();
    sat.add(a, b);
    sat.add(-a);
    IntPredicate holds = ((Sat.Satisfiable) sat.solve(10)).holds();
    assertThat(List.of(holds.test(a), holds.test(-a), holds.test(b)))
        .containsExactly(false, true, true);
  }

  @Test
  void theEmptyClauseIsFalse() {
    Sat sat = new Sat();
    sat.add();
    assertThat(sat.solve(10)).isEqualTo(new Sat.Unsatisfiable());
  }

  @Test
  void givesUpAtItsBudgetAndDecidesWithALargerOne() {
    Sat pigeons = new Sat();
    int[][] sits = new int[7][6];
    for (int p = 0; p < sits.length; p++) {
      Arrays.setAll(sits[p], hole -> pigeons.variable());
      pigeons.add(sits[p]);
      for (int q = 0; q < p; q++) {
        for (int hole = 0; hole < 6; hole++) {
          pigeons.add(-sits[p][hole], -sits[q][hole]);
        }
      }
    }
    assertThat(pigeons.solve(5)).isEqualTo(new Sat.Unknown());
    assertThat(pigeons.solve(1_000_000)).isEqualTo(new Sat.Unsatisfiable());
  }
}
