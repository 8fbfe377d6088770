package dev.opsis.checks.release;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What users can depend on: owners (classes, commands or goals) and their members. As text, an
 * owner is a line, and its members are indented below it. Traits follow {@code " | "}.
 */
final class Surface {
  private static final String BAR = " | ";
  private static final String INDENT = "  ";

  private record Owner(Set<Trait> traits, SortedMap<String, Set<Trait>> members) {}

  private final SortedMap<String, Owner> owners = new TreeMap<>();

  void addOwner(String owner, Set<Trait> traits) {
    owners.put(owner, new Owner(traits, new TreeMap<>()));
  }

  void addMember(String owner, String member, Set<Trait> traits) {
    owners.get(owner).members().put(member, traits);
  }

  /** Each way in which {@code next} breaks a user of this surface. */
  List<String> breaksIn(Surface next) {
    List<String> breaks = new ArrayList<>();
    owners.forEach(
        (name, before) -> {
          Owner after = next.owners.get(name);
          if (after == null) {
            breaks.add(name + ": is gone");
          } else {
            addRestrictions(name, before.traits(), after.traits(), breaks);
            addMemberBreaks(name, before, after, breaks);
          }
        });
    return breaks;
  }

  private static void addMemberBreaks(String name, Owner before, Owner after, List<String> breaks) {
    for (Map.Entry<String, Set<Trait>> member : before.members().entrySet()) {
      if (!after.members().containsKey(member.getKey())) {
        breaks.add(name + ": " + member.getKey() + ": is gone");
      }
    }
    after
        .members()
        .forEach(
            (member, declared) -> {
              Set<Trait> old = before.members().get(member);
              Set<Trait> traits = EnumSet.noneOf(Trait.class);
              traits.addAll(declared);
              // No user has extended a closed type, so only callers of its members can break.
              if (before.traits().contains(Trait.CLOSED)) {
                traits.removeAll(Set.of(Trait.REQUIRED, Trait.CLOSED));
              }
              if (old != null) {
                addRestrictions(name + ": " + member, old, traits, breaks);
              } else if (traits.contains(Trait.REQUIRED)) {
                breaks.add(name + ": " + member + ": is new and required");
              }
            });
  }

  private static void addRestrictions(
      String what, Set<Trait> before, Set<Trait> after, List<String> breaks) {
    after.stream()
        .filter(trait -> !before.contains(trait))
        .forEach(trait -> breaks.add(what + ": is now " + trait.word()));
  }

  static Surface parse(String text) {
    Surface surface = new Surface();
    String owner = "";
    for (String line : text.lines().toList()) {
      int bar = line.indexOf(BAR);
      String name = (bar < 0 ? line : line.substring(0, bar)).strip();
      Set<Trait> traits = EnumSet.noneOf(Trait.class);
      if (bar >= 0) {
        for (String word : line.substring(bar + BAR.length()).split(" ", -1)) {
          traits.add(Trait.valueOf(word.toUpperCase(Locale.ROOT)));
        }
      }
      if (line.startsWith(INDENT)) {
        surface.addMember(owner, name, traits);
      } else {
        owner = name;
        surface.addOwner(owner, traits);
      }
    }
    return surface;
  }

  String render() {
    StringBuilder text = new StringBuilder();
    owners.forEach(
        (name, owner) -> {
          text.append(line(name, owner.traits()));
          owner.members().forEach((member, traits) -> text.append(line(INDENT + member, traits)));
        });
    return text.toString();
  }

  private static String line(String name, Set<Trait> traits) {
    return traits.isEmpty()
        ? name + "\n"
        : traits.stream().sorted().map(Trait::word).collect(joining(" ", name + BAR, "\n"));
  }
}
