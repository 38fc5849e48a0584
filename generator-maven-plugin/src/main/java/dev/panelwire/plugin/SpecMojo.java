package dev.panelwire.plugin;

import dev.panelwire.generator.LoadedSpec;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/** What every goal does first: it loads the project's dialects, and fails the build on any problem in them. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SpecMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** The folder that holds dialect.yaml, or one subfolder for each dialect. */
    @Parameter(property = "panelwire.sourceDirectory", defaultValue = "${project.basedir}/src/main/panelwire")
    private File sourceDirectory;

    /** The package under which each dialect gets its own. By default it is the project's group id. */
    @Parameter(property = "panelwire.packageName")
    private @Nullable String packageName;

    /** Whether to skip the goal. */
    @Parameter(property = "panelwire.skip", defaultValue = "false")
    private boolean skip;

    /** Whether a warning fails the build too. */
    @Parameter(property = "panelwire.strict", defaultValue = "false")
    private boolean strict;

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
    private RepositorySystemSession repositories;

    @Inject
    private @Nullable ProjectDependenciesResolver resolver;

    private @Nullable List<Path> libraries;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        if (!sourceDirectory.exists() && needsNoSpec()) {
            getLog().info("Skipped, as there is no " + source() + ".");
            return;
        }
        try {
            prepare();
            LoadedSpec spec =
                    SpecLoader.loadWithWarnings(sourceDirectory.toPath().normalize(), this::libraries);
            List<Problem> warnings = new ArrayList<>(spec.warnings());
            warnings.addAll(moreWarnings(spec.dialects()));
            if (strict && !warnings.isEmpty()) {
                throw new MojoFailureException(
                        "The spec has warnings, and strict is set.\n" + InvalidFileException.render(warnings));
            }
            if (!warnings.isEmpty()) {
                InvalidFileException.render(warnings).lines().forEach(getLog()::warn);
            }
            process(spec.dialects());
        } catch (InvalidFileException problems) {
            throw new MojoFailureException("The spec has errors.\n" + problems.getMessage());
        } catch (IOException failure) {
            throw new MojoExecutionException("The output cannot be written: " + failure, failure);
        }
    }

    /** Does what needs no valid spec. */
    void prepare() throws IOException {}

    /** Returns what is amiss between the dialects and the rest of the project. */
    List<Problem> moreWarnings(List<Dialect> dialects) throws IOException {
        return List.of();
    }

    abstract void process(List<Dialect> dialects) throws IOException, MojoFailureException;

    /** Returns the spec folder as generated files name it, which is the same on every machine. */
    String source() {
        return source(sourceDirectory.getAbsolutePath());
    }

    String source(String directory) {
        Path base = project.getBasedir().toPath();
        Path folder = base.resolve(directory).toAbsolutePath().normalize();
        return (Objects.equals(base.getRoot(), folder.getRoot()) ? base.relativize(folder) : folder).toString();
    }

    /**
     * Returns the dependencies that can be had. The goals do not ask Maven for them, since a build that stops before
     * {@code compile} would then fail on its own modules.
     */
    List<Path> libraries() {
        if (libraries == null) {
            libraries = resolver == null ? List.of() : resolve(resolver);
        }
        return libraries;
    }

    private List<Path> resolve(ProjectDependenciesResolver dependencies) {
        DependencyResolutionResult result;
        try {
            result = dependencies.resolve(new DefaultDependencyResolutionRequest(project, repositories));
        } catch (DependencyResolutionException partly) {
            getLog().debug(partly);
            result = partly.getResult();
        }
        return result.getResolvedDependencies().stream()
                .map(dependency -> dependency.getArtifact().getFile().toPath())
                .toList();
    }

    // A parent POM runs the plugin in itself and in each of its modules, with or without a spec.
    private boolean needsNoSpec() {
        return "pom".equals(project.getPackaging()) || Executions.areInherited(project);
    }

    String basePackage() throws MojoFailureException {
        String name = packageName != null ? packageName : project.getGroupId().replace('-', '_');
        if (!SourceVersion.isName(name)) {
            throw new MojoFailureException("'" + name
                    + "' is not a Java package. Set the parameter packageName to one, like com.example.displays.");
        }
        return name;
    }
}
