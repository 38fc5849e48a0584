package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import dev.panelwire.value.Profile;

/** One named value of a field, or one status of a dialect. */
public final class Choice {
    private final String name;
    private final int code;
    private final String doc;
    private final Availability availability;
    private final boolean reportOnly;

    private Choice(String name, int code, String doc, Availability availability, boolean reportOnly) {
        this.name = name;
        this.code = code;
        this.doc = doc;
        this.availability = availability;
        this.reportOnly = reportOnly;
    }

    /** For generated code: returns a value that every display has. */
    public static Choice of(String name, int code) {
        return new Choice(name, code, "", Availability.ALWAYS, false);
    }

    /** For generated code: returns this with a description. */
    public Choice withDoc(String doc) {
        return new Choice(name, code, doc, availability, reportOnly);
    }

    /** For generated code: returns this, limited to some displays. */
    public Choice withAvailability(Availability availability) {
        return new Choice(name, code, doc, availability, reportOnly);
    }

    /** For generated code: returns this as a value that cannot be sent. */
    public Choice asReportOnly() {
        return new Choice(name, code, doc, availability, true);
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

    /** Returns whether a display with this profile takes the value in a request. */
    public boolean canBeSent(Profile profile) {
        return !reportOnly && availability.includes(profile);
    }

    @Override
    public String toString() {
        return name;
    }
}
