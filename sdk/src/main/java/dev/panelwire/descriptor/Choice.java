package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;

/** One named value of a field, or one status of a dialect. */
public final class Choice {
    private final String name;
    private final int code;
    private final String doc;
    private final Availability availability;
    private final boolean reportOnly;
    private final List<Integer> disruptiveCodes;

    private Choice(
            String name,
            int code,
            String doc,
            Availability availability,
            boolean reportOnly,
            List<Integer> disruptiveCodes) {
        this.disruptiveCodes = disruptiveCodes;
        this.name = name;
        this.code = code;
        this.doc = doc;
        this.availability = availability;
        this.reportOnly = reportOnly;
    }

    /** For generated code: returns a value that every display has. */
    public static Choice of(String name, int code) {
        return new Choice(name, code, "", Availability.ALWAYS, false, List.of());
    }

    /** For generated code: returns this with a description. */
    public Choice withDoc(String doc) {
        return new Choice(name, code, doc, availability, reportOnly, disruptiveCodes);
    }

    /** For generated code: returns this, limited to some displays. */
    public Choice withAvailability(Availability availability) {
        return new Choice(name, code, doc, availability, reportOnly, disruptiveCodes);
    }

    /** For generated code: returns this as a value that cannot be sent. */
    public Choice asReportOnly() {
        return new Choice(name, code, doc, availability, true, disruptiveCodes);
    }

    /** For generated code: returns this as a value that is disruptive, under its code and under any further ones. */
    public Choice asDisruptive(Integer... also) {
        List<Integer> codes = new ArrayList<>(List.of(also));
        codes.add(code);
        return new Choice(name, code, doc, availability, reportOnly, List.copyOf(codes));
    }

    /** Returns the name in the spec, such as {@code hdmi-1}. */
    public String name() {
        return name;
    }

    /** Returns the wire value, or the bit number of a flag. */
    public int code() {
        return code;
    }

    /** Returns the description, which may be empty. */
    public String doc() {
        return doc;
    }

    /** Returns where the value exists. */
    public Availability availability() {
        return availability;
    }

    /** Returns whether only a display may send the value. */
    public boolean isReportOnly() {
        return reportOnly;
    }

    /** Returns whether sending it can cut the link or lose data. */
    public boolean isDisruptive() {
        return !disruptiveCodes.isEmpty();
    }

    /** Returns whether it is disruptive, and a named value is its name or one of its codes. */
    boolean disruptsAs(Object value) {
        return isDisruptive()
                && (name.equals(value)
                        || disruptiveCodes.stream().map(Hex::code).anyMatch(value::equals));
    }

    /** Returns whether a display with this profile takes the value in a request. */
    public boolean canBeSent(Profile profile) {
        return !reportOnly && availability.includes(profile);
    }

    @Override
    public String toString() {
        return name;
    }
}
