package dev.opsis.cli.internal.party;

import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.mpc.tls.KeyGenerator;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Make one party's private key and certificate.",
    footer = {"  opsis keygen --id 0 --keys keys"})
public final class KeygenCommand extends Subcommand {
  @Option(names = "--id", required = true, paramLabel = "N", description = "The party: 0, 1 or 2.")
  int id;

  @Option(
      names = "--keys",
      required = true,
      paramLabel = "DIR",
      description = "Where to write PN.key and PN.pem. Nothing is overwritten.")
  Path directory = Path.of("");

  @Override
  public Exit run(Terminal terminal) {
    if (id < 0 || id > 2) {
      throw CommandFailure.usage("--id must be 0, 1 or 2, found " + id);
    }
    try {
      String fingerprint = KeyGenerator.generate(directory, id);
      Path stem = directory.resolve("P" + id);
      terminal.remark("wrote " + stem + ".key: keep it to yourself");
      terminal.remark("wrote " + stem + ".pem: send it to the other parties");
      terminal.out().println("SHA-256 fingerprint " + fingerprint);
      return Exit.SUCCESS;
    } catch (IOException e) {
      throw CommandFailure.of("write", directory, e);
    }
  }
}
