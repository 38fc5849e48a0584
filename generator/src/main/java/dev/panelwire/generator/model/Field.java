package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One field of a layout. A value is in the form that the SDK's descriptor uses: an Integer, a String, or a list of
 * Strings.
 *
 * @param when the condition on an earlier field under which this one is there
 * @param keep the wire value that keeps the display's value; only in a set
 * @param fallback the value sent when a request leaves the field out
 * @param dontCare when the default may replace a reported value that cannot be sent; only in a set
 */
public record Field(
        Location at,
        String name,
        String doc,
        FieldKind kind,
        Availability availability,
        boolean optional,
        @Nullable Condition when,
        @Nullable Keep keep,
        @Nullable Object fallback,
        @Nullable DontCare dontCare,
        Written written,
        Behaviour behaviour) {

    /** The value of a field that a set keeps. */
    public static final String KEEP = "keep";

    /** How a field stands in a message that has a template. */
    public enum Form {
        /** As people write it: a decimal number, a word or text. */
        TEXT,
        /** Its usual bytes, as two hex digits each. */
        HEX,
        /** Its usual bytes. */
        BYTE
    }

    /**
     * How a field is written, beyond its kind.
     *
     * @param decimals how many of a number's digits follow a point
     * @param upTo the number of the report that is this display's highest value, or nothing
     */
    public record Written(Form form, int decimals, boolean quoted, boolean utf8, String upTo) {}

    /** The wire value that keeps a field, and where it does. */
    public record Keep(int code, Availability availability) {}

    /** That a field's value has no effect: always, or under a condition. */
    public record DontCare(@Nullable Condition when) {}

    /**
     * What a display does with the value.
     *
     * @param initial what a fresh display holds
     * @param initialByArgument the same, by the value of the get's first argument
     * @param needs the condition on another field without which this one has no effect
     * @param changes {@code id}, {@code group} or nothing
     */
    public record Behaviour(
            Object initial,
            Map<String, Object> initialByArgument,
            List<Reference> showsIn,
            @Nullable Reference steps,
            @Nullable Condition needs,
            String changes) {}

    /** Returns whether the field holds a value, which fixed and reserved bytes do not. */
    public boolean hasValue() {
        return !(kind instanceof FieldKind.Filler);
    }

    /** Returns whether some frames lack the field. */
    public boolean mayBeAbsent() {
        return optional || when != null || !availability.isAlways();
    }

    /** Returns whether every message must be given a value for the field. */
    public boolean isRequired() {
        return hasValue() && !mayBeAbsent() && fallback == null;
    }

    /** Returns how the field relates to the byte before it. */
    public Storage.Sharing sharing() {
        return kind.storage().map(Storage::sharing).orElse(Storage.Sharing.NONE);
    }

    /** Returns this as a field that a frame may lack. */
    public Field asOptional() {
        return new Field(at, name, doc, kind, availability, true, when, keep, fallback, dontCare, written, behaviour);
    }
}
