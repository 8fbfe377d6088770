package dev.opsis.maven;

import static java.util.Objects.requireNonNull;

import dev.opsis.certifier.Settings;
import dev.opsis.certifier.files.LibraryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Certifies every {@code .tp} file of a folder, and fails the build unless all are certified. */
@Mojo(name = "certify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CertifyMojo extends AbstractMojo {
  /** The folder to certify, with its subfolders. A module without it may be skipped. */
  @Parameter(defaultValue = "${project.basedir}/src/main/taypsi")
  File sourceDirectory = new File("");

  /** Another folder to certify in its place: absolute, or relative to where Maven was started. */
  @Parameter(property = "opsis.libraries")
  @Nullable String libraries;

  /** Where the reports go. */
  @Parameter(defaultValue = "${project.build.directory}/opsis")
  File reportDirectory = new File("");

  /** The same seed gives the same report. */
  @Parameter(property = "opsis.seed")
  long seed = Settings.DEFAULT.seed();

  /** The largest view at which to try a proof. */
  @Parameter(property = "opsis.bound")
  int bound = Settings.DEFAULT.bound();

  /** The cases to test for each obligation. */
  @Parameter(property = "opsis.cases")
  int cases = Settings.DEFAULT.cases();

  /** The most steps for one case. */
  @Parameter(property = "opsis.fuel")
  long fuel = Settings.DEFAULT.fuel();

  /** Whether to do nothing. */
  @Parameter(property = "opsis.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true)
  @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  @Nullable MojoExecution execution;

  @Inject @Nullable LifecycleExecutor planner;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Certification is skipped.");
      return;
    }
    Path root =
        libraries == null
            ? sourceDirectory.toPath()
            : Path.of(libraries).toAbsolutePath().normalize();
    List<String> findings = new ArrayList<>();
    try {
      StaleReports.deleteUnder(reportDirectory.toPath(), getLog());
      // A link that leads nowhere is a fault, and not a module without libraries.
      if (libraries == null && Files.notExists(root, LinkOption.NOFOLLOW_LINKS)) {
        missingFolder().skipOrFail(root.normalize());
        return;
      }
      Certification certification = new Certification(settings(), getLog());
      for (Path file : LibraryFiles.under(root)) {
        Path relative = file.equals(root) ? file.getFileName() : root.relativize(file);
        certification
            .run(file, new Reports(reportDirectory.toPath().resolve(relative)))
            .ifPresent(findings::add);
      }
    } catch (NoSuchFileException e) {
      throw new MojoExecutionException(
          "Cannot certify " + root + ": " + e.getFile() + " does not exist", e);
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot certify " + root + ": " + e.getMessage(), e);
    }
    if (!findings.isEmpty()) {
      throw new MojoFailureException(
          "Not certified; the reports are in "
              + reportDirectory
              + "\n"
              + String.join("\n", findings)
              + "\n");
    }
  }

  private MissingFolder missingFolder() {
    return new MissingFolder(
        requireNonNull(session),
        requireNonNull(project),
        requireNonNull(execution),
        requireNonNull(planner),
        getLog());
  }

  private Settings settings() throws MojoExecutionException {
    try {
      return Settings.DEFAULT.withSeed(seed).withBound(bound).withCases(cases).withFuel(fuel);
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException("opsis." + e.getMessage(), e);
    }
  }
}
