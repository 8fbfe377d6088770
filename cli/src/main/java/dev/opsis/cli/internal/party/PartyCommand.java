package dev.opsis.cli.internal.party;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.cli.internal.run.CallCommand;
import dev.opsis.cli.internal.run.FunctionCall;
import dev.opsis.cli.internal.run.ProgressLine;
import dev.opsis.cli.internal.run.ResultOptions;
import dev.opsis.data.TextFiles;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.party.Address;
import dev.opsis.mpc.party.Endpoint;
import dev.opsis.mpc.party.Events;
import dev.opsis.mpc.party.Hosts;
import dev.opsis.mpc.party.Session;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Channel;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.runtime.Seat;
import dev.opsis.semantics.support.DeepStack;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Be one party of a real computation.",
    footer = {
      "  opsis party auction.tp '~at_least' 0:file=bids.csv@8 1:_ \\",
      "      --id 0 --hosts hosts --keys keys",
      "  opsis party auction.tp '~at_least' 0:_@8 1:4 --id 1 --hosts hosts --keys keys"
    })
public final class PartyCommand extends CallCommand {
  @Option(
      names = "--id",
      required = true,
      paramLabel = "N",
      description = "This party's number, from 0.")
  int id;

  @Option(
      names = "--hosts",
      required = true,
      paramLabel = "FILE",
      description = "One host:port a line, in party order.")
  Path hostsFile = Path.of("");

  @Option(
      names = "--keys",
      paramLabel = "DIR",
      description =
          "This party's PN.key and every PN.pem, for TLS. Without it, only loopback addresses are allowed.")
  @Nullable Path keys;

  @Option(
      names = "--reveal-to",
      paramLabel = "N",
      split = ",",
      description = "Who learns the result (default: all).")
  List<Integer> revealTo = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "S",
      description = "The seconds that a peer may be missing or silent (default ${DEFAULT-VALUE}).")
  int timeout = 60;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Listen here, not at this party's own line of the hosts file.")
  @Nullable String listen;

  @Option(
      names = "--backend",
      paramLabel = "B",
      description = "gmw (the default for two hosts), rep3 (the default for three), yao or auto.")
  @Nullable String backendName;

  @Mixin ResultOptions output = new ResultOptions();

  @Override
  public Exit run(Terminal terminal) {
    output.check();
    Hosts hosts = hosts();
    Backend backend = backend(hosts);
    Endpoint endpoint = endpoint(hosts);
    FunctionCall call = call(terminal);
    PrivateFunction guarded = output.guarded(call.function());
    Roles roles = Roles.of(id, hosts.size(), revealTo);
    List<Argument> known = call.fill(roles.check(call), argument -> argument.owner().isEmpty());
    List<Argument> given = new ArrayList<>();
    Waiting waiting = new Waiting(terminal, call.progress());
    Exit reading =
        CommandFailure.guard(terminal, () -> readOwnInputs(call, guarded, known, hosts, given));
    if (reading != Exit.SUCCESS) {
      terminal.remark("telling the other parties that this one is leaving; Ctrl-C skips that");
      Session.withdraw(endpoint, waiting);
      return reading;
    }
    Result result =
        Session.run(
            endpoint,
            roles
                .agreement(call, known)
                .on("the back end", backend.toString())
                .on("--checked", output.isChecked() ? "on" : "off"),
            waiting,
            work -> DeepStack.thread(work).start(),
            peers -> guarded.runAsParty(backend, seat(peers, roles), given));
    // The connections are closed by now, so no peer sees whether or when the decoding fails.
    output.print(call, result, terminal);
    if (result.value().isEmpty()) {
      terminal.remark("done; the result went only to " + roles.recipients());
    }
    return Exit.SUCCESS;
  }

  private Exit readOwnInputs(
      FunctionCall call,
      PrivateFunction guarded,
      List<Argument> known,
      Hosts hosts,
      List<Argument> given) {
    given.addAll(call.fill(known, argument -> argument.owner().isPresent()));
    return call.locatingMisfits(
        () -> {
          guarded.check(given, id, hosts.size());
          return Exit.SUCCESS;
        });
  }

  private Backend backend(Hosts hosts) {
    String name = requireNonNullElse(backendName, hosts.size() == 2 ? "gmw" : "rep3");
    Backend[] joint =
        Arrays.stream(Backend.values()).filter(each -> each.parties() > 1).toArray(Backend[]::new);
    Backend backend = choice("--backend", name, joint);
    if (backend.among(hosts.size()).parties() != hosts.size()) {
      throw CommandFailure.usage(
          "--backend %s is for %d parties, and %s lists %d"
              .formatted(backend, backend.parties(), hostsFile, hosts.size()));
    }
    return backend;
  }

  private Seat seat(Map<Integer, MessageChannel> peers, Roles roles) {
    return new Seat(id, Maps.transformValues(peers, SessionChannel::new), roles.revealTo());
  }

  private Hosts hosts() {
    try {
      return Hosts.parse(hostsFile.toString(), TextFiles.read(hostsFile));
    } catch (IOException e) {
      throw CommandFailure.of("read", hostsFile, e);
    }
  }

  private Endpoint endpoint(Hosts hosts) {
    Duration patience = Duration.ofSeconds(positive("--timeout", timeout));
    try {
      return Endpoint.of(hosts, id, listenAddress(), Optional.ofNullable(keys), patience);
    } catch (IOException e) {
      throw CommandFailure.of("read", requireNonNull(keys), e);
    }
  }

  private Optional<Address> listenAddress() {
    try {
      return Optional.ofNullable(listen).map(Address::parse);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage("--listen: " + e.getMessage());
    }
  }

  /** A session's channel as the runtime takes it. The session itself reports its failures. */
  private record SessionChannel(MessageChannel inner) implements Channel {
    @Override
    public String peer() {
      return inner.peer();
    }

    @Override
    public void send(byte[] message) {
      inner.send(message);
    }

    @Override
    public byte[] receive(int limit) {
      return inner.receive(limit);
    }

    @Override
    public void close() {
      inner.close();
    }
  }

  /** Reports waits even when stderr is not a terminal, since a silent wait looks like a hang. */
  private record Waiting(Terminal terminal, ProgressLine progress) implements Events {
    @Override
    public void waitingFor(String parties) {
      terminal.remark("waiting for " + parties);
    }

    @Override
    public void computing(long bytesExchanged, Optional<String> awaited) {
      if (!terminal.showsProgress()) {
        return;
      }
      // String.format would load the locale data, which takes longer than many a computation.
      long tenths = Math.round(bytesExchanged / 1e5);
      String waiting = awaited.isPresent() ? "; waiting for " + awaited.get() : "";
      terminal.progress(
          progress.text() + "; " + tenths / 10 + "." + tenths % 10 + " MB exchanged" + waiting);
    }

    @Override
    public void warning(String message) {
      terminal.remark("opsis: warning: " + message);
    }
  }
}
