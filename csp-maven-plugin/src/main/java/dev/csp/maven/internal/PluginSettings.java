package dev.csp.maven.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What a project's pom tells one goal of another plugin. */
final class PluginSettings {
  private final MavenProject project;

  /** Those of the goal's executions, and then that of the whole plugin. */
  private final List<Xpp3Dom> configurations = new ArrayList<>();

  private boolean isExecuted;

  PluginSettings(MavenProject project, String artifactId, String goal) {
    this.project = project;
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:" + artifactId);
    if (plugin == null) {
      return;
    }
    for (PluginExecution execution : plugin.getExecutions()) {
      if (execution.getGoals().contains(goal)) {
        isExecuted = true;
        if (execution.getConfiguration() instanceof Xpp3Dom own) {
          configurations.add(
              execution.getId().startsWith("default-") ? 0 : configurations.size(), own);
        }
      }
    }
    if (plugin.getConfiguration() instanceof Xpp3Dom shared) {
      configurations.add(shared);
    }
  }

  /** Whether the build runs the goal. */
  boolean isExecuted() {
    return isExecuted;
  }

  /** A parameter's value, or else that of the first of some properties that is set, or else "". */
  String value(String parameter, String... properties) {
    return Stream.concat(
            configurations.stream().map(configuration -> text(configuration, parameter)),
            Stream.of(properties).map(this::property))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A property on Maven's command line goes before one in the pom. */
  private String property(String name) {
    return System.getProperty(name, project.getProperties().getProperty(name, ""));
  }

  List<Xpp3Dom> children(String parameter) {
    return configurations.stream()
        .map(configuration -> configuration.getChild(parameter))
        .filter(Objects::nonNull)
        .limit(1)
        .flatMap(found -> Stream.of(found.getChildren()))
        .toList();
  }

  List<String> values(String parameter) {
    return children(parameter).stream().map(PluginSettings::textOf).toList();
  }

  static String text(Xpp3Dom parent, String child) {
    return textOf(parent.getChild(child));
  }

  static String textOf(@Nullable Xpp3Dom element) {
    return element == null || element.getValue() == null ? "" : element.getValue().strip();
  }
}
