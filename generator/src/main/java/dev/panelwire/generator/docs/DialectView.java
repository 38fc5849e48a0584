package dev.panelwire.generator.docs;

import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dialect's overview, its index by code and its errata. */
record DialectView(Dialect dialect, @Nullable Dialect parent, String packageName, OutputFormat output) {
    /** A command in a list. All but the name are Markdown. */
    record CommandRow(String link, String get, String set, String summary) {}

    record TopicView(String heading, String doc, List<CommandRow> commands) {}

    record CodeRow(int value, String code, String link, String use, String summary) {}

    /** A code, and how it is written with any sub-command. */
    record Code(int value, String text) {}

    record StatusRow(String code, String name, String doc) {}

    record PlatformRow(String name, String doc, String models) {}

    record FeatureRow(String name, String source) {}

    record CommandErrata(String link, List<String> errata) {}

    /** Returns the heading for a topic. Commands written in dialect.yaml have none of their own. */
    static String heading(String topic) {
        return topic.isBlank() || topic.equals("dialect") ? "General" : Markdown.capitalized(topic);
    }

    static List<Command> commands(Dialect dialect, Dialect.Topic topic) {
        return dialect.commands().stream()
                .filter(command -> command.topic().equals(topic.name()))
                .toList();
    }

    /** Returns the parent's name, as a link where its pages are written too. */
    @Nullable
    String parentLink() {
        return parentPage(Page.INDEX);
    }

    @Nullable
    String parentErrata() {
        return parentPage(Page.ERRATA);
    }

    @Nullable
    String baudRates() {
        List<Integer> rates = dialect.link().baudRates();
        String others = rates.stream().skip(1).sorted().map(String::valueOf).collect(Collectors.joining(", "));
        return !dialect.link().namesBaud()
                ? null
                : rates.get(0) + " baud, 8N1" + (others.isEmpty() ? "" : "; also " + others);
    }

    @Nullable
    String versions() {
        Dialect.Protocols protocols = dialect.protocols();
        if (protocols == null) {
            return null;
        }
        return protocols.oldest().compareTo(protocols.newest()) == 0
                ? protocols.oldest().toString()
                : protocols.oldest() + " to " + protocols.newest() + " and later";
    }

    @Nullable
    String gap() {
        return dialect.link().gapMillis() == 0 ? null : dialect.link().gapMillis() + " ms";
    }

    @Nullable
    String idle() {
        return dialect.link().idleMillis() == 0 ? null : dialect.link().idleMillis() + " ms";
    }

    String client() {
        return JavaNames.type(dialect.name());
    }

    String javaPackage() {
        return packageName + "." + JavaNames.packageSegment(dialect.name());
    }

    @Nullable
    FrameView frames() {
        return dialect.format() == null ? null : new FrameView(dialect, dialect.format(), output);
    }

    @Nullable
    MessageView messages() {
        return dialect.messages() == null ? null : new MessageView(dialect.messages());
    }

    @Nullable
    LoginView login() {
        return dialect.login().steps().isEmpty() ? null : new LoginView(dialect.login());
    }

    String statusCode() {
        return Markdown.code(dialect.statusCode());
    }

    List<StatusRow> statuses() {
        MessageView messages = messages();
        return dialect.statuses().stream()
                .map(status -> new StatusRow(
                        messages == null ? Markdown.code(status.code()) : messages.status(status.name()),
                        status.name(),
                        status.doc()))
                .toList();
    }

    List<ExampleRow> examples() {
        return dialect.examples().stream()
                .map(example -> ExampleRow.of(dialect, null, example, output))
                .toList();
    }

    List<PlatformRow> platforms() {
        return dialect.platforms().stream()
                .map(platform -> new PlatformRow(platform.name(), platform.doc(), String.join(", ", platform.models())))
                .toList();
    }

    List<FeatureRow> features() {
        List<FeatureRow> rows = new ArrayList<>();
        dialect.portable()
                .forEach((feature, portable) -> rows.add(new FeatureRow(
                        feature,
                        output.lines(Stream.concat(
                                        portable.fields().stream().map(path -> ConductView.field(path, Page.COMMANDS)),
                                        portable.words().stream()
                                                .map(word -> word.name() + " stands for "
                                                        + String.join(" or ", word.values())))
                                .toList()))));
        dialect.health()
                .forEach((word, states) -> rows.add(new FeatureRow(
                        "health: " + word,
                        output.lines(states.stream()
                                .map(state -> ConductView.field(state.path(), Page.COMMANDS) + " is "
                                        + ConductView.values(state))
                                .toList()))));
        return rows.stream().filter(row -> !row.source().isEmpty()).toList();
    }

