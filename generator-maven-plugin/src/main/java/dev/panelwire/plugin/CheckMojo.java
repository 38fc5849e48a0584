package dev.panelwire.plugin;

import dev.panelwire.generator.model.Dialect;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Validates the dialects and their examples, and writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends SpecMojo {
    /** Creates the goal. */
    public CheckMojo() {}

    @Override
    void process(List<Dialect> dialects) {
        for (Dialect dialect : dialects) {
            int count = dialect.commands().size();
            getLog().info(dialect.name() + ": " + count + (count == 1 ? " command" : " commands") + ", no errors");
        }
    }
}
