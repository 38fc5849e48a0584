package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One protocol as one manual describes it.
 *
 * @param framing the name of a built-in framing or of a class, or else the dialect's own
 * @param format the framing's description, which a class does not have
 * @param messages the templates, if its commands are described by them
 * @param greetingErrors the reason why a display cannot be controlled, for each text that it may greet with
 * @param refusals the status's name for each cause
 * @param health for each word for trouble, the states that each show it
 * @param enums those that some field uses, sorted by name
 * @param examples frames of statuses
 * @param surveys those of real displays that speak it
 */
public record Dialect(
        Location at,
        String name,
        String title,
        String doc,
        @Nullable String parent,
        List<Ancestor> ancestors,
        String framing,
        @Nullable FrameFormat format,
        @Nullable Messages messages,
        LinkDefaults link,
        Map<String, String> greetingErrors,
        Login login,
        int statusCode,
        List<EnumType.Value> statuses,
        Map<String, String> refusals,
        @Nullable Protocols protocols,
        List<Platform> platforms,
        @Nullable Availability groupOff,
        @Nullable Availability standbyRefusesOff,
        List<Reference> fences,
        Map<String, Portable> portable,
        Map<String, List<FieldState>> health,
        List<Sign> signs,
        List<String> errata,
        List<Example> examples,
        List<EnumType> enums,
        List<Topic> topics,
        List<Command> commands,
        List<Survey> surveys) {

    /** The status code of a dialect that gives a faulty one. No valid dialect has it. */
    public static final int UNREADABLE_CODE = -1;

    /**
     * How a display is usually reached.
     *
     * @param namesBaud whether the spec gives the baud rates, and so says that there is a serial port
     * @param workingMillis how long "still working" may last
     * @param idleMillis after how long the display closes a connection that is not used, or 0
     */
    public record LinkDefaults(
            int port,
            List<Integer> baudRates,
            int timeoutMillis,
            int gapMillis,
            boolean nullModem,
            boolean namesBaud,
            boolean namesCable,
            int workingMillis,
            int idleMillis) {}

    /** The versions that the dialect serves. If they differ, the newest stands for later ones too. */
    public record Protocols(BigDecimal oldest, BigDecimal newest) {}

    /** An ancestor with the same frames and statuses, and the commands that are inherited from it unchanged. */
    public record Ancestor(String name, List<String> commands) {}

    /** A family of models. */
    public record Platform(Location at, String name, String doc, List<String> models) {}

    /** A group of commands, named after its file. */
    public record Topic(String name, String doc) {}

    /**
     * A get, and the answer to it that marks the dialect.
     *
     * @param pattern what the report's first field matches
     * @param data what the report's data matches, in hex
     * @param weight how much it counts for the dialect, or 0 if it can only rule the dialect out
     */
    public record Sign(
            Reference get,
            @Nullable String pattern,
            @Nullable String data,
            boolean optional,
            int weight) {}

    /** Returns whether a set is answered by its echo, and not by the status {@code ack}. */
    public boolean echoesSets() {
        return statuses.stream().noneMatch(status -> status.name().equals("ack"));
    }

    /** Returns a code as the manual writes it. */
    public String codeText(int code) {
        return format == null ? Hex.code(code) : format.codeText(code);
    }

    /** Returns the command with a name. */
    public Optional<Command> command(String wanted) {
        return commands.stream()
                .filter(command -> command.name().equals(wanted))
                .findFirst();
    }

    /** Returns this with only those examples, its own and its commands', that pass a test. */
    public Dialect keepingExamples(BiPredicate<@Nullable Command, Example> test) {
        return with(
                examples.stream().filter(example -> test.test(null, example)).toList(),
                commands.stream()
                        .map(command -> command.keepingExamples(example -> test.test(command, example)))
                        .toList(),
                surveys);
    }

    /** Returns this with those of some surveys that are of this dialect. */
    public Dialect withSurveys(List<Survey> all) {
        return with(
                examples,
                commands,
                all.stream()
                        .filter(survey -> survey.dialect().equalsIgnoreCase(name))
                        .toList());
    }

    private Dialect with(List<Example> otherExamples, List<Command> otherCommands, List<Survey> otherSurveys) {
        return new Dialect(
                at,
                name,
                title,
                doc,
                parent,
                ancestors,
                framing,
                format,
                messages,
                link,
                greetingErrors,
                login,
                statusCode,
                statuses,
                refusals,
                protocols,
                platforms,
                groupOff,
                standbyRefusesOff,
                fences,
                portable,
                health,
                signs,
                errata,
                otherExamples,
                enums,
                topics,
                otherCommands,
                otherSurveys);
    }
}
