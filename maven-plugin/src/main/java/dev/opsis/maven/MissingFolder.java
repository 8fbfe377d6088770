package dev.opsis.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Decides whether a module without its folder of libraries is skipped, or fails the build. */
final class MissingFolder {
  private final MavenSession session;
  private final MavenProject module;
  private final MojoExecution goal;
  private final PlannedFolders planned;
  private final Log log;

  MissingFolder(
      MavenSession session,
      MavenProject module,
      MojoExecution goal,
      LifecycleExecutor planner,
      Log log) {
    this.session = session;
    this.module = module;
    this.goal = goal;
    this.planned = new PlannedFolders(session, planner, goal, log);
    this.log = log;
  }

  void skipOrFail(Path folder) throws MojoExecutionException {
    String missing = folder + " does not exist";
    if (isNamedInOwnPom() && !isParent()) {
      throw new MojoExecutionException("Cannot certify: " + missing);
    }
    if (isCertifiedIn(session.getProjects(), folder)) {
      log.info("Skipping this module: " + missing + ".");
    } else if (goal.getSource() == MojoExecution.Source.LIFECYCLE
        && (seesOnlyAPart() || isCertifiedIn(session.getAllProjects(), folder))) {
      log.warn(
          "Skipping this module: "
              + missing
              + ". This partial build certifies nothing in its place.");
    } else if (namesFolder(goal.getConfiguration())) {
      throw new MojoExecutionException(
          "Cannot certify: " + missing + ", and no other module certifies a folder of that name");
    } else {
      throw new MojoExecutionException(
          "This build certifies nothing: "
              + missing
              + ", and no other module has libraries to certify. Set sourceDirectory, or skip the"
              + " plugin with -Dopsis.skip.");
    }
  }

  /** Any folder makes up for the default one, but only its namesake for one that a parent names. */
  private boolean isCertifiedIn(List<MavenProject> modules, Path folder) {
    boolean isNamed = namesFolder(goal.getConfiguration());
    Path name = relative(module, folder);
    return modules.stream()
        .anyMatch(
            other ->
                planned.in(other).stream()
                    .filter(Files::exists)
                    .anyMatch(found -> !isNamed || relative(other, found).equals(name)));
  }

  private static Path relative(MavenProject module, Path folder) {
    Path base = module.getBasedir().toPath();
    return Objects.equals(base.getRoot(), folder.getRoot()) ? base.relativize(folder) : folder;
  }

  /** With {@code -N}, or when started in a module's folder, Maven does not read the other POMs. */
  private boolean seesOnlyAPart() {
    List<MavenProject> all = session.getAllProjects();
    if (!session.getRequest().isRecursive() && !module.getModules().isEmpty()) {
      return true;
    }
    for (MavenProject above = module.getParent(); above != null; above = above.getParent()) {
      if (above.getFile() != null && !above.getModules().isEmpty() && !all.contains(above)) {
        return true;
      }
    }
    return false;
  }

  private boolean isParent() {
    return !module.getModules().isEmpty()
        || session.getAllProjects().stream().anyMatch(other -> module.equals(other.getParent()));
  }

  private boolean isNamedInOwnPom() {
    Model pom = module.getOriginalModel();
    List<String> active = module.getActiveProfiles().stream().map(Profile::getId).toList();
    return Stream.<BuildBase>concat(
            Stream.ofNullable(pom.getBuild()),
            pom.getProfiles().stream()
                .filter(profile -> active.contains(profile.getId()))
                .flatMap(profile -> Stream.ofNullable(profile.getBuild())))
        .flatMap(
            build ->
                Stream.concat(Stream.of(build), Stream.ofNullable(build.getPluginManagement())))
        .flatMap(container -> container.getPlugins().stream())
        .filter(plugin -> goal.getArtifactId().equals(plugin.getArtifactId()))
        .flatMap(
            plugin ->
                Stream.concat(
                    Stream.of(plugin),
                    Stream.ofNullable(plugin.getExecutionsAsMap().get(goal.getExecutionId()))))
        .anyMatch(container -> namesFolder(container.getConfiguration()));
  }

  private static boolean namesFolder(@Nullable Object configuration) {
    return configuration instanceof Xpp3Dom settings
        && settings.getChild("sourceDirectory") != null
        && settings.getChild("sourceDirectory").getValue() != null;
  }
}
