package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One command: a get, a set or both, and the report that answers the get or, if there is none, the set. */
public record Command(
        Location at,
        String name,
        String topic,
        String doc,
        Availability availability,
        @Nullable Operation get,
        @Nullable Operation set,
        @Nullable Report report,
        Effects effects,
        Conduct conduct,
        List<Example> examples,
        List<String> errata) {

    /**
     * A reply with values.
     *
     * @param exact whether nothing may follow its fields, since that would be more of the last one
     */
    public record Report(int code, Layout layout, boolean exact) {}

    /** What sending the set does, beyond storing its values. */
    public record Effects(
            boolean disruptive, boolean isTransient, boolean placement, boolean resetsAll, List<Reference> resets) {}

    /** Returns the get and the set, as far as there are any. */
    public List<Operation> operations() {
        return Stream.of(get, set).filter(Objects::nonNull).toList();
    }

    /** Returns the layouts of the get, the set and the report, as far as there are any. */
    public List<Layout> layouts() {
        return Stream.concat(
                        operations().stream().map(Operation::layout),
                        Stream.ofNullable(report).map(Report::layout))
                .toList();
    }

    /** Returns the layout with a role. */
    public Optional<Layout> layout(Layout.Role role) {
        return layouts().stream().filter(layout -> layout.role() == role).findFirst();
    }

    /** Returns whether the report answers this operation, in place of a status or an echo. */
    public boolean isReported(Operation operation) {
        return report != null && (get == null || operation.kind() == Operation.Kind.GET);
    }

    Command keepingExamples(Predicate<Example> test) {
        return new Command(
                at,
                name,
                topic,
                doc,
                availability,
                get,
                set,
                report,
                effects,
                conduct,
                examples.stream().filter(test).toList(),
                errata);
    }
}
