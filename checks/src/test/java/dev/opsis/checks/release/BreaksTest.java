package dev.opsis.checks.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The gate sees each kind of break, and lets compatible changes through. */
class BreaksTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }           | class A { void f() {} }                        | void f(): is gone
          class A { public void f() {} }           | class A { protected void f() {} }              | is now protected
          class A { protected void f() {} }        | class A {}                                     | void f(): is gone
          class A { public void f() {} }           | class A { public final void f() {} }           | f(): is now closed
          class A { public void f() {} }           | class A { public static void f() {} }          | void f(): is gone
          class A { public void f() {} }           | class A { public void f() throws Exception {} } | void f(): is gone
          class A { public void f(int... x) {} }   | class A { public void f(int[] x) {} }          | f(int...): is gone
          class A { public Class<Long> x; }        | class A { public Class<Byte> x; }              | x: is gone
          class A { public int x; }                | class A { public final int x = 0; }            | x: is now final
          class A {}                               | final class A {}                               | A: is now closed
          class A {}                               | abstract class A {}                            | A: is now abstract
          class A {}                               | interface A {}                                 | A: is gone
          class A implements Cloneable {}          | class A {}                                     | is Cloneable: is gone
          record A(int x) {}                       | record A(int x, int y) {}                      | new(int): is gone
          enum A { X, Y }                          | enum A { X }                                   | Y: is gone
          interface A {}                           | interface A { void f(); }                      | is new and required
          interface A {}                           | interface A extends Runnable {}                | is new and required
          interface A { default void f() {} }      | interface A { void f(); }                      | is now required
          abstract class A {}                      | abstract class A { abstract void f(); }        | A: is now closed
          interface A {}                           | sealed interface A { record B() implements A {} } | A: is now closed
          class A extends B {} class B { public void f() {} } | class A {}                          | void f(): is gone
          interface A { void f(); }                | interface A { default void f() {} default void g() {} } |
          final class A { public void f() {} }     | class A { public final void f() {} }           |
          class A { public void f() {} }           | class A extends B {} class B { public void f() {} } |
          sealed interface A {} enum B implements A {} | sealed interface A { int ordinal(); } enum B implements A {} |
          """)
  void aChangeToAClass(String before, String after, String expected) throws Exception {
    List<String> breaks = Surface.parse(compile(before).render()).breaksIn(compile(after));
    if (expected == null) {
      assertThat(breaks).isEmpty();
    } else {
      assertThat(breaks).anyMatch(found -> found.endsWith(expected));
    }
  }

  @Test
  void aFlagThatGoesOrBecomesRequired() {
    Surface before = command(OptionSpec.builder("-j", "--json"));
    assertThat(before.breaksIn(command(OptionSpec.builder("--json"))))
        .containsExactly("opsis: -j: is gone");
    assertThat(command(OptionSpec.builder("--json")).breaksIn(before)).isEmpty();
    assertThat(before.breaksIn(command(OptionSpec.builder("-j", "--json").required(true))))
        .contains("opsis: --json: is now required");
  }

  private static Surface command(OptionSpec.Builder option) {
    return Surfaces.commands(
        new CommandLine(CommandSpec.create().name("opsis").addOption(option.build())));
  }

  private Surface compile(String declaration) throws IOException, ClassNotFoundException {
    Path classes = Files.createTempDirectory(folder, "");
    String file = Files.writeString(classes.resolve("A.java"), "public " + declaration).toString();
    String[] arguments = {"-proc:none", "-cp", classes.toString(), file};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return JavaSurface.of(List.of(loader.loadClass("A")), name -> true);
    }
  }
}