    List<SurveyView.SurveyRow> surveys() {
        return new SurveyView(dialect).surveys();
    }

    List<TopicView> topics() {
        return dialect.topics().stream()
                .map(topic -> new TopicView(
                        heading(topic.name()),
                        topic.doc(),
                        commands(dialect, topic).stream()
                                .map(command -> new CommandRow(
                                        link(command),
                                        Markdown.codes(command.get()),
                                        Markdown.codes(command.set()),
                                        summary(command)))
                                .toList()))
                .toList();
    }

    List<CodeRow> codes() {
        List<CodeRow> rows = new ArrayList<>();
        if (!dialect.echoesSets()) {
            String link = Markdown.link("statuses", Page.INDEX + "#statuses");
            rows.add(new CodeRow(dialect.statusCode(), statusCode(), link, "reply", "Success or a refusal."));
        }
        for (Command command : dialect.commands()) {
            uses(dialect, command)
                    .forEach((code, uses) -> rows.add(new CodeRow(
                            code.value(),
                            Markdown.literal(code.text()),
                            link(command),
                            String.join(", ", uses),
                            summary(command))));
        }
        rows.sort(Comparator.comparingInt(CodeRow::value).thenComparing(CodeRow::code));
        return rows;
    }

    /** Returns what each of a command's codes is used for. */
    static Map<Code, List<String>> uses(Dialect dialect, Command command) {
        Map<Code, List<String>> uses = new LinkedHashMap<>();
        BiConsumer<Code, String> add = (code, use) ->
                uses.computeIfAbsent(code, unused -> new ArrayList<>()).add(use);
        for (Operation operation : command.operations()) {
            String kind = operation.kind().name().toLowerCase(Locale.ROOT);
            List<Field> fields = operation.layout().fields();
            if (!fields.isEmpty() && fields.get(0).kind() instanceof FieldKind.InCode inCode) {
                inCode.codes()
                        .forEach((value, code) ->
                                add.accept(new Code(code, dialect.codeText(code)), kind + " " + value));
            } else {
                operation.codes().forEach(code -> add.accept(new Code(code.value(), code.text()), kind));
            }
        }
        if (command.report() != null && dialect.messages() == null) {
            add.accept(reportCode(dialect, command), "report");
        }
        return uses;
    }

    static Code reportCode(Dialect dialect, Command command) {
        int code = Objects.requireNonNull(command.report()).code();
        Integer subCommand = command.operations().get(0).subCommand();
        return new Code(code, dialect.codeText(code) + (subCommand == null ? "" : " " + Hex.code(subCommand)));
    }

    boolean hasStatusReplies() {
        return !dialect.echoesSets();
    }

    boolean marksRefusals() {
        return dialect.format() != null && dialect.format().marksRefusals();
    }

    List<String> greetings() {
        return dialect.greetingErrors().entrySet().stream()
                .map(error -> "A display that greets with "
                        + Markdown.name(Hex.text(error.getKey().chars().boxed().toList())) + " gets an error: "
                        + Markdown.text(error.getValue()))
                .toList();
    }

    List<CommandErrata> commandErrata() {
        return dialect.commands().stream()
                .filter(command -> !command.errata().isEmpty())
                .map(command -> new CommandErrata(link(command), command.errata()))
                .toList();
    }

    boolean hasErrata() {
        return !dialect.errata().isEmpty() || !commandErrata().isEmpty();
    }

    private @Nullable String parentPage(String page) {
        if (parent != null) {
            return Markdown.link(Markdown.text(parent.title()), "../" + Page.of(parent, page));
        }
        return dialect.parent() == null ? null : Markdown.text(dialect.parent());
    }

    private String summary(Command command) {
        return output.lines(List.of(
                Markdown.text(command.doc()),
                output.limit(command.availability()),
                new SurveyView(dialect).mark(command)));
    }

    private static String link(Command command) {
        return Markdown.link(command.name(), Page.of(command.name()));
    }
}
