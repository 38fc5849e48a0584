package dev.panelwire.descriptor;

import dev.panelwire.value.Availability;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One command of a dialect: a get, a set, or both. {@link Dialect#command} finds one by its name. */
public final class Command {
    private final Builder parts;

    private Command(Builder parts) {
        this.parts = parts;
    }

    /** For generated code: starts to describe a command. */
    public static Builder builder(String name, String topic, String doc) {
        return new Builder(name, topic, doc);
    }

    /** Returns the name in the spec, such as {@code picture-format}. */
    public String name() {
        return parts.name;
    }

    /** Returns the name of the spec file that has the command, such as {@code audio}. */
    public String topic() {
        return parts.topic;
    }

    /** Returns the description, which may be empty. */
    public String doc() {
        return parts.doc;
    }

    /** Returns the get, if the command has one. */
    public Optional<Operation<?, ?>> get() {
        return Optional.ofNullable(parts.get);
    }

    /** Returns the set or the do, if the command has one. */
    public Optional<Operation<?, ?>> set() {
        return Optional.ofNullable(parts.set);
    }

    /** Returns the get and the set, as far as the command has them. */
    public List<Operation<?, ?>> operations() {
        return Stream.concat(get().stream(), set().stream()).collect(Collectors.toUnmodifiableList());
    }

    /** Returns where the command exists. */
    public Availability availability() {
        return operations().get(0).availability();
    }

    /** Returns whether a display sends its report unasked, as a notice, when it changes. */
    public boolean hasNotice() {
        return parts.get != null && parts.get.hasNotice();
    }

    /** Returns whether its set can cut the link or lose data, whatever the values. */
    public boolean isDisruptive() {
        return parts.disruptive;
    }

    /**
     * Returns whether a set with some values can cut the link or lose data. They may be spelt in any way that {@link
     * Field#parse} takes, and need not be complete.
     */
    public boolean isDisruptive(Map<String, ?> values) {
        if (parts.disruptive || parts.set == null) {
            return parts.disruptive;
        }
        Map<String, Object> given = new HashMap<>();
        values.forEach((name, value) -> given.put(Names.normalize(name), value));
        return parts.set.layout().fields().stream()
                .anyMatch(field -> Optional.ofNullable(given.get(field.name()))
                        .or(field::fallback)
                        .filter(field::isDisruptive)
                        .isPresent());
    }

    /** Returns the numbers of its set, or else of its report, that share a byte two by two. */
    public List<PackedPair> packedPairs() {
        return PackedPair.in(this);
    }

    /** Returns whether it is a passing state, such as power or the clock, and not a setting. */
    public boolean isTransient() {
        return parts.isTransient;
    }

    /** Returns whether it belongs to one display's place, such as its tile, and so is not for copying to others. */
    public boolean isPlacement() {
        return parts.placement;
    }

    /** Returns whether its set puts another command back to its defaults. */
    public boolean resets(String command) {
        return parts.resetsAll || parts.resets.contains(command);
    }

    /** Returns the times for which its set may keep the display busy. */
    public List<Busy> busy() {
        return Collections.unmodifiableList(parts.busy);
    }

    /** Returns what must all hold for its set to be taken and to have an effect. */
    public List<FieldState> needs() {
        return Collections.unmodifiableList(parts.needs);
    }

    /** Returns whether its set may change what another command holds. */
    public boolean disturbs(String command) {
        return parts.disturbs.contains(command);
    }

    /** Returns the new values of what it {@link #disturbs}, as far as they are known. */
    public List<FieldState> leaves() {
        return Collections.unmodifiableList(parts.leaves);
    }

    /** Returns whether its report from a display in standby tells what that display holds. */
    public boolean isMeaningfulInStandby() {
        return parts.meaningfulInStandby;
    }

    /** Returns the named values that a display in standby reports whatever it holds, as far as they are known. */
    public Map<String, Object> inStandby() {
        return Collections.unmodifiableMap(parts.inStandby);
    }

    Optional<Operation<?, ?>> reporting() {
        return operations().stream()
                .filter(operation -> operation.report().isPresent())
                .findFirst();
    }

    @Override
    public String toString() {
        return name();
    }

    /** For generated code: describes a command. It is not used again after {@link #build}. */
    public static final class Builder {
        private final String name;
        private final String topic;
        private final String doc;
        private @Nullable Operation<?, ?> get;
        private @Nullable Operation<?, ?> set;
        private boolean disruptive;
        private boolean isTransient;
        private boolean placement;
        private boolean resetsAll;
        private List<String> resets = List.of();
        private final List<Busy> busy = new ArrayList<>();
        private final List<FieldState> needs = new ArrayList<>();
        private final List<String> disturbs = new ArrayList<>();
        private final List<FieldState> leaves = new ArrayList<>();
        private final Map<String, Object> inStandby = new LinkedHashMap<>();
        private boolean meaningfulInStandby = true;

        private Builder(String name, String topic, String doc) {
            this.name = name;
            this.topic = topic;
            this.doc = doc;
        }

        /** Adds the get or the set. */
        public Builder operation(Operation<?, ?> operation) {
            if (operation.kind() == Operation.Kind.GET) {
                get = operation;
            } else {
                set = operation;
            }
            return this;
        }

        /** Marks the command as disruptive. */
        public Builder disruptive() {
            disruptive = true;
            return this;
        }

        /** Marks the command as transient. */
        public Builder asTransient() {
            isTransient = true;
            return this;
        }

        /** Marks the command as belonging to one display's place. */
        public Builder placement() {
            placement = true;
            return this;
        }

        /** Says that it resets every command. */
        public Builder resetsAll() {
            resetsAll = true;
            return this;
        }

        /** Says that it resets some commands. */
        public Builder resets(String... commands) {
            resets = List.of(commands);
            return this;
        }

        /** Adds a time after the set, or after some of its values, that blocks some commands or, with none named, all. */
        public Builder busy(int millis, @Nullable Condition when, String... blocked) {
            busy.add(new Busy(Duration.ofMillis(millis), when, List.of(blocked)));
            return this;
        }

        /** Says that the set needs a field to have one of some values. */
        public Builder needs(FieldPath path, String... values) {
            needs.add(new FieldState(path, values));
            return this;
        }

        /** Says that the set may change what some commands hold. */
        public Builder disturbs(String... commands) {
            disturbs.addAll(List.of(commands));
            return this;
        }

        /** Says that the set leaves another command's field with a value. */
        public Builder leaves(FieldPath path, String value) {
            leaves.add(new FieldState(path, value));
            return disturbs(path.command());
        }

        /** Says that a report in standby means nothing. */
        public Builder meaninglessInStandby() {
            meaningfulInStandby = false;
            return this;
        }

        /** Says what a field reports in standby. */
        public Builder inStandby(String field, Object value) {
            inStandby.put(field, value);
            return meaninglessInStandby();
        }

        /** Returns the command. */
        public Command build() {
            return new Command(this);
        }

        /** Returns the command, with its get, its set or both. */
        public Command build(Operation<?, ?>... operations) {
            for (Operation<?, ?> operation : operations) {
                operation(operation);
            }
            return build();
        }
    }
}
