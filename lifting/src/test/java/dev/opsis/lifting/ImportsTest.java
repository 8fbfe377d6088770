package dev.opsis.lifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs of several files. */
class ImportsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Compilation compile(String text) throws IOException {
    return Compilation.of(Source.read(write("main.tp", text)));
  }

  private String error(String text) {
    return Assertions.assertThrows(DiagnosticException.class, () -> compile(text))
        .getMessage()
        .replace(folder + "/", "");
  }

  @Test
  void aFileThatIsReachedInManyWaysIsReadOnce() throws IOException {
    write("base.tp", "fn one : int = 1");
    write("parts/a.tp", "import \"../base.tp\"  fn a : int = one + 1");
    Files.createSymbolicLink(folder.resolve("link.tp"), folder.resolve("parts/a.tp"));
    Compilation program =
        compile(
            "import \"link.tp\" import \"parts/a.tp\" fn b : int = a + one import \"./base.tp\"");
    assertThat(ExamplePrograms.eval(program, "b")).isEqualTo("3");
    assertThat(SourceFiles.of(program.elaboration().source()).imports()).hasSize(2);
  }

  @Test
  void aCycleIsAnErrorAtTheImportThatClosesIt() throws IOException {
    write("a.tp", "\nimport \"main.tp\" as again");
    assertThat(error("import \"a.tp\""))
        .startsWith("a.tp:2:8: error: this import closes a cycle")
        .contains("main.tp imports a.tp imports main.tp");
  }

  @Test
  void aClashShowsBothDefinitions() throws IOException {
    write("a.tp", "data a = Same");
    write("b.tp", "data b = Other | Same");
    assertThat(error("import \"a.tp\"\nimport \"b.tp\""))
        .containsSubsequence("main.tp:2:1: error", "`Same`", "a.tp:1:10", "b.tp:1:18");
    assertThat(error("import \"a.tp\"\ndata a = Mine"))
        .containsSubsequence("main.tp:2:6: error", "defined twice", "a.tp:1:6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    import "none.tp"                               ; there is no file none.tp
    import "notes.txt"                             ; does not end in .tp
    import "std/../Source.class"                   ; no library of that name
    import lists                                   ; an import is written
    import "std/list" like a                       ; expected `as`
    import "std/list" as _a                        ; cannot start a constructor
    import "std/list" as a (thing = int)           ; it has item, before
    import "std/list" as a (item = int, item = int) ; is given twice
    import "std/list" as a (before = int)          ; takes the name of a function
    import "std/list" as a (before = not)          ; main.tp:1:34: error: type mismatch
    import "std/list" as a (item = a_item)         ; depends on itself
    import "std/list" as a (item = ~int)           ; main.tp:1:1: in the copy that this import makes
    import "std/list" as a import "std/trees" as a ; has an import as `a` already
    data t = C uint  obliv ~t = %derive depth t    ; always public
    obliv ~t = %derive depth int                   ; this is not a data type
    data t = A | B t  data u = C | D t u  obliv ~u = %derive length u ; the recursive type t
    """)
  void aFaultIsNamed(String text, String message) {
    assertThat(error(text)).contains(message);
  }

  @Test
  void eachErrorIsInItsOwnFile() throws IOException {
    write("syntax.tp", "\nfn a : int = (");
    assertThat(error("import \"syntax.tp\"")).startsWith("syntax.tp:2:");
    write("types.tp", "\n\nfn a : int = true");
    assertThat(error("fn b : bool = 1 import \"types.tp\""))
        .containsSubsequence("types.tp:3:14: error", "main.tp:1:15: error");
    write("plain.tp", "\nfn size : int -> uint = \\x => if x = 0 then 1 else 2");
    assertThat(error("import \"plain.tp\"\n\nfn ~size : ~int -> uint = %lift size"))
        .containsSubsequence("main.tp:3:27: error: cannot lift", "plain.tp:2:31");
  }

  @Test
  void aSourceThatIsNoFileImportsOnlyWhatShips() {
    assertThat(
            ExamplePrograms.eval(
                ExamplePrograms.compile("import \"std/lists\""), "sum (Cons 2 Nil)"))
        .isEqualTo("2");
    assertThatThrownBy(() -> ExamplePrograms.compile("import \"pom.tp\""))
        .hasMessageContaining("not read from a file");
  }

  @Test
  void anInstanceMayHoldInstances() throws IOException {
    write(
        "pairs.tp",
        """
     data key = %param int
     fn order : key -> key -> bool = %param \\a b => a <= b
     import "std/list" as keys (item = key, before = order)
     fn two : key -> key -> keys_list = \\a b => keys_sort (KeysCons a (KeysCons b KeysNil))
     """);
    Compilation program =
        compile(
            """
     import "pairs.tp" as up
     import "pairs.tp" as flags (key = bool, order = implies)
     fn implies : bool -> bool -> bool = \\a b => not a || b
     """);
    assertThat(ExamplePrograms.eval(program, "(up_two 2 1, flags_two true false)"))
        .isEqualTo("([1, 2], [false, true])");
    assertThat(ExamplePrograms.eval(program, "up_keys_count UpKeysNil")).isEqualTo("0");
  }

  @Test
  void aPrefixLetsNoLocalHideAGlobal() throws IOException {
    write(
        "a.tp",
        "fn one : int = 1  fn f : int -> int -> int = \\m_one m_m_one => one + m_one * m_m_one");
    assertThat(ExamplePrograms.eval(compile("import \"a.tp\" as m"), "m_f 10 3")).isEqualTo("31");
  }

  @Test
  void liftsAtOnePlaceInTwoFilesStayApart() throws IOException {
    write("f.tp", "fn f : int -> int = \\x => x + 1");
    write(
        "a.tp", "import \"f.tp\" fn a : int -> ~int = \\x => (%lift f : ~int -> ~int) (~int#s x)");
    write("b.tp", "import \"f.tp\" fn b : int -> ~int = \\x => (%lift f :  int -> ~int) x");
    Compilation program = compile("import \"a.tp\" import \"b.tp\" fn ~f : ~int -> ~int = %lift f");
    assertThat(ExamplePrograms.eval(program, "~int#r (a 1 ~* b 2)")).isEqualTo("6");
    assertThat(ExamplePrograms.eval(compile(program.liftedSource()), "~int#r (~f (a 1))"))
        .isEqualTo("3");
  }

  @Test
  void theLiftedSourceKeepsItsImportsAndCompiles() {
    String lifted =
        Compilation.of(ExamplePrograms.read("conformance/language/instances.tp")).liftedSource();
    assertThat(lifted).contains("import \"std/list\" as down").doesNotContain("%lift");
    assertThat(
            ExamplePrograms.eval(
                ExamplePrograms.compile(lifted),
                "~int#r (~lowest #(1, ~staff_exactly#s 1 (StaffCons (Employee 7 1) StaffNil)))"))
        .isEqualTo("7");
  }

  @Test
  void copiesThatDoubleAtEachLevelReachALimit() throws IOException {
    write("0.tp", "fn f : int = 1");
    for (int i = 1; i <= 30; i++) {
      write(i + ".tp", "import \"%d.tp\" as a import \"%d.tp\" as b".formatted(i - 1, i - 1));
    }
    assertThat(error("import \"30.tp\"")).contains("over the limit of 1,000 copies");
  }
}
