package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** For generated code: describes a {@link Field}. It is not used again after {@link #build}. */
public final class FieldBuilder {
    final String name;
    final Field.Kind kind;
    final Map<String, Range> platformRanges = new LinkedHashMap<>();
    final Map<String, Object> initialByArgument = new HashMap<>();
    final List<FieldPath> showsIn = new ArrayList<>();
    final Map<Availability, Range> versionRanges = new LinkedHashMap<>();
    final List<Integer> also = new ArrayList<>();
    String doc = "";
    String unit = "";
    Range range = new Range(0, 0, 1);
    List<Choice> choices = List.of();
    Availability availability = Availability.ALWAYS;
    Object initial = "";
    boolean optional;
    boolean letters;
    boolean packed;
    boolean changesId;
    boolean changesGroup;

    @Nullable
    Condition condition;

    @Nullable
    Condition needs;

    @Nullable
    Availability keep;

    @Nullable
    Availability rangeAssumed;

    @Nullable
    Predicate<Map<String, ?>> dontCare;

    @Nullable
    Object fallback;

    @Nullable
    FieldPath steps;

    @Nullable
    String upTo;

    FieldBuilder(String name, Field.Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    /** Sets the description. */
    public FieldBuilder doc(String doc) {
        this.doc = doc;
        return this;
    }

    /** Sets the unit. */
    public FieldBuilder unit(String unit) {
        this.unit = unit;
        return this;
    }

    /** Sets the base range. */
    public FieldBuilder range(int min, int max, int step) {
        range = new Range(min, max, step);
        return this;
    }

    /** Adds a platform's range. */
    public FieldBuilder rangeOn(String platform, int min, int max, int step) {
        platformRanges.put(platform, new Range(min, max, step));
        return this;
    }

    /** Adds the range of some versions. A platform's range goes before it. */
    public FieldBuilder rangeIn(Availability versions, int min, int max, int step) {
        versionRanges.putIfAbsent(versions, new Range(min, max, step));
        return this;
    }

    /** Says where the range is a guess, unless the display has a platform with a range of its own. */
    public FieldBuilder rangeAssumed(Availability availability) {
        rangeAssumed = availability;
        return this;
    }

    /** Names the number of the same report that is this one's highest value. */
    public FieldBuilder upTo(String field) {
        upTo = field;
        return this;
    }

    /** Adds a number outside the range that may be sent. */
    public FieldBuilder alsoTakes(int number) {
        also.add(number);
        return this;
    }

    /** Says that the number shares the byte of the one before it, as its high digit. */
    public FieldBuilder packed() {
        packed = true;
        return this;
    }

    /** Lets people write A for 1, B for 2 and so on. */
    public FieldBuilder takesLetters() {
        letters = true;
        return this;
    }

    /** Lets the first value replace a reported one that cannot be sent. */
    public FieldBuilder dontCare() {
        dontCare = message -> true;
        return this;
    }

    /** Lets the first value replace a reported one that cannot be sent, in some messages. */
    public FieldBuilder dontCare(Condition condition) {
        dontCare = condition::holds;
        return this;
    }

    /** Sets the named values. */
    public FieldBuilder choices(List<Choice> choices) {
        this.choices = List.copyOf(choices);
        return this;
    }

    /** Limits the field to some displays. */
    public FieldBuilder available(Availability availability) {
        this.availability = availability;
        return this;
    }

    /** Limits the field to some messages. */
    public FieldBuilder when(Condition condition) {
        this.condition = condition;
        return this;
    }

    /** Says without what the field has no effect. */
    public FieldBuilder needs(Condition sibling) {
        needs = sibling;
        return this;
    }

    /** Lets a frame end before the field. */
    public FieldBuilder optional() {
        optional = true;
        return this;
    }

    /** Says where a set can keep the field. */
    public FieldBuilder keep(Availability availability) {
        keep = availability;
        return this;
    }

    /** Sets the value sent when the field is left out. */
    public FieldBuilder fallback(Object value) {
        fallback = value;
        return this;
    }

    /** Sets a simulated display's first value. */
    public FieldBuilder initially(Object value) {
        initial = value;
        return this;
    }

    /** Sets a simulated display's first value for one argument of the get. */
    public FieldBuilder initially(String argument, Object value) {
        initialByArgument.put(argument, value);
        return this;
    }

    /** Adds a field that holds this one's value. */
    public FieldBuilder showsIn(FieldPath path) {
        showsIn.add(path);
        return this;
    }

    /** Sets the number that the field moves. */
    public FieldBuilder steps(FieldPath path) {
        steps = path;
        return this;
    }

    /** Marks the field as the display's id. */
    public FieldBuilder changesId() {
        changesId = true;
        return this;
    }

    /** Marks the field as the display's group. */
    public FieldBuilder changesGroup() {
        changesGroup = true;
        return this;
    }

    /** Returns the field. */
    public Field build() {
        return new Field(this);
    }
}
