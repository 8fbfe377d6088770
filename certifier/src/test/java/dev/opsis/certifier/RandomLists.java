package dev.opsis.certifier;

import java.util.Map;
import java.util.SplittableRandom;

/** A lawful library of bounded lists in a random style, with places at which to plant a fault. */
record RandomLists(
    Cell cell, boolean statesValidity, boolean isSigned, Map<String, String> planted) {
  /** How a cell says that the list goes on. */
  enum Cell {
    EMPTY_LEFT(
        "unit ~+ ~int ~* ~l (k - 1)",
        "~inl ()",
        "~inr ~(%s, %s)",
        "~match c with ~inl _ => %s | ~inr ~(x, rest) => %s end"),
    EMPTY_RIGHT(
        "(~int ~* ~l (k - 1)) ~+ unit",
        "~inr ()",
        "~inl ~(%s, %s)",
        "~match c with ~inr _ => %s | ~inl ~(x, rest) => %s end"),
    FLAG(
        "~bool ~* ~int ~* ~l (k - 1)",
        "~(~bool#s true, ~~)",
        "~(~bool#s false, %s, %s)",
        "~match c with ~(done, x, rest) => ~if done then %s else %s end");

    final String type;
    final String empty;
    final String full;
    final String cases;

    Cell(String type, String empty, String full, String cases) {
      this.type = type;
      this.empty = empty;
      this.full = full;
      this.cases = cases;
    }
  }

  static RandomLists draw(SplittableRandom random, boolean maySign) {
    return new RandomLists(
        Cell.values()[random.nextInt(Cell.values().length)],
        random.nextBoolean(),
        maySign && random.nextInt(3) == 0,
        Map.of());
  }

  /** With {@code code} at a place, where {@code _E} stands for what was there. */
  RandomLists with(String place, String code) {
    return new RandomLists(cell, statesValidity, isSigned, Map.of(place, code));
  }

  String text() {
    String cons =
        "(%s : %s)"
            .formatted(
                cell.full.formatted(at("Cons", "x"), "rest"), cell.type.replace("(k - 1)", "k"));
    return String.join(
            "\n",
            "data list = Nil | Cons int list",
            "fn length : list -> NUM = \\xs => match xs with Nil => 0 | Cons _ t => 1 + length t end",
            "fn total : list -> int = \\xs => match xs with Nil => 0 | Cons x t => x + total t end",
            "fn ones : uint -> list = \\n => if n = 0 then Nil else Cons 1 (ones (n - 1))",
            "obliv ~l (k : NUM) = if k = 0 then unit else " + cell.type,
            "fn ~l#s : (k : NUM) -> list -> ~l k = \\k xs => if k = 0 then () else match xs with Nil => %s | Cons x t => %s end"
                .formatted(cell.empty, cell.full.formatted(at("s", "~int#s x"), "~l#s (k - 1) t")),
            "fn' ~l#r : (k : NUM) -> ~l k -> list = \\k => if k = 0 then \\_ => Nil else \\c => "
                + cell.cases.formatted("Nil", "Cons (~int#r x) (~l#r (k - 1) rest)"),
            "fn ~l#view : list -> NUM = \\xs => let k = length xs in " + at("view", "k"),
            statesValidity ? "fn ~l#valid : list -> NUM -> bool = \\xs k => length xs <= k" : "",
            "fn ~l#Cons : ~int * #~l -> #~l = \\(x, #(k, rest)) => #(k + 1, %s)"
                .formatted(isSigned ? "(" + cons + " :: ~l (k + 1))" : cons),
            "fn ~l#match : #~l -> (unit -> 'a) -> (~int * #~l -> 'a) -> 'a = \\#(k, v) nil cons => (if k = 0 then \\_ => nil () else \\c => %s : ~l k -> 'a) v"
                .formatted(
                    cell.cases.formatted(
                        "nil ()", "cons (%s, #(k - 1, rest))".formatted(at("match", "x")))),
            "fn ~l#join : NUM -> NUM -> NUM = \\a b => if a <= b then b else a",
            "fn ~l#reshape : (j : NUM) -> (k : NUM) -> ~l j -> ~l k = \\j k => if k = 0 then \\_ => () else if j = 0 then \\_ => %s else \\c => %s"
                .formatted(
                    cell.empty,
                    cell.cases.formatted(
                        cell.empty,
                        cell.full.formatted(
                            at("reshape", "x"), "~l#reshape (j - 1) (k - 1) rest"))),
            "")
        .replace("NUM", isSigned ? "int" : "uint");
  }

  private String at(String place, String right) {
    return "(" + planted.getOrDefault(place, "_E").replace("_E", right) + ")";
  }
}
