package dev.panelwire.plugin;

import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What a project's POM says about this plugin, so that one execution can allow for the others. */
final class Executions {
    private static final String KEY = "dev.panelwire:panelwire-generator-maven-plugin";

    private Executions() {}

    static List<PluginExecution> of(MavenProject project, String goal) {
        Plugin plugin = project.getPlugin(KEY);
        return plugin == null
                ? List.of()
                : plugin.getExecutions().stream()
                        .filter(execution -> execution.getGoals().contains(goal))
                        .toList();
    }

    /** Returns a parameter's text. Maven has already merged the plugin's configuration into each execution's. */
    static Optional<String> parameter(PluginExecution execution, String name) {
        return Optional.ofNullable((Xpp3Dom) execution.getConfiguration())
                .map(configuration -> configuration.getChild(name))
                .map(Xpp3Dom::getValue);
    }

    /** Returns whether the project has the plugin only from its parent. */
    static boolean areInherited(MavenProject project) {
        Build own = project.getOriginalModel() == null
                ? null
                : project.getOriginalModel().getBuild();
        return project.getParent() != null
                && project.getParent().getPlugin(KEY) != null
                && (own == null || !own.getPluginsAsMap().containsKey(KEY));
    }
}
