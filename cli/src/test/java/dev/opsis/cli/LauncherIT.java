package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.certifier.files.ProductVersion;
import dev.opsis.cli.Processes.Running;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
  @ValueSource(strings = {"cache", "opsis.jar/cache"})
  void theScriptAndTheJarAloneRunWithTheirOptions(String cache) throws Exception {
    Files.copy(Processes.launcher(), folder.resolve("opsis"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(Ran.ROOT.resolve("cli/target/opsis.jar"), folder.resolve("opsis.jar"));
    Files.writeString(folder.resolve("id.tp"), "fn id : int -> int = \\n => n");
    Ran ran =
        shell(
            "XDG_CACHE_HOME=%s OPSIS_JAVA_OPTS=-XX:+PrintCommandLineFlags ./opsis run id.tp id 7"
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

  /** A checkout with a stand-in for Maven, which counts its calls and copies the real jar. */
  @Test
  void aCheckoutIsBuiltOnceForEachChangeEvenByTwoAtATime() throws Exception {
    Files.copy(Processes.launcher(), folder.resolve("opsis"), StandardCopyOption.COPY_ATTRIBUTES);
    String maven = "#!/bin/sh\necho noise; echo >> builds; sleep 1; cp '%s' cli/target/opsis.jar\n";
    Files.writeString(
        folder.resolve("mvn"), maven.formatted(Ran.ROOT.resolve("cli/target/opsis.jar")));
    shell(
        "chmod +x mvn; mkdir -p cli/src/main; touch -t 202001010000 pom.xml cli/pom.xml cli/src/main/A.java cli/src/main");
    String version = "PATH=$PWD:$PATH ./opsis --version";
    Running first = processes.shell(folder, version);
    shell(version).assertPrints("opsis " + ProductVersion.current());
    first.await().assertPrints("opsis " + ProductVersion.current());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    shell("rm cli/src/main/A.java; echo 'exit 1' >> mvn; " + version)
        .assertFails(2, "noise", "the build failed");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }
}
