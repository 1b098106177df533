package dev.csp.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.RequirementMatcherFactory;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the JDK that a project is compiled with. A goal that is called by its name runs without the
 * phase that selects a toolchain, so the pom is read here.
 */
record Toolchains(MavenSession session, ToolchainManager manager) {
  private static final String PLUGIN = "maven-toolchains-plugin";

  Jdk jdkOf(MavenProject project) throws IOException, MojoFailureException {
    PluginSettings compiler = new CompilerSetup(project).settings;
    Path executable = Path.of(compiler.value("executable", "maven.compiler.executable"));
    if (executable.isAbsolute() && compiler.value("fork", "maven.compiler.fork").equals("true")) {
      return Jdk.around(executable);
    }

    Map<String, String> own = requirements(compiler.children("jdkToolchain"));
    Toolchain toolchain = own.isEmpty() ? null : first(own);
    toolchain = toolchain != null ? toolchain : selectedFor(project);
    String javac = toolchain == null ? null : toolchain.findTool("javac");
    return javac == null ? Jdk.current() : Jdk.around(Path.of(javac));
  }

  private @Nullable Toolchain selectedFor(MavenProject project) throws MojoFailureException {
    MavenSession inProject = session.clone();
    inProject.setCurrentProject(project);
    Toolchain selected = manager.getToolchainFromBuildContext("jdk", inProject);
    if (selected != null) {
      return selected;
    }

    PluginSettings declaring = new PluginSettings(project, PLUGIN, "toolchain");
    for (Xpp3Dom kind :
        declaring.isExecuted() ? declaring.children("toolchains") : List.<Xpp3Dom>of()) {
      if (kind.getName().equals("jdk")) {
        return required(
            project, requirements(List.of(kind.getChildren())), "add one to ~/.m2/toolchains.xml");
      }
    }

    PluginSettings discovering = new PluginSettings(project, PLUGIN, "select-jdk-toolchain");
    String version = discovering.value("version", "toolchain.jdk.version");
    return !discovering.isExecuted() || version.isEmpty() || admitsCurrent(version)
        ? null
        : required(
            project,
            Map.of("version", version),
            "put 'validate' before this goal, so that the toolchains plugin looks for one");
  }

  private static boolean admitsCurrent(String versions) {
    return RequirementMatcherFactory.createVersionMatcher(System.getProperty("java.version"))
        .matches(versions);
  }

  private Toolchain required(MavenProject project, Map<String, String> wanted, String advice)
      throws MojoFailureException {
    Toolchain toolchain = first(wanted);
    if (toolchain == null) {
      throw new MojoFailureException(
          project.getFile()
              + " asks for a JDK with "
              + wanted
              + ", and no toolchain matches; "
              + advice);
    }
    return toolchain;
  }

  private @Nullable Toolchain first(Map<String, String> wanted) {
    return manager.getToolchains(session, "jdk", wanted).stream().findFirst().orElse(null);
  }

  private static Map<String, String> requirements(List<Xpp3Dom> elements) {
    Map<String, String> wanted = new TreeMap<>();
    elements.forEach(element -> wanted.put(element.getName(), PluginSettings.textOf(element)));
    return wanted;
  }
}
