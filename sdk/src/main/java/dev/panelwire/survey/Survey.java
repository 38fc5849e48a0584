package dev.panelwire.survey;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What one display answered to the gets of a dialect. {@link Surveyor} takes one. It is immutable. */
public final class Survey {
    static final int FORMAT = 1;
    static final int MOST_CAPTURES = 1000;

    /** What people or the display's labels say about a survey. An absent text is empty. */
    record Description(String model, String firmware, String source, List<String> notes) {}

    private final DisplayType type;
    private final Description description;
    private final List<Capture> captures;

    Survey(DisplayType type, Description description, List<Capture> captures) {
        this.type = type;
        this.description = description;
        this.captures = List.copyOf(captures);
    }

    /**
     * Reads a survey's file, in UTF-8, UTF-16 or UTF-32.
     *
     * @throws InvalidValueException if it is no survey, or its dialect is unknown; the message names the line
     */
    public static Survey read(Path file) throws IOException {
        return read(file, DialectSet.load());
    }

    /** Does the same for a file whose dialect is one of a set. */
    public static Survey read(Path file, DialectSet dialects) throws IOException {
        return SurveyReader.read(file.toString(), SurveyFiles.read(file), dialects);
    }

    /**
     * Reads a survey from the text of its file.
     *
     * @throws InvalidValueException if it is no survey, or its dialect is unknown; the message names the line
     */
    public static Survey parse(String yaml) {
        SurveyFiles.requireSize("survey", yaml.length());
        return SurveyReader.read("survey", yaml, DialectSet.load());
    }

    /** Writes the survey, in place of any file of that name. Whatever fails, the file is whole or as it was. */
    public void write(Path file) throws IOException {
        SurveyFiles.write(file, toYaml());
    }

    /** Returns the text of the survey's file. */
    public String toYaml() {
        return SurveyWriter.toYaml(this);
    }

    /** Returns the dialect whose gets were sent. */
    public Dialect dialect() {
        return type.dialect();
    }

    /** Returns the platforms and the version that the display was taken to have. */
    public Profile profile() {
        return type.profile();
    }

    /** Returns the framing of the captures, which is the dialect's unless the group was off. */
    public Framing framing() {
        return type.framing();
    }

    /** Returns the model, if the display or a person gave it. It may hold any character. */
    public Optional<String> model() {
        return Optional.of(description.model()).filter(model -> !model.isEmpty());
    }

    /** Returns the gets with their replies, in the order in which they were sent. */
    public List<Capture> captures() {
        return captures;
    }

    /** Returns where the reports depart from the dialect as it is now. A refusal is no departure. */
    public List<Departure> departures() {
        return List.copyOf(captures.stream()
                .flatMap(capture -> capture.departures().stream())
                .collect(Collectors.toList()));
    }

    /** Returns this with what an owner wrote into an earlier survey: its source and notes, and a model or firmware that this lacks. */
    public Survey withRemarksOf(Survey earlier) {
        Description old = earlier.description;
        return new Survey(
                type,
                new Description(
                        description.model().isEmpty() ? old.model() : description.model(),
                        description.firmware().isEmpty() ? old.firmware() : description.firmware(),
                        old.source(),
                        old.notes()),
                captures);
    }

    Description description() {
        return description;
    }

    /** Returns the survey as a phrase, such as {@code survey of BDM4065UC (philips-bdm)}. */
    @Override
    public String toString() {
        return "survey of " + model().orElse("a display") + " (" + dialect() + ")";
    }
}
