package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.model.Rule;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a command's page about one of its frames: the set, the get or the report. */
record SectionView(
        Dialect dialect,
        Command command,
        Layout layout,
        @Nullable Sample sample,
        OutputFormat output) {
    static SectionView of(Dialect dialect, Command command, Layout layout, OutputFormat output) {
        return new SectionView(
                dialect, command, layout, Sample.of(dialect, command, layout).orElse(null), output);
    }

    @Nullable
    Operation operation() {
        return switch (layout.role()) {
            case GET -> command.get();
            case SET -> command.set();
            case REPORT -> null;
        };
    }

    String heading() {
        Operation operation = operation();
        String word = operation == null ? "report" : operation.kind().name();
        return Markdown.capitalized(word.toLowerCase(Locale.ROOT));
    }

    String codes() {
        if (dialect.messages() != null && !layout.isRequest()) {
            return Markdown.codes(command.operations().get(0));
        }
        return layout.isRequest()
                ? Markdown.codes(operation())
                : Markdown.name(DialectView.reportCode(dialect, command).text());
    }

    /** Returns how the frame is answered and what sending it does, in sentences. */
    String remarks() {
        Operation operation = operation();
        if (operation == null) {
            return layout.readAs().entrySet().stream()
                    .map(data -> "The data " + Markdown.name(data.getKey()) + " is read as "
                            + Markdown.name(data.getValue()) + ".")
                    .collect(Collectors.joining(" "));
        }
        if (operation.kind() == Operation.Kind.GET) {
            return Markdown.join(
                    operation.codes().size() > 1 ? "The display takes each of these codes for the same get." : "",
                    operation.after() == null
                            ? ""
                            : "Its values go out first, in a set of "
                                    + CommandView.link(operation.after().command()) + ".",
                    messages(operation));
        }
        Reference next = operation.followedBy();
        return Markdown.join(
                messages(operation),
                answer(operation),
                next == null
                        ? ""
                        : (next.when() == null ? "The" : "When " + next.when() + ", the") + " report of "
                                + CommandView.link(next.command()) + " follows, unasked.",
                operation.kind() == Operation.Kind.DO ? "It is not safe to repeat, so it is never retried." : "",
                operation.broadcast() ? "" : "It cannot be sent to all displays at once.");
    }

    String placeHeading() {
        return dialect.messages() == null ? "Data byte" : "Slot";
    }

    List<FieldRow> rows() {
        return rows(layout);
    }

    boolean hasRows() {
        return !layout.fields().isEmpty() && !isLikeSet();
    }

    boolean isLikeSet() {
        return !layout.isRequest()
                && !layout.fields().isEmpty()
                && command.set() != null
                && rows(command.set().layout()).equals(rows(layout));
    }

    List<String> rules() {
        return layout.rules().stream()
                .map(rule -> rule.kind() == Rule.Kind.ORDER
                        ? "The values must satisfy " + Markdown.name(String.join(" ≤ ", rule.terms()))
                                + (rule.when() == null ? "" : " when " + rule.when())
                        : Markdown.name(rule.terms().get(0)) + " " + rule.demand())
                .toList();
    }

    /** Returns the sample as a frame and as calls, if there is one. */
    @Nullable
    CaptionedFrame shown() {
        if (sample == null) {
            return null;
        }
        Operation operation = operation();
        String values = ExampleRow.values(layout, sample.values());
        return new CaptionedFrame(
                Markdown.join(values.isEmpty() ? "" : "With " + values + ".", display(sample.profile())),
                output.diagram(sample.segments(dialect, command)),
                operation == null
                        ? null
                        : new Calls(JavaCall.of(command, operation, sample), CommandLine.of(dialect, command, sample)));
    }

    record CaptionedFrame(
            String caption, String diagram, @Nullable Calls calls) {}

    record Calls(String java, String shell) {}

    private List<FieldRow> rows(Layout shown) {
        return shown.fields().stream()
                .map(field -> FieldRow.of(shown, field, dialect.messages() != null, output))
                .toList();
    }

    // The frame stays as it is when the reader chooses a platform, so it says where a platform could change it.
    private String display(Profile profile) {
        boolean scaled = layout.fields().stream()
                .anyMatch(field -> field.kind() instanceof FieldKind.Numeric number
                        && !number.platforms().isEmpty());
        return Markdown.join(
                ExampleRow.display(profile), scaled && profile.platforms().isEmpty() ? "*No platform is given.*" : "");
    }

    private String messages(Operation operation) {
        return dialect.messages() == null || operation.spelling() == null
                ? ""
                : new MessageView(dialect.messages()).remarks(operation, operation.spelling());
    }

    private String answer(Operation operation) {
        if (!operation.answered()) {
            return "The display does not answer.";
        }
        if (operation.spelling() != null) {
            return "";
        }
        if (command.isReported(operation)) {
            return "The display answers with the report.";
        }
        if (dialect.echoesSets()) {
            return operation.exactEcho()
                    ? "The display answers with an echo."
                    : "The display answers under the same code, with data that need not repeat the set's.";
        }
        Integer code = operation.statusUnder();
        return "The display answers with a " + Markdown.link("status", "../" + Page.INDEX + "#statuses")
                + (code == null ? "." : ", under the code " + Markdown.code(code) + ".");
    }
}
