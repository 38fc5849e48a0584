package dev.panelwire.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsMojoTest {
    private static final String PARENT = "format: 1\nname: lobby\nextends: philips-a6\n";

    @TempDir
    Path root;

    private final Map<String, Object> parameters = new HashMap<>();
    private final MavenProject project = new MavenProject();

    @BeforeEach
    void describeAModuleOfABuild() throws IOException {
        Files.createDirectory(root.resolve("spec"));
        spec(PARENT);
        project.setFile(root.resolve("pom.xml").toFile());
        project.setGroupId("com.example");
        project.setArtifactId("displays");
        MojoExecution execution = new MojoExecution(null, "docs", "reference");
        execution.setLifecyclePhase("verify");
        parameters.putAll(Map.of(
                "project", project,
                "execution", execution,
                "buildRoot", root.toFile(),
                "sourceDirectory", root.resolve("spec").toFile(),
                "siteDirectory", root.resolve("site").toFile(),
                "markdownDirectory", root.resolve("docs").toFile()));
    }

    @Test
    void whatItWritesItVerifies() throws Exception {
        run();
        run("verifyMarkdown");

        assertThat(root.resolve("site/lobby/commands/power.html")).exists();
        assertThat(root.resolve("docs/lobby/README.md")).content().contains("`com.example.lobby`");
    }

    @Test
    void verifyingNamesEachWrongPageAndTheCommandThatMendsThemAndChangesNone() throws Exception {
        run();
        spec(PARENT + "commands: {tone: removed, beep: {do: 0x01}}");

        assertThatThrownBy(() -> run("verifyMarkdown"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll(
                        "lobby/codes.md is stale", "commands/beep.md is missing", "commands/tone.md is left over")
                .hasMessageEndingWith("mvn -q verify -DskipTests -pl :displays -am -Dpanelwire.refreshMarkdown");
        assertThat(root.resolve("docs/lobby/commands/tone.md")).exists();
        assertThat(root.resolve("docs/lobby/commands/beep.md")).doesNotExist();
        assertThat(root.resolve("site/lobby/commands/beep.html")).exists();
    }

    @Test
    void refreshingMendsTheFolderAndKeepsFilesOfOthers() throws Exception {
        run();
        Files.writeString(root.resolve("docs/notes.md"), "Mine.");
        spec(PARENT + "commands: {tone: removed}");

        run("verifyMarkdown", "refreshMarkdown");
        run("verifyMarkdown");

        assertThat(root.resolve("docs/lobby/commands/tone.md")).doesNotExist();
        assertThat(root.resolve("docs/notes.md")).hasContent("Mine.");
    }

    @Test
    void aMissingFolderFailsWithAShortList() {
        project.setExecutionRoot(true);

        assertThatThrownBy(() -> run("verifyMarkdown"))
                .hasMessageMatching("(?s).*README.md is missing.*and \\d+ more.*")
                .hasMessageEndingWith("mvn -q verify -DskipTests -Dpanelwire.refreshMarkdown");
    }

    @Test
    void oneFormInsideTheOtherIsRefused() {
        parameters.put("siteDirectory", root.resolve("docs/site").toFile());

        assertThatThrownBy(this::run).hasMessageContaining("separate folders");
        assertThat(root.resolve("docs")).doesNotExist();
    }

    private void spec(String text) throws IOException {
        Files.writeString(root.resolve("spec/dialect.yaml"), text);
    }

    private void run(String... switches) throws Exception {
        DocsMojo mojo = new DocsMojo();
        for (Class<?> type : List.of(DocsMojo.class, SpecMojo.class)) {
            for (Field field : type.getDeclaredFields()) {
                Object value = List.of(switches).contains(field.getName()) ? true : parameters.get(field.getName());
                if (value != null) {
                    field.setAccessible(true);
                    field.set(mojo, value);
                }
            }
        }
        mojo.execute();
    }
}
