package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.Processes.Running;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  @RegisterExtension final Processes processes = new Processes();
  @TempDir Path folder;

  private Ran shell(String script) throws Exception {
    return processes.shell(folder, script).await();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "POSIX", "xx_XX.UTF-8"})
  void namesOutsideAsciiWorkUnderAnyLocaleAndThroughALink(String locale) throws Exception {
    shell(
            """
            mkdir 'bü ro' && cd 'bü ro' && ln -s "$(command -v opsis)" one && ln -s one two
            echo 'data farbe = Grün fn größe : farbe -> farbe = \\x => x' > maß.tp
            LC_ALL=%s ./two eval maß.tp 'größe Grün'
            status=$?; cd .. && rm -r 'bü ro'; exit $status
            """
                .formatted(locale))
        .assertPrints("Grün");
  }

  @Test
  void theJarAloneCertifiesAndRuns() throws Exception {
    Files.copy(Ran.ROOT.resolve("cli/target/opsis.jar"), folder.resolve("copy.jar"));
    Files.copy(Path.of(Ran.lawful("corners")), folder.resolve("corners.tp"));
    shell("LC_ALL=C java -jar copy.jar run corners.tp größe 3").assertPrints("9");
    assertThat(shell("java -jar copy.jar certify corners.tp").out()).contains("certified");
  }

  /** Under a file, no cache folder can be made. */
  @ParameterizedTest
  @ValueSource(strings = {"$XDG_CACHE_HOME", "id.tp/cache"})
  void theScriptAndTheJarAloneRunWithTheirOptions(String cache) throws Exception {
    Files.writeString(folder.resolve("id.tp"), "fn id : int -> int = \\n => n");
    Ran ran =
        shell(
            "XDG_CACHE_HOME=%s OPSIS_JAVA_OPTS=-XX:+PrintCommandLineFlags opsis run id.tp id 7"
                .formatted(cache));
    assertThat(ran.out()).as(ran.err()).contains("-XX:MaxRAMPercentage=50").endsWith("\n7\n");
  }

  @Test
  void runningOutOfMemoryIsALimitAndNotACrash() throws Exception {
    Files.writeString(folder.resolve("loop.tp"), "fn up : int -> int = \\n => 1 + up (n + 1)");
    shell("OPSIS_JAVA_OPTS=-Xmx24m opsis eval loop.tp 'up 0' --fuel 1000000000")
        .assertFails(3, "out of memory");
  }

  @Test
  void aReaderThatLeavesEndsATraceQuietly() throws Exception {
    Files.writeString(folder.resolve("loop.tp"), "fn loop : int -> int = \\n => loop n");
    Ran ran = shell("opsis eval loop.tp 'loop 0' --trace | head -n 1");
    assertThat(ran.out()).contains("loop 0");
    assertThat(ran.err()).isEmpty();
  }

  @Test
  void aProgramIsCompiledOnceForEachChangeOfAnImport() throws Exception {
    Files.writeString(folder.resolve("main.tp"), "import \"f.tp\"");
    String export =
        "OPSIS_JAVA_OPTS=-Xlog:class+load:classes.log opsis export main.tp f _ >f.txt 2>/dev/null;"
            + " grep -c ' dev.opsis.lifting.Compilation ' classes.log; cksum <f.txt";
    Path imported = folder.resolve("f.tp");
    // The comment keeps an earlier run of this test out of it.
    Files.writeString(imported, "fn f : ~int -> ~int = \\n => n ~+ n // " + folder);
    String first = shell(export).out();
    assertThat(first).startsWith("1\n");
    assertThat(shell(export).out()).isEqualTo("0" + first.substring(1));
    Files.writeString(imported, "fn f : ~int -> ~int = \\n => n ~* n");
    assertThat(shell(export).out()).startsWith("1\n").isNotEqualTo(first);
  }

  @Test
  void aDamagedCacheIsMadeAgain() throws Exception {
    withoutRehearsal();
    String version = "XDG_CACHE_HOME=$PWD JAVA_HOME=$PWD opsis --version";
    List<String> damage =
        List.of(
            "true",
            "(cd opsis/* && echo -XX:Nonsense >brief && touch -t 202001010000 done)",
            "(cd opsis/* && printf -- -Xm >brief && touch done)",
            "(cd opsis/* && touch -t 202001010000 * && echo nonsense >basic)",
            "(cd opsis/* && echo nonsense >basic && touch -r done basic)",
            "(cd opsis/* && : >done)");
    for (int i = 0; i < damage.size(); i++) {
      shell(damage.get(i) + "; " + version).assertPrints("opsis " + ProductVersion.current());
      assertThat(Files.readAllLines(folder.resolve("rehearsals"))).hasSize(i + 1);
    }
  }

  /** Makes the folder a Java home that counts rehearsals and skips them, as each takes seconds. */
  private void withoutRehearsal() throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        case $* in
          *DumpLoadedClassList*) echo >> '%s/rehearsals'; exit 1 ;;
          *Rehearsal | *-Xshare:dump) exit 1 ;;
        esac
        exec '%s/bin/java' "$@"
        """
            .formatted(folder, System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
  }

  /** A checkout with a stand-in for Maven, which counts its calls and copies the real jar. */
  @Test
  void aCheckoutIsBuiltOnceForEachChangeEvenByTwoAtATime() throws Exception {
    Files.copy(Processes.launcher(), folder.resolve("opsis"), StandardCopyOption.COPY_ATTRIBUTES);
    String maven = "#!/bin/sh\necho noise; echo >> builds; sleep 1; cp '%s' cli/target/opsis.jar\n";
    Files.writeString(
        folder.resolve("mvn"), maven.formatted(Ran.ROOT.resolve("cli/target/opsis.jar")));
    shell(
        "chmod +x mvn; mkdir -p cli/src/main; touch -t 202001010000 pom.xml cli/pom.xml cli/src/main/A.java cli/src/main");
    withoutRehearsal();
    String version = "JAVA_HOME=$PWD PATH=$PWD:$PATH ./opsis --version";
    Running first = processes.shell(folder, version);
    shell(version).assertPrints("opsis " + ProductVersion.current());
    first.await().assertPrints("opsis " + ProductVersion.current());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    assertThat(Files.readAllLines(folder.resolve("rehearsals"))).hasSize(1);

    shell("rm cli/src/main/A.java; echo 'exit 1' >> mvn; " + version)
        .assertFails(2, "noise", "the build failed");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }
}
