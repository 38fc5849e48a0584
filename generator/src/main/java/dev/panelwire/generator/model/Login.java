package dev.panelwire.generator.model;

import java.util.List;

/**
 * What a controller does on a new TCP connection before its first request.
 *
 * @param otherwise the steps for a new connection, if the others break off before a secret is used
 * @param refusals what may come in place of the first reply
 * @param optional whether a display that does not greet needs no login
 * @param takesEmpty whether an empty user and password are sent where none are given
 */
public record Login(
        List<Step> steps, List<Step> otherwise, List<Branch> refusals, boolean optional, boolean takesEmpty) {
    /** That of a dialect with none. */
    public static final Login NONE = new Login(List.of(), List.of(), List.of(), false, false);

    /** A step, whose kind is its key in the spec. */
    public record Step(String kind, List<Branch> branches) {}

    /**
     * A text and what follows from it.
     *
     * @param text with one character for each byte, and a backslash before a brace or a backslash that is one
     * @param sentence what explains the outcome {@code fail}
     */
    public record Branch(String text, String outcome, String sentence) {}
}
