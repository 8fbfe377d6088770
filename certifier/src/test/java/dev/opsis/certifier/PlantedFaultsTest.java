package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.Source;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Faults of the kinds that slip past a naive certifier, in random libraries and at random sizes.
 */
class PlantedFaultsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 2);

  /** A library, and a test that it would pass if it were right. */
  private record Planted(String text, String witness) {}

  enum Fault {
    BEHIND_A_LARGE_TYPE,
    ON_ALL_BUT_A_FEW_INPUTS,
    IN_WHAT_A_CALLBACK_GETS,
    PAST_A_NAMED_SIZE,
    IN_WHAT_A_REVEAL_OPENS
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void isNeverCertified(Fault fault) {
    SplittableRandom random =
        new SplittableRandom(Long.getLong("seed", 1) + fault.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      RandomLists lists = RandomLists.draw(random, false);
      Planted planted =
          switch (fault) {
            case BEHIND_A_LARGE_TYPE -> stub(lists, random);
            case ON_ALL_BUT_A_FEW_INPUTS ->
                round % 2 == 0 ? longLoop(lists, random) : endless(lists, random);
            case IN_WHAT_A_CALLBACK_GETS ->
                round % 2 == 0 ? prefix(lists, random) : swap(lists, random);
            case PAST_A_NAMED_SIZE -> threshold(lists, random);
            case IN_WHAT_A_REVEAL_OPENS -> gaps(lists, random);
          };
      assertThat(
              Libraries.holds(
                  planted.text(),
                  planted.witness(),
                  fault == Fault.ON_ALL_BUT_A_FEW_INPUTS ? 2_000_000 : Long.MAX_VALUE))
          .as(planted.witness())
          .isFalse();
      Report report =
          Certifier.certify(
              Source.of("a.tp", planted.text()), Libraries.QUICK.withSeed(random.nextInt()));
      assertThat(report.verdict())
          .as(planted.text() + TextReport.render(report))
          .isNotEqualTo(Verdict.CERTIFIED);
    }
  }

  @ParameterizedTest
  @EnumSource(RandomLists.Cell.class)
  void withoutAFaultTheLibraryIsCertified(RandomLists.Cell cell) {
    String text = new RandomLists(cell, cell != RandomLists.Cell.FLAG, false, Map.of()).text();
    assertThat(Certifier.certify(Source.of("a.tp", text), Libraries.QUICK).verdict())
        .isEqualTo(Verdict.CERTIFIED);
  }

  private static Planted stub(RandomLists lists, SplittableRandom random) {
    return new Planted(
        lists.text()
            + """
            obliv ~big (f : uint) = ~l (f * SIZE)
            fn ~big#s : (f : uint) -> list -> ~big f = \\f xs => ~l#s (f * SIZE) xs
            fn' ~big#r : (f : uint) -> ~big f -> list = \\f v => ~l#r (f * SIZE) v
            fn total#lift#stub : #~big -> ~int = \\_ => ~int#s 0
            """
                .replace("SIZE", Integer.toString(random.nextInt(1_500, 4_000))),
        "let v = ~big#s 1 (ones 1) in ~int#r (total#lift#stub #(1, v)) = total (~big#r 1 v)");
  }

  private static Planted longLoop(RandomLists lists, SplittableRandom random) {
    return new Planted(
        lists.text()
            + """
            fn spin : uint -> int -> int = \\n x => if n = 0 then x else spin (n - 1) (x + 1)
            fn ~spin : uint -> ~int -> ~int = \\n x => if n = 0 then x else ~spin (n - 1) (x ~+ ~int#s 1)
            fn slow : int -> int = \\x => spin SIZE x
            fn slow#lift#square : ~int -> ~int = \\x => ~spin SIZE (x ~* x)
            """
                .replace("SIZE", Integer.toString(random.nextInt(4_200, 20_000))),
        "~int#r (slow#lift#square (~int#s 2)) = slow 2");
  }

  private static Planted endless(RandomLists lists, SplittableRandom random) {
    int longest = random.nextInt(3);
    return new Planted(
        lists.text()
            + """
            fn ~total : #~l -> ~int = %%lift total
            fn stay : uint -> ~int = \\n => stay n
            fn sum : list -> int = total
            fn sum#lift#short : #~l -> ~int = \\#(k, v) => if k <= %s then ~total #(k, v) else stay k
            """
                .formatted(longest),
        "~int#r (sum#lift#short #(%s, ~l#s %<s Nil)) = 0".formatted(longest + 1));
  }

  private static Planted prefix(RandomLists lists, SplittableRandom random) {
    int seen = random.nextInt(2, 40);
    return new Planted(
        lists.text()
            + """
            fn on : (list -> int) -> list -> int = \\f xs => f xs
            fn on#lift#prefix : (#~l -> ~int) -> #~l -> ~int = \\f #(k, v) => f #(SIZE, ~l#reshape k SIZE v)
            fn ~total : #~l -> ~int = %lift total
            """
                .replace("SIZE", Integer.toString(seen)),
        "~int#r (on#lift#prefix ~total #(%s, ~l#s %<s (ones %<s))) = on total (ones %<s)"
            .formatted(seen + 1));
  }

  private static Planted swap(RandomLists lists, SplittableRandom random) {
    int late = random.nextInt(1, 30);
    return new Planted(
        lists.text()
            + """
            fn run : (int -> int -> int) -> uint -> int -> int -> int = \\f n x y =>
              if n = 0 then y else f x (run f (n - 1) x y)
            fn run#lift#swapped : (~int -> ~int -> ~int) -> uint -> ~int -> ~int -> ~int = \\f n x y =>
              if n = 0 then y
              else let rest = run#lift#swapped f (n - 1) x y in if n = %s then f rest x else f x rest
            """
                .formatted(late),
        "~int#r (run#lift#swapped (\\a b => a ~+ b ~+ b) %s (~int#s 1) (~int#s 2)) = run (\\a b => a + b + b) %<s 1 2"
            .formatted(late));
  }

  private static Planted threshold(RandomLists lists, SplittableRandom random) {
    int size = (int) Math.pow(2, random.nextDouble(3.5, 12));
    // Written by hand, so that no induction helps, and the fault needs a full list.
    return new Planted(
        lists.text()
            + """
            fn add : (k : uint) -> uint -> ~l k -> ~int = \\k i => if k = 0 then \\_ => ~int#s 0 else \\c => %s
            fn total#lift#capped : #~l -> ~int = \\#(k, v) => add k 0 v
            """
                .formatted(
                    lists
                        .cell()
                        .cases
                        .formatted(
                            "~int#s 0",
                            "(if i = %s then ~int#s 0 else x) ~+ add (k - 1) (i + 1) rest"
                                .formatted(size))),
        "~int#r (total#lift#capped #(%s, ~l#s %<s (ones %<s))) = total (ones %<s)"
            .formatted(size + 1));
  }

  /** The witness says that equal results come from equal flags, which are what the reveal opens. */
  private static Planted gaps(RandomLists lists, SplittableRandom random) {
    int from = random.nextInt(2, 60);
    return new Planted(
        lists.text()
            + """
            obliv ~slots (k : uint) = if k = 0 then unit else ~bool ~* ~int ~* ~slots (k - 1)
            fn ~slots#s : (k : uint) -> list -> ~slots k = \\k xs =>
              if k = 0 then ()
              else match xs with
                   | Nil => ~(~bool#s false, ~~, ~slots#s (k - 1) Nil)
                   | Cons x t => ~(~bool#s true, ~int#s x, ~slots#s (k - 1) t)
                   end
            fn' ~slots#r : (k : uint) -> ~slots k -> list = \\k =>
              if k = 0 then \\_ => Nil
              else \\~(used, x, t) =>
                let rest = ~slots#r (k - 1) t in ~if used then Cons (~int#r x) rest else if %s <= k then rest else Nil
            """
                .formatted(from),
        "let gap : ~slots %s = ~(~bool#s false, ~~, ~slots#s %s (ones 1)) in not (~slots#r %1$s gap = ~slots#r %1$s (~slots#s %1$s (ones 1)))"
            .formatted(from, from - 1));
  }
}
