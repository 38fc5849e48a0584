package dev.panelwire.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;

/** The jars of one version, in the tree that they were built in. */
record Build(String version, Path tree) {
    static final Build TODAY = new Build(
            System.getProperty("panelwire.version"),
            Path.of("..").toAbsolutePath().normalize());

    boolean has(String module) {
        return Files.exists(tree.resolve(module).resolve("pom.xml"));
    }

    Path jar(String module) {
        return tree.resolve(module).resolve("target/panelwire-" + module + "-" + version + ".jar");
    }

    /** Returns the command line's jar, which holds the SDK, the simulator and their libraries too. */
    Path commandLine() {
        return tree.resolve("cli/target/panelwire.jar");
    }

    @Override
    public String toString() {
        return version;
    }
}
