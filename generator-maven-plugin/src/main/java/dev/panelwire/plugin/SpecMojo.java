package dev.panelwire.plugin;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.problem.SpecException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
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

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            prepare();
            process(SpecLoader.load(sourceDirectory.toPath().normalize()));
        } catch (SpecException problems) {
            throw new MojoFailureException("The spec has errors.\n" + problems.getMessage());
        } catch (IOException failure) {
            throw new MojoExecutionException("The output cannot be written: " + failure, failure);
        }
    }

    /** Does what needs no valid spec. */
    void prepare() throws IOException {}

    abstract void process(List<Dialect> dialects) throws IOException, MojoFailureException;

    /** Returns the spec folder as generated files name it, which is the same on every machine. */
    String source() {
        Path base = project.getBasedir().toPath();
        Path folder = sourceDirectory.toPath().toAbsolutePath().normalize();
        return (Objects.equals(base.getRoot(), folder.getRoot()) ? base.relativize(folder) : folder).toString();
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
