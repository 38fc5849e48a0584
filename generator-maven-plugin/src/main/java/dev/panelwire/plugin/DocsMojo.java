package dev.panelwire.plugin;

import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the dialects' reference as HTML and as Markdown, or verifies Markdown that is committed. */
@Mojo(name = "docs", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class DocsMojo extends SpecMojo {
    private static final String REFRESH = "panelwire.refreshMarkdown";
    private static final int MOST_NAMED = 10;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true, required = true)
    private File buildRoot;

    /** Where the HTML goes. Its first page is index.html. */
    @Parameter(property = "panelwire.siteDirectory", defaultValue = "${project.build.directory}/panelwire-site")
    private File siteDirectory;

    /** Where the Markdown goes. Its first page is README.md. */
    @Parameter(property = "panelwire.markdownDirectory", defaultValue = "${project.build.directory}/panelwire-markdown")
    private File markdownDirectory;

    /** Whether to leave the Markdown as it is, and fail if a page is stale, missing or left over. */
    @Parameter(property = "panelwire.verifyMarkdown", defaultValue = "false")
    private boolean verifyMarkdown;

    /** Whether to write the Markdown in spite of verifyMarkdown. It is meant for the command line. */
    @Parameter(property = REFRESH, defaultValue = "false")
    private boolean refreshMarkdown;

    /** Creates the goal. */
    public DocsMojo() {}

    @Override
    void process(List<Dialect> dialects) throws IOException, MojoFailureException {
        Path html = unshared(siteDirectory, "siteDirectory");
        Path markdown = unshared(markdownDirectory, "markdownDirectory");
        if (html.startsWith(markdown) || markdown.startsWith(html)) {
            throw new MojoFailureException("The HTML in " + html + " and the Markdown in " + markdown
                    + " would delete each other. Give siteDirectory and markdownDirectory separate folders.");
        }
        OutputFolder.forReference(html, source()).write(DocsEmitter.html(dialects, basePackage()));
        getLog().info("The reference starts at " + html.resolve("index.html"));

        OutputFolder folder = OutputFolder.forReference(markdown, source());
        Map<String, String> pages = DocsEmitter.markdown(dialects, basePackage());
        boolean verifying = verifyMarkdown && !refreshMarkdown;
        List<String> changes = verifying ? folder.differences(pages) : folder.write(pages);
        if (verifying && !changes.isEmpty()) {
            throw new MojoFailureException(mismatch(markdown, pages, changes));
        }
        getLog().info(markdown + ": " + (changes.isEmpty() ? "up to date" : changes.size() + " files changed"));
    }

    /** Returns the folder, or a subfolder of it if an earlier execution writes another spec's first page there. */
    private Path unshared(File folder, String parameter) {
        Path path = folder.toPath().normalize();
        List<PluginExecution> all = Executions.of(project, "docs");
        int own = all.stream().map(PluginExecution::getId).toList().indexOf(execution.getExecutionId());
        for (int i = 0; i < own; i++) {
            if (agree(all.get(i), all.get(own), parameter) && !agree(all.get(i), all.get(own), "sourceDirectory")) {
                return path.resolve(execution.getExecutionId().replaceAll("[^\\w-]", "_") + "-docs");
            }
        }
        return path;
    }

    private boolean agree(PluginExecution one, PluginExecution other, String folderParameter) {
        return Executions.parameter(one, folderParameter)
                .map(this::source)
                .equals(Executions.parameter(other, folderParameter).map(this::source));
    }

    private String mismatch(Path markdown, Map<String, String> pages, List<String> changes) {
        List<String> lines = new ArrayList<>(List.of("The Markdown in " + markdown + " does not match the spec."));
        for (String page : changes.subList(0, Math.min(changes.size(), MOST_NAMED))) {
            String state = Files.exists(markdown.resolve(page)) ? "stale" : "missing";
            lines.add("  " + page + " is " + (pages.containsKey(page) ? state : "left over"));
        }
        if (changes.size() > MOST_NAMED) {
            lines.add("  and " + (changes.size() - MOST_NAMED) + " more");
        }
        lines.add("To refresh it, run this in " + buildRoot + " and commit the result:");
        lines.add("  " + refreshCommand());
        return String.join("\n", lines);
    }

    private String refreshCommand() {
        String step = execution.getLifecyclePhase() != null
                ? execution.getLifecyclePhase() + " -DskipTests"
                : "panelwire:docs@" + execution.getExecutionId();
        String module = project.isExecutionRoot() ? "" : " -pl :" + project.getArtifactId() + " -am";
        return "mvn -q " + step + module + " -D" + REFRESH;
    }
}
