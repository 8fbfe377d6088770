package dev.opsis.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.io.Resources;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.mpc.party.Hosts;
import dev.opsis.semantics.support.DeepStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

/** Loads the classes that commands need. The launcher runs it once, to make its class archive. */
final class Rehearsal {
  /** Long enough for staging to write bytecode, and for the circuit to be rebalanced. */
  private static final int HOT_VIEW = 10_100;

  private final Path folder;
  private final String program;
  private final Terminal terminal;

  Rehearsal(Path folder, Terminal terminal) throws IOException {
    this.folder = folder;
    this.terminal = terminal;
    byte[] source = Resources.toByteArray(Resources.getResource(Rehearsal.class, "rehearsal.tp"));
    program = Files.write(folder.resolve("rehearsal.tp"), source).toString();
  }

  public static void main(String[] args) throws IOException {
    ProviderOrder.putAesSecond();
    Path folder = Files.createTempDirectory("opsis");
    System.setProperty("opsis.cache", folder.toString());
    Terminal terminal = Terminal.system();
    Thread.currentThread().setUncaughtExceptionHandler(Main.lastResort(terminal));
    try {
      new Rehearsal(folder, terminal).run();
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** The gravest outcome of the commands that are meant to succeed. */
  Exit run() throws IOException {
    Main.run(terminal, RawArguments.recover(new String[] {"eval", program, "total 1"}));
    String table = Files.writeString(folder.resolve("xs.csv"), "x\n1\n2\n").toString();
    String literal = Files.writeString(folder.resolve("xs.txt"), "Cons 1 Nil").toString();
    return Main.run(terminal, "check", program)
        .and(Main.run(terminal, "eval", program, "total Nil", "--trace"))
        .and(Main.run(terminal, "run", program, "~sum", "[1, 2]@" + HOT_VIEW, "--backend", "plain"))
        .and(Main.run(terminal, "run", program, "~small", "[1, 2]@3", "--backend", "yao"))
        .and(compute(2, "~small", table))
        .and(compute(2, "~total", literal, "--backend", "auto"))
        .and(compute(3, "~total", literal, "--stats"))
        .and(new Extras().run(table));
  }

  /**
   * The certifier and TLS. The launcher makes a second archive of the classes that were loaded
   * before this one, since the JVM's start takes longer for each class in its archive.
   */
  private final class Extras {
    Exit run(String table) throws IOException {
      String keys = folder.toString();
      return Main.run(terminal, "certify", program, "--json", "--cases", "40", "--bound", "1")
          .and(Main.run(terminal, "keygen", "--id", "0", "--keys", keys))
          .and(Main.run(terminal, "keygen", "--id", "1", "--keys", keys))
          .and(compute(2, "~total", table, "--keys", keys));
    }
  }

  /** A joint computation among threads, on loopback. */
  private Exit compute(int parties, String function, String input, String... options)
      throws IOException {
    String hosts = Files.write(folder.resolve("hosts"), Hosts.onLoopback(parties)).toString();
    List<FutureTask<Exit>> runs = new ArrayList<>();
    for (int id = 0; id < parties; id++) {
      String argument = id == 0 ? "0:file=" + input + "@40" : "0:_@40";
      List<String> words = new ArrayList<>(List.of("party", program, function, argument));
      words.addAll(List.of("--id", Integer.toString(id), "--hosts", hosts, "--timeout", "20"));
      words.addAll(List.of(options));
      runs.add(new FutureTask<>(() -> Main.run(terminal, words.toArray(String[]::new))));
      DeepStack.thread(runs.get(id)).start();
    }
    return runs.stream()
        .map(DeepStack::<Exit, RuntimeException>await)
        .reduce(Exit.SUCCESS, Exit::and);
  }
}
