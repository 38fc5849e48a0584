package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Spelling.Role;
import dev.panelwire.generator.model.Template;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Emits the templates of a dialect that has them, and those of each of its operations. */
final class MessagesEmitter {
    private static final ClassName ROLE = ClassName.get("dev.panelwire.descriptor", "MessageRole");
    private static final ClassName SLOT = ClassName.get("dev.panelwire.descriptor", "Slot");
    private static final ClassName MODE = ClassName.get("dev.panelwire.framing", "Frame", "Mode");
    private static final ClassName LIST = ClassName.get(List.class);
    private static final int LONGEST_START = 8;

    private MessagesEmitter() {}

    /** Adds the statements that describe the templates to the descriptor's {@code facts}. */
    static void addFacts(Dialect dialect, Messages messages, MethodSpec.Builder method) {
        List<String> starts = spellings(dialect, Command::set)
                .flatMap(set -> set.templates(Role.REQUEST).stream())
                .map(Template::start)
                .map(start -> start.substring(0, Math.min(start.length(), LONGEST_START)))
                .distinct()
                .toList();
        method.addStatement(
                "facts.messages($L, $L, $L$L)",
                messages.codeBytes(),
                messages.ignoreCase(),
                isUnfenced(dialect),
                starts.isEmpty() ? "" : CodeBlock.of(",$W$L", Literals.strings(starts)));
        // Any notice must be known for one before its command is.
        Stream<Template> ownNotices = spellings(dialect, Command::get)
                .flatMap(get -> get.templates(Role.NOTICE).stream())
                .map(notice -> notice.replacing(slots -> List.of(new Template.Rest())));
        Map<Role, List<Template>> general = new EnumMap<>(Map.of(
                Role.REQUEST,
                        Stream.concat(messages.templates("get").stream().limit(1), messages.templates("set").stream())
                                .toList(),
                Role.ANSWER, messages.templates("ack"),
                Role.REFUSAL, messages.templates("refusal"),
                Role.NOTICE,
                        Stream.concat(messages.templates("notice").stream(), ownNotices)
                                .toList(),
                Role.WORKING, messages.templates("working")));
        general.forEach((role, templates) -> {
            if (!templates.isEmpty()) {
                method.addStatement("facts.message($T.$L,$W$L)", ROLE, role, texts(templates));
            }
        });
        messages.statusReplies()
                .forEach(reply -> method.addStatement(
                        "facts.statusReply($S, $T.$L,$W$L)",
                        reply.status(),
                        MODE,
                        reply.to(),
                        texts(reply.templates())));
    }

    /** Adds the calls that give an operation's builder its messages. */
    static void addCalls(Spelling spelling, CodeBlock.Builder code) {
        code.add(
                "\n.spelled($S,$W$L,$W$L,$W$L)",
                spelling.code().text(),
                list(spelling.separators().stream().map(separator -> CodeBlock.of("$S", separator))),
                list(spelling.request().stream().map(MessagesEmitter::slot)),
                list(spelling.report().stream().map(MessagesEmitter::slot)));
        spelling.templates()
                .forEach((role, templates) -> code.add("\n.message($T.$L,$W$L)", ROLE, role, texts(templates)));
    }

    /** Returns whether the first fence's report could be another get's, so that it would prove nothing. */
    private static boolean isUnfenced(Dialect dialect) {
        Spelling fence = dialect.fences().stream()
                .findFirst()
                .flatMap(first -> dialect.command(first.command()))
                .map(Command::get)
                .map(Operation::spelling)
                .orElse(null);
        return fence == null
                || spellings(dialect, Command::get)
                        .anyMatch(other ->
                                !other.equals(fence) && !Collections.disjoint(reportsOf(other), reportsOf(fence)));
    }

    private static List<String> reportsOf(Spelling get) {
        return get.templates(Role.ANSWER).stream().map(Template::literals).toList();
    }

    private static Stream<Spelling> spellings(Dialect dialect, Function<Command, @Nullable Operation> kind) {
        return dialect.commands().stream()
                .flatMap(command -> Stream.ofNullable(kind.apply(command)))
                .flatMap(operation -> Stream.ofNullable(operation.spelling()));
    }

    private static CodeBlock slot(Slot slot) {
        String name = slot.name();
        CodeBlock plain = switch (slot.kind()) {
            case BYTES, HEX -> CodeBlock.of("bytes($S, $L, $L)", name, slot.size(), slot.kind() == Slot.Kind.HEX);
            case NUMBER ->
                CodeBlock.of(
                        "number($S, $L, $L)",
                        name,
                        slot.isSigned(),
                        slot.field().written().decimals());
            case WORDS ->
                CodeBlock.of(
                        "words($S,$W$L)",
                        name,
                        list(slot.words().stream()
                                .map(words -> CodeBlock.of("$T.of($L)", LIST, Literals.strings(words)))));
            case TEXT -> CodeBlock.of("text($S)", name);
            case IPV4 -> CodeBlock.of("ipv4($S)", name);
            case MAC -> CodeBlock.of("mac($S)", name);
            case UNSENT -> CodeBlock.of("unsent($S, $L)", name, slot.size());
        };
        return CodeBlock.of(
                "$T.$L$L$L$L",
                SLOT,
                plain,
                slot.isList() ? ".list()" : "",
                slot.field().written().quoted() ? ".quoted()" : "",
                slot.optional() ? ".optional()" : "");
    }

    private static CodeBlock list(Stream<CodeBlock> items) {
        return CodeBlock.of("$T.of($L)", LIST, Literals.arguments(items));
    }

    private static CodeBlock texts(List<Template> templates) {
        return Literals.strings(templates.stream().map(Template::text).toList());
    }
}
