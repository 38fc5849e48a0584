package dev.panelwire.generator.model;

import java.util.List;
import java.util.Map;

/**
 * The messages of one get or set in a dialect that has templates. The code is filled in, and each slot names its fields.
 *
 * @param separators what may stand between values. The first is sent
 * @param request the slots of the request, which an ack and a refusal have too, in the order of the codec's bytes
 * @param report those of the report and the notice
 */
public record Spelling(
        Template code,
        List<String> separators,
        List<Slot> request,
        List<Slot> report,
        Map<Role, List<Template>> templates) {
    /** What a message is for, as in the SDK. */
    public enum Role {
        REQUEST,
        /** The report if the operation has one, and else the ack. */
        ANSWER,
        /** A refusal with no listed status. An operation has these only if they are its command's own. */
        REFUSAL,
        NOTICE,
        WORKING
    }

    /** Returns the templates of a role. All are read, and the first is written. */
    public List<Template> templates(Role role) {
        return templates.getOrDefault(role, List.of());
    }
}
