package dev.panelwire.generator.model;

import java.util.List;

/**
 * What one real display answered, as its survey's file says. An absent text is empty.
 *
 * @param source who captured it
 */
public record Survey(
        String dialect, String model, String firmware, String source, List<String> notes, List<Capture> captures) {
    /**
     * The reply to one get.
     *
     * @param get the command with its arguments
     * @param reply the frame in hex, or as text in a protocol of text
     * @param outcome {@code fits}, {@code departs}, {@code refused} or {@code silent}
     * @param means the reply in the dialect's names
     */
    public record Capture(String get, String reply, boolean masked, String outcome, String means) {
        /** Returns the command's name. */
        public String command() {
            return get.replaceFirst("(?s) .*", "");
        }

        /** Returns whether the reply is a report as the dialect describes it. */
        public boolean confirms() {
            return outcome.equals("fits");
        }
    }
}
