package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** A law that the interpreter shows to be broken at some view is never proved for every view. */
class InductionPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 25);
  private static final List<String> PLACES = List.of("s", "Cons", "match", "reshape", "view");

  /** A condition on the views k and j, and views at which it holds. */
  private record Condition(String text, int k, int j) {}

  private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));

  @Test
  void aFaultBehindAConditionOnTheViews() {
    plant(
        (place, condition) ->
            "if %s then %s else _E"
                .formatted(condition, place.equals("view") ? "k - 1" : "_E ~+ ~int#s 1"),
        "");
  }

  /** The equation of each is inconsistent, or says that it is what it should be. */
  @Test
  void aFunctionThatDoesNotEnd() {
    String functions =
        """
        fn more : ~int -> ~int = \\x => more x ~+ ~int#s 1
        fn both : ~int -> ~int = \\x => ~if ~bool#s true then x else both x
        fn idle : NUM -> NUM = \\k => let _ = idle k in k
        fn away : NUM -> NUM = \\k => if k = 0 then 0 else away (k - 1 + 1) - 1 + 1
        """;
    plant(
        (place, condition) ->
            "if %s then %s (_E) else _E"
                .formatted(
                    condition,
                    (place.equals("view") ? List.of("idle", "away") : List.of("more", "both"))
                        .get(random.nextInt(2))),
        functions);
  }

  /** Were padding a function of the arguments, the two uses would cancel. */
  @Test
  void twoUsesOfPadding() {
    String functions =
        """
        fn noise : NUM -> ~int = \\k => if k = 0 then ~~ else noise (k - 1)
        fn any : ~int = ~~
        fn twice : (unit -> ~int) -> ~int = \\f => f () ~- f ()
        fn wrong : unit ~+ ~int -> ~int = \\s => ~prr s ~- ~prr s
        """;
    List<String> uses =
        List.of(
            "noise k ~- noise k",
            "any ~- any",
            "twice (\\_ => ~~)",
            "(~~ : ~int) ~- ~~",
            "wrong (~inl ())");
    plant(
        (place, condition) ->
            place.equals("view")
                ? "if %s then k - 1 else k".formatted(condition)
                : "if %s then _E ~+ (%s) else _E"
                    .formatted(condition, uses.get(random.nextInt(uses.size()))),
        functions);
  }

  @Test
  void withoutAFaultEveryAxiomIsProved() {
    for (int round = 0; round < ROUNDS / 2; round++) {
      RandomLists lists = RandomLists.draw(random, true);
      String place = PLACES.get(random.nextInt(PLACES.size()));
      Condition condition = condition(place);
      String text = lists.with(place, "if " + condition.text() + " then _E else _E").text();
      assertThat(Libraries.unsettled(text)).as(text).isEmpty();
      assertThat(Libraries.holds(text, witness(place, condition), 600_000)).as(text).isTrue();
    }
  }

  private void plant(BinaryOperator<String> fault, String functions) {
    for (int round = 0; round < ROUNDS; round++) {
      RandomLists lists = RandomLists.draw(random, true);
      String place = PLACES.get(round % PLACES.size());
      Condition condition = condition(place);
      String text =
          lists.with(place, fault.apply(place, condition.text())).text()
              + functions.replace("NUM", lists.isSigned() ? "int" : "uint");
      assertThat(Libraries.holds(text, witness(place, condition), 600_000)).as(text).isFalse();
      assertThat(Libraries.leavesOpen(text, broken(place, lists))).as(text).isTrue();
    }
  }

  private Condition condition(String place) {
    int k = random.nextInt(2, 200);
    int j = place.equals("reshape") ? random.nextInt(1, 200) : k;
    int a = random.nextInt(2, 9);
    int b = random.nextInt(1, 9);
    String text =
        switch (random.nextInt(3)) {
          case 0 -> k + " <= k";
          case 1 -> "%s <= k && k - k / %s * %<s = %s".formatted(k, a, k % a);
          default ->
              "%s * k + %s * %s = %s"
                  .formatted(a, b, place.equals("reshape") ? "j" : "k", a * k + b * j);
        };
    return new Condition(text, k, j);
  }

  private static String broken(String place, RandomLists lists) {
    return switch (place) {
      case "s" -> lists.statesValidity() ? "A-O1" : "A-O2";
      case "Cons" -> "A-I1";
      case "match" -> "A-E1";
      case "reshape" -> "A-R4";
      default -> "A-O3";
    };
  }

  private static String witness(String place, Condition at) {
    String text =
        switch (place) {
          case "s" -> "~l#r K (~l#s K (ones 1)) = ones 1";
          case "Cons" ->
              "match ~l#Cons (~int#s 1, #(K, ~l#s K Nil)) with #(n, v) => ~l#r n v = ones 1 end";
          case "match" ->
              "~int#r (%match #~l ~int #(K, ~l#s K (ones 1)) (\\_ => ~int#s 0) (\\(x, _) => x)) = 1";
          case "reshape" -> "~l#r K (~l#reshape J K (~l#s J (ones 1))) = ones 1";
          default -> "K <= ~l#view (ones K)";
        };
    return text.replace("K", Integer.toString(at.k())).replace("J", Integer.toString(at.j()));
  }
}
