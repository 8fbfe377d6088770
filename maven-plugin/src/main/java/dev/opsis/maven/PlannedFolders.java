package dev.opsis.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.SessionData;

/**
 * Asks Maven which folders this command certifies in a module. The answer comes from Maven's plan,
 * so it does not depend on which modules have run yet, or on how many threads run them.
 */
record PlannedFolders(
    MavenSession session, LifecycleExecutor planner, MojoExecution goal, Log log) {
  List<Path> in(MavenProject module) {
    // Each module without libraries asks about all the others, so the answers are kept.
    SessionData kept = session.getRepositorySession().getData();
    String key = PlannedFolders.class.getName() + " " + module.getId();
    if (kept.get(key) instanceof Path[] folders) {
      return List.of(folders);
    }
    List<Path> folders = plan(module);
    kept.set(key, folders.toArray(Path[]::new));
    return folders;
  }

  private List<Path> plan(MavenProject module) {
    MavenSession there = session.clone();
    there.setCurrentProject(module);
    List<Path> folders = new ArrayList<>();
    try {
      String[] tasks = session.getGoals().toArray(String[]::new);
      for (MojoExecution step : planner.calculateExecutionPlan(there, tasks).getMojoExecutions()) {
        if (step.getGroupId().equals(goal.getGroupId())
            && step.getArtifactId().equals(goal.getArtifactId())
            && !setting(there, step, "skip").map(Boolean::parseBoolean).orElse(false)) {
          Path base = module.getBasedir().toPath();
          Optional<Path> usual = setting(there, step, "sourceDirectory").map(base::resolve);
          setting(there, step, "libraries")
              .map(name -> Path.of(name).toAbsolutePath())
              .or(() -> usual)
              .ifPresent(folder -> folders.add(folder.normalize()));
        }
      }
    } catch (Exception e) {
      // Planning throws a dozen unrelated exceptions. Such a module counts as certifying nothing.
      log.warn("Cannot tell what " + module.getArtifactId() + " certifies: " + e.getMessage());
    }
    return folders;
  }

  private static Optional<String> setting(MavenSession there, MojoExecution step, String name)
      throws ExpressionEvaluationException {
    Xpp3Dom setting = step.getConfiguration().getChild(name);
    if (setting == null) {
      return Optional.empty();
    }
    var evaluator = new PluginParameterExpressionEvaluator(there, step);
    Object value = evaluator.evaluate(setting.getValue());
    return Optional.ofNullable(
            value == null ? evaluator.evaluate(setting.getAttribute("default-value")) : value)
        .map(Object::toString);
  }
}
