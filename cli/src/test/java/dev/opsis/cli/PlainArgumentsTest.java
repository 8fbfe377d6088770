package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.internal.party.PartyCommand;
import dev.opsis.cli.internal.party.PlainArguments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PlainArgumentsTest {
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "2",
          "0",
          "1",
          "007",
          "+1",
          "0,1",
          "1,",
          "-1",
          "9999999999",
          "",
          "a b",
          "@f",
          "party",
          "true",
          "\"1\"",
          "0:[1, -2]@3",
          "--",
          "-h",
          "--id=1",
          "a\0");

  private final Random random = new Random(1);

  @Test
  void whateverItAcceptsPicocliReadsTheSame() {
    List<OptionSpec> options = party().getCommandSpec().options();
    int accepted = 0;
    for (int round = 0; round < 2000; round++) {
      List<String> words = draw(options);
      Optional<PartyCommand> plain = PlainArguments.parse(words);
      if (plain.isPresent()) {
        accepted++;
        CommandLine parser = party();
        parser
            .getParent()
            .parseArgs(Stream.concat(Stream.of("party"), words.stream()).toArray(String[]::new));
        assertThat(plain.get())
            .as("%s", words)
            .usingRecursiveComparison()
            .isEqualTo(parser.getCommand());
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  private static CommandLine party() {
    return Main.parser("party").getSubcommands().get("party");
  }

  private List<String> draw(List<OptionSpec> options) {
    List<List<String>> parts = new ArrayList<>();
    for (OptionSpec option : options) {
      for (int times = 0; times < 2; times++) {
        if (random.nextInt(100) < (times == 1 ? 1 : option.required() ? 90 : 15)) {
          String name = option.longestName();
          parts.add(option.arity().max() == 0 ? List.of(name) : List.of(name, value()));
        }
      }
    }
    Stream.generate(() -> List.of(value())).limit(1 + random.nextInt(4)).forEach(parts::add);
    Collections.shuffle(parts, random);
    return parts.stream().flatMap(List::stream).toList();
  }

  /** Half of the time, one of the first five, which suit every option. */
  private String value() {
    return VALUES.get(random.nextInt(random.nextBoolean() ? 5 : VALUES.size()));
  }
}
