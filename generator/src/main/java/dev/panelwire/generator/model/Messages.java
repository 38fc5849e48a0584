package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Map;

/**
 * The templates that hold for all the commands of a dialect. They still have the slots {@code code} and {@code values}.
 *
 * @param form how fields are written, unless they say otherwise
 * @param codeBytes how many of a message's first bytes are the frame's {@code code} part
 * @param templates by their key in the spec, such as {@code get}
 */
public record Messages(
        Location at,
        Field.Form form,
        boolean ignoreCase,
        int codeBytes,
        List<String> separators,
        Map<String, List<Template>> templates,
        List<StatusReply> statusReplies) {
    /** The replies that say one status to a get, to a set or, if unmarked, to either. */
    public record StatusReply(String status, FrameForm.Mode to, List<Template> templates) {}

    /** Returns the templates under a key. */
    public List<Template> templates(String key) {
        return templates.getOrDefault(key, List.of());
    }
}
