package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.yaml.Problems;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Runs every rule. */
public final class Validator {
    private Validator() {}

    /**
     * Reports what is wrong with a dialect, and returns it without the inherited examples that no longer hold.
     *
     * @param incomplete tells the commands that an earlier problem has damaged
     */
    public static Dialect validate(Dialect dialect, Predicate<String> incomplete, Problems problems) {
        // Where the templates are faulty, no command has been resolved.
        MessageRule messages = dialect.messages() == null || dialect.format() == null
                ? null
                : new MessageRule(dialect.format(), dialect.messages());
        if (messages == null) {
            UniqueCodeRule.check(dialect, problems);
        }
        JavaNameRule.check(dialect, problems);
        SizeRule.check(dialect, problems);
        if (messages == null) {
            DataByteRule.checkFraming(dialect, problems);
        }
        Set<String> sound = new HashSet<>();
        for (Command command : dialect.commands()) {
            boolean complete = !incomplete.test(command.name());
            boolean passed = complete;
            for (Layout layout : command.layouts()) {
                for (Field field : layout.fields()) {
                    passed &= problems.attempt(() -> WidthRule.check(field));
                    passed &= problems.attempt(() -> SharedByteRule.check(layout, field));
                    passed &= complete && problems.attempt(() -> ConditionRule.check(layout, field));
                }
                passed &= problems.attempt(() -> FieldOrderRule.check(layout));
                passed &= messages != null || problems.attempt(() -> FrameLengthRule.check(dialect, command, layout));
                for (Rule rule : layout.rules()) {
                    passed &= complete && problems.attempt(() -> ConditionRule.check(layout, rule));
                }
            }
            passed &= complete && problems.attempt(() -> LinkedValueRule.check(dialect, command, incomplete));
            if (passed
                    && (messages == null
                            ? DataByteRule.check(dialect, command, problems)
                            : problems.attempt(() -> messages.check(command)))) {
                sound.add(command.name());
            }
        }
        new ReferenceRule(dialect, incomplete, problems).check();
        return dialect.keepingExamples((command, example) -> (command == null || sound.contains(command.name()))
                && (example.inherited() ? new Problems() : problems)
                        .attempt(() -> ExampleRule.check(dialect, command, example)));
    }
}
