package dev.panelwire.serve.http;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.state.ServedSite;
import java.util.List;
import java.util.Map;

/** Runs a line of the panelwire command on the server's own displays, so that it prints what it would print with their inventory. */
public interface CommandLine {
    /**
     * What a command printed, and how it ended.
     *
     * @param needsConsent whether it sent nothing because it is disruptive
     */
    record Printed(String out, String err, int exit, boolean needsConsent) {}

    /** The words leave the target out. The scene is that of the file which {@code apply} names, if it names a file. */
    Printed run(List<String> words, Map<String, Object> scene, Caller caller, ServedSite site, Controller controller);
}
