package dev.opsis.checks.release;

import dev.opsis.checks.Checkout;
import dev.opsis.cli.WholeParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads the surfaces of a checkout whose classes are on the class path. */
final class Surfaces {
  private Surfaces() {}

  /** By the name of the file that records each: an artifact's classes, the commands, the goals. */
  static Map<String, Surface> of(Checkout checkout)
      throws IOException, ClassNotFoundException, PlexusConfigurationException {
    Map<String, Surface> surfaces = new TreeMap<>();
    Predicate<String> isApi = checkout.publicPackages()::contains;
    for (String module : checkout.modules()) {
      List<Class<?>> types = new ArrayList<>();
      for (String name : checkout.classNames(module)) {
        types.add(Class.forName(name, false, Surfaces.class.getClassLoader()));
      }
      surfaces.put("opsis-" + module + ".txt", JavaSurface.of(types, isApi));
    }
    surfaces.put("commands.txt", commands(WholeParser.create()));
    surfaces.put(
        "goals.txt", goals(checkout.classes("maven-plugin").resolve("META-INF/maven/plugin.xml")));
    return surfaces;
  }

  static Surface commands(CommandLine parser) {
    Surface surface = new Surface();
    addCommand(surface, parser.getCommandName(), parser);
    return surface;
  }

  private static void addCommand(Surface surface, String name, CommandLine command) {
    surface.addOwner(name, Set.of());
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        addArgument(surface, name, flag + (option.arity().max() > 0 ? " VALUE" : ""), option);
      }
    }
    for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
      addArgument(surface, name, "argument " + parameter.index().min(), parameter);
    }
    command.getSubcommands().forEach((word, sub) -> addCommand(surface, name + " " + word, sub));
  }

  private static void addArgument(Surface surface, String command, String name, ArgSpec argument) {
    surface.addMember(command, name, required(argument.required()));
    if (argument.isMultiValue()) {
      surface.addMember(command, name + " repeats", Set.of());
    }
  }

  private static Surface goals(Path file) throws IOException, PlexusConfigurationException {
    PluginDescriptor plugin;
    try (var reader = Files.newBufferedReader(file)) {
      plugin = new PluginDescriptorBuilder().build(reader);
    }
    Surface surface = new Surface();
    for (MojoDescriptor goal : plugin.getMojos()) {
      String owner = plugin.getGoalPrefix() + ":" + goal.getGoal();
      surface.addOwner(owner, Set.of());
      surface.addMember(owner, "runs in " + goal.getPhase(), Set.of());
      for (Parameter parameter : goal.getParameters()) {
        if (parameter.isEditable()) {
          String name = parameter.getName();
          surface.addMember(
              owner, name + " is a " + parameter.getType(), required(parameter.isRequired()));
          PlexusConfiguration setting = goal.getMojoConfiguration().getChild(name);
          if (setting.getValue() != null) {
            surface.addMember(owner, name + " is set by " + setting.getValue(), Set.of());
          }
          String fallback = setting.getAttribute("default-value");
          if (fallback != null) {
            surface.addMember(owner, name + " defaults to " + fallback, Set.of());
          }
        }
      }
    }
    return surface;
  }

  private static Set<Trait> required(boolean isRequired) {
    return isRequired ? Set.of(Trait.REQUIRED) : Set.of();
  }
}
