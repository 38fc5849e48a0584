package dev.panelwire.plugin;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.JavaOutput;
import dev.panelwire.generator.output.SchemaOutput;
import dev.panelwire.generator.output.YamlOutput;
import dev.panelwire.generator.validate.FramingClassRule;
import dev.panelwire.yaml.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Generates a typed client, messages, enums, codecs and a descriptor for each dialect. It also puts the JSON Schemas
 * for editors into target/panelwire.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends SpecMojo {
    private static final String SOURCE_PROPERTY = "panelwire.sourceDirectory";

    private final BuildContext ide;

    /** Where the Java goes. It is added to the project's source roots, even if the goal is skipped. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/panelwire")
    private File outputDirectory;

    /** Creates the goal with the context through which an IDE hears of new files. */
    @Inject
    public GenerateMojo(BuildContext ide) {
        this.ide = ide;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        project.addCompileSourceRoot(outputDirectory.getPath());
        String resources = resourceDirectory().toString();
        if (project.getResources().stream().noneMatch(known -> resources.equals(known.getDirectory()))) {
            Resource resource = new Resource();
            resource.setDirectory(resources);
            project.addResource(resource);
        }
        super.execute();
    }

    // Before the spec is read, so that an editor can help with one that has errors.
    @Override
    void prepare() throws IOException {
        SchemaOutput.write(Path.of(project.getBuild().getDirectory(), "panelwire"));
    }

    @Override
    void process(List<Dialect> dialects) throws IOException, MojoFailureException {
        Path output = outputDirectory.toPath().normalize();
        List<String> changes =
                new ArrayList<>(JavaOutput.write(dialects, basePackage(), source(), output, resourceDirectory()));
        // The built-in dialects' YAML is in the spec jar.
        if (!basePackage().equals("dev.panelwire.dialect")) {
            YamlOutput.write(dialects, source(), resourceDirectory());
        }
        // Outside the build folder, generated files may be another project's.
        if (output.startsWith(Path.of(project.getBuild().getDirectory()))) {
            changes.addAll(JavaOutput.keepOnly(sourcesInUse(), output, resourceDirectory()));
        }
        String names = dialects.stream().map(Dialect::name).collect(Collectors.joining(", "));
        getLog().info(names + ": " + (changes.isEmpty() ? "up to date" : changes.size() + " files changed"));
        if (!changes.isEmpty()) {
            ide.refresh(outputDirectory);
            ide.refresh(resourceDirectory().toFile());
        }
    }

    @Override
    List<Problem> moreWarnings(List<Dialect> dialects) throws IOException {
        List<Path> roots =
                project.getCompileSourceRoots().stream().map(Path::of).toList();
        List<Problem> warnings = new ArrayList<>();
        for (Dialect dialect : dialects) {
            FramingClassRule.check(dialect, roots, this::libraries, "Add it to the project or to a dependency.")
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private List<String> sourcesInUse() {
        String usual = System.getProperty(
                SOURCE_PROPERTY, project.getProperties().getProperty(SOURCE_PROPERTY, "src/main/panelwire"));
        List<String> sources = new ArrayList<>(List.of(source()));
        for (PluginExecution execution : Executions.of(project, "generate")) {
            sources.add(
                    source(Executions.parameter(execution, "sourceDirectory").orElse(usual)));
        }
        return sources;
    }

    private Path resourceDirectory() {
        return Path.of(project.getBuild().getDirectory(), "generated-resources", "panelwire");
    }
}
