package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which views the checker holds to be equal. Each that it rejects differs on some input. */
class TypeEqualityTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      uint ; a + 1 - 1                      ; a                 ; true
      uint ; a - 1 + 1                      ; a                 ; false
      uint ; a - 1 - 1                      ; a - 2             ; true
      uint ; a + b - b                      ; a                 ; true
      uint ; a - b + b                      ; a                 ; false
      uint ; a + (b - a)                    ; b                 ; false
      uint ; (a + 1) * b                    ; b + b * a         ; true
      uint ; (2 * a + 1) / 2                ; a                 ; true
      uint ; a / 2 * 2                      ; a                 ; false
      uint ; (a + 1) / 2                    ; a / 2             ; false
      uint ; a / 0                          ; 0                 ; true
      uint ; a / a                          ; 1                 ; false
      uint ; if a + 1 = 0 then b else a     ; a                 ; true
      uint ; if 1 <= a + 1 then a else b    ; a                 ; true
      uint ; if a <= b then a else b        ; if b <= a then a else b ; false
      uint ; if a + 1 = b + 1 then 1 else 0 ; if b = a then 1 else 0  ; true
      uint ; if (a, 0) = (a, 1) then a else b ; b               ; true
      uint ; sum 3                          ; 6                 ; true
      uint ; sum (a + b)                    ; sum (b + a)       ; true
      uint ; sum (a + 1)                    ; sum a + a + 1     ; true
      uint ; sum a                          ; sum b             ; false
      int  ; a - 1 + 1                      ; a                 ; true
      int  ; a + 2147483647 + 2147483647    ; a - 2             ; true
      int  ; a * 65536 * 65536              ; 0                 ; true
      int  ; 2 * a / 2                      ; a                 ; false
      int  ; if a + 1 = 0 then b else a     ; a                 ; false
      int  ; if a <= a + 1 then a else b    ; a                 ; false
      int  ; if a + 1 <= b + 1 then 1 else 0 ; if a <= b then 1 else 0 ; false
      int  ; if a + 1 = a then b else a     ; a                 ; true
      int  ; (-7) / 2                       ; (-3)              ; true
      """)
  void views(String type, String left, String right, boolean equal) {
    Source source =
        Source.of(
            "a.tp",
            """
        data blank = Blank
        obliv ~t (v : N * unit) = match v with (n, _) => if opaque n then unit else ~int end
        fn opaque : N -> bool = \\n => if n = 0 then true else not (opaque (n / 2 - 1))
        fn ~t#s : (v : N * unit) -> blank -> ~t v = \\_ _ => ~~
        fn ~t#r : (v : N * unit) -> ~t v -> blank = \\_ _ => Blank
        fn sum : N -> N = \\n => if n = 0 then 0 else n + sum (n - 1)
        fn ~f : (a : N) -> (b : N) -> ~t (LEFT, ()) -> ~t (RIGHT, ()) = \\_ _ x => x
        """
                .replace("N", type)
                .replace("LEFT", left)
                .replace("RIGHT", right));
    if (equal) {
      assertThat(Elaboration.of(source).warnings()).isEmpty();
    } else {
      assertThatThrownBy(() -> Elaboration.of(source))
          .hasMessageContaining("a.tp:7:")
          .hasMessageContaining("type mismatch");
    }
  }
}
