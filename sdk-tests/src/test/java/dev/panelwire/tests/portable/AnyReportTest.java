package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Setting;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * From any report that decodes, a change of one field goes out with the display's other values, or the error names the
 * field to give. What a backup saves of that report goes back in the same way.
 */
class AnyReportTest {
    private static final int REPORTS = Integer.getInteger("reports", 24);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final RandomReports reports = new RandomReports(random);

    /** One report of one display, and what it decodes to. */
    private record Case(
            FixedReports display,
            Controls controls,
            Command command,
            Map<String, Object> arguments,
            Map<String, Object> report) {
        Profile profile() {
            return controls.client().profile();
        }

        /** Returns the profile of the display itself, which has base 15 if its wall is too large for base 5. */
        Profile trueProfile() {
            if (!report.containsKey("rows") || command.get().isEmpty()) {
                return profile();
            }
            Map<String, Object> plain =
                    controls.client().send(command.get().get().requestOf(arguments));
            return plain.equals(report) ? profile() : profile().withPlatforms(List.of("zero-bezel"));
        }

        List<Field> fields() {
            return command.set().orElseThrow().layout().fields();
        }

        @Override
        public String toString() {
            return command + " " + arguments + " on " + profile() + " reporting " + report;
        }
    }

    static List<Dialect> dialects() {
        return Dialects.all();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dialects")
    void oneChangeAndABackupWorkFromAnyReport(Dialect dialect) {
        int cases = 0;
        int settings = 0;
        int changesSent = 0;
        int backupsSent = 0;
        try (FixedReports display = new FixedReports(dialect)) {
            for (Command command : dialect.commands()) {
                boolean isSet = command.set().stream().anyMatch(set -> set.kind() == Operation.Kind.SET);
                if (isSet && !sources(dialect, command).isEmpty()) {
                    for (int i = 0; i < REPORTS; i++) {
                        Case one = randomCase(display, dialect, command);
                        cases++;
                        // Half of a small dialect may be states, which no backup holds.
                        settings += dialect.hasMessages() && command.isTransient() ? 0 : 1;
                        changesSent += checkChange(one) ? 1 : 0;
                        backupsSent += checkBackup(one) ? 1 : 0;
                    }
                }
            }
        }
        // Only what was sent had its frame checked, so the excuses must not cover most cases.
        assertThat(changesSent).as("changes that were sent").isGreaterThan(cases / 2);
        assertThat(backupsSent).as("backups that went back").isGreaterThan(settings / 2);
    }

    private boolean checkChange(Case one) {
        List<Field> changeable = one.fields().stream()
                .filter(field -> field.applies(one.profile(), one.report())
                        && !one.arguments().containsKey(field.name()))
                .filter(field -> !field.changesId() && !field.changesGroup())
                .toList();
        boolean hasPage = one.fields().stream()
                .filter(field ->
                        field.kind() == Field.Kind.ENUM && one.arguments().containsKey(field.name()))
                .allMatch(field -> field.choice(String.valueOf(one.arguments().get(field.name())))
                        .isPresent());
        if (changeable.isEmpty() || !hasPage) {
            return false;
        }
        Field changed = pick(changeable);
        Map<String, Object> change = new LinkedHashMap<>(one.arguments());
        change.keySet().retainAll(one.fields().stream().map(Field::name).toList());
        change.put(changed.name(), validValue(changed, one.profile()));
        try {
            one.controls().write(one.command().name(), change);
        } catch (InvalidValueException | UnsupportedException refusal) {
            assertThat(one.display().takeSets()).isEmpty();
            assertThat(excuses(one, change))
                    .as("%s, given %s: %s", one, change, refusal)
                    .anyMatch(refusal.getMessage()::contains);
            return false;
        }
        if (one.controls().client().dialect().name().equals("samsung-mdc") && change.containsValue("restart")) {
            // These bytes decode as the command restart.
            assertThat(one.display().takeSets()).containsExactly("AA 11 01 01 02 15");
        } else {
            assertSentOnce(one, change);
        }
        return true;
    }

    private boolean checkBackup(Case one) {
        Optional<Reading> setting = one.controls().settings().stream()
                .filter(reading -> reading.command().equals(one.command().name())
                        && reading.arguments().equals(one.arguments()))
                .findFirst();
        if (setting.isEmpty()) {
            return false;
        }
        Map<String, Object> saved = one.controls().readSetting(setting.get()).orElse(null);
        if (one.command().name().equals("tiling-layout") && one.report().containsValue("unset")) {
            assertThat(saved).as("%s is a place in no wall", one).isNull();
            return false;
        }
        if (saved == null) {
            boolean nothingToSave = one.fields().stream()
                    .filter(field -> !one.arguments().containsKey(field.name())
                            && field.fallback().isEmpty())
                    .noneMatch(field -> canGoBack(one, field) && !meansKeep(one, field));
            assertThat(nothingToSave || hasNoText(one) || hasNoCode(one) || PublishedRules.breaksARule(one.report()))
                    .as("%s is skipped", one)
                    .isTrue();
            return false;
        }
        Map<String, Object> stored = new LinkedHashMap<>();
        saved.forEach((name, value) -> stored.put(name, value instanceof List<?> ? value : value.toString()));
        assertThat(Setting.of(one.controls().client(), one.command().name(), stored)
                        .values())
                .as("%s", one)
                .isEqualTo(saved);
        try {
            one.controls().write(one.command().name(), stored);
        } catch (InvalidValueException refusal) {
            assertThat(unsendable(one, saved))
                    .as("%s, saved as %s: %s", one, saved, refusal)
                    .anyMatch(refusal.getMessage()::contains);
            return false;
        }
        Map<String, Object> sent = assertSentOnce(one, Map.of());
        assertThat(saved.keySet())
                .as("%s saves no don't care", one)
                .allMatch(name -> sent.containsKey(name) && !sent.get(name).equals(Field.KEEP));
        return true;
    }

    private static Map<String, Object> assertSentOnce(Case one, Map<String, Object> change) {
        List<String> sets = one.display().takeSets();
        assertThat(sets).as("%s", one).hasSize(1);
        Map<String, Object> sent = decode(one, sets.get(0));
        for (Field field : one.fields()) {
            Object value = sent.get(field.name());
            String what = field + " in " + sets + " for " + one + ", given " + change;
            if (change.containsKey(field.name())) {
                Object given = change.get(field.name());
                assertThat(value == null ? field.fallback().orElse("nothing") : value)
                        .as(what)
                        .isEqualTo(given);
            } else if (PublishedRules.isImplied(one.fields(), change, field, value)) {
                continue;
            } else if (value != null && !value.equals(Field.KEEP)) {
                boolean isDetail = field.fallback().equals(Optional.of(value)) && !field.isOptional();
                if (canGoBack(one, field) && !isDetail) {
                    assertThat(value)
                            .as(what)
                            .isEqualTo(shortened(field, one.report().get(field.name()), one.profile()));
                } else if (!one.arguments().containsKey(field.name())
                        && field.fallback().isEmpty()) {
                    assertThat(field.isDontCare(sent)).as("%s is made up", what).isTrue();
                }
            }
        }
        return sent;
    }

    // A frame that follows a short report is read as by a platform that has that layout.
    private static Map<String, Object> decode(Case one, String set) {
        Dialect dialect = one.controls().client().dialect();
        Frame frame = dialect.framing().decode(Direction.REQUEST, Hex.parse(set));
        try {
            return Interpreter.of(dialect, one.trueProfile())
                    .decode(Direction.REQUEST, frame)
                    .values();
        } catch (MalformedFrameException shorter) {
            List<String> lacking = one.fields().stream()
                    .filter(field -> field.applies(one.profile(), one.report())
                            && !one.report().containsKey(field.name()))
                    .map(Field::name)
                    .toList();
            if (lacking.contains("off-repeat")) {
                return Interpreter.of(dialect, dialect.profile(List.of("shared-timer-days"), null))
                        .decode(Direction.REQUEST, frame)
                        .values();
            }
            Frame padded = Frame.of(
                    frame.id(),
                    frame.group(),
                    frame.mode(),
                    frame.code(),
                    Arrays.copyOf(frame.data(), frame.dataLength() + lacking.size()));
            Map<String, Object> values = new LinkedHashMap<>(Interpreter.of(dialect, one.profile())
                    .decode(Direction.REQUEST, padded)
                    .values());
            values.keySet().removeAll(lacking);
            return values;
        }
    }

    /** Returns the texts by which an error may rightly refuse a change. */
    private static List<String> excuses(Case one, Map<String, Object> change) {
        List<String> excuses = new ArrayList<>(unsendable(one, change));
        Map<String, Object> merged = new LinkedHashMap<>(one.report());
        merged.putAll(change);
        if (hasNoCode(one)) {
            excuses.add("has no command code");
        }
        if (one.controls().client().dialect().hasMessages()) {
            excuses.add("it would be read as another value");
        }
        excuses.addAll(PublishedRules.complaints(change, merged));
        for (Field field : one.fields()) {
            if (!one.report().containsKey(field.name())) {
                excuses.add("has no " + field);
            } else if (one.report().get(field.name()).equals("unset") && field.canKeep(one.profile())) {
                excuses.add("columns and rows share a byte");
            }
        }
        return excuses;
    }

    private static List<String> unsendable(Case one, Map<String, Object> given) {
        return one.fields().stream()
                .filter(field -> !given.containsKey(field.name()) && !canGoBack(one, field))
                .map(field -> field + " needs a value")
                .toList();
    }

    // Where a get is a set without data, an empty text cannot be sent.
    private static boolean hasNoText(Case one) {
        return one.fields().stream()
                .anyMatch(field -> field.kind() == Field.Kind.TEXT
                        && field.range(one.profile()).min() > 0
                        && "".equals(one.report().get(field.name())));
    }

    // A set that carries its value in the code has none for an unlisted value.
    private static boolean hasNoCode(Case one) {
        return one.command().set().orElseThrow().codes().size() > 1
                && one.report().values().stream()
                        .anyMatch(value -> value.toString().startsWith("0x"));
    }

    private static boolean canGoBack(Case one, Field field) {
        Object value = one.report().get(field.name());
        if (value == null || value instanceof Integer || field.choices().isEmpty()) {
            return value != null;
        }
        if (value instanceof List<?> items) {
            return field.kind() == Field.Kind.FLAGS
                    || items.size() >= field.range(one.profile()).min();
        }
        List<String> reported = one
                .command()
                .get()
                .flatMap(Operation::report)
                .flatMap(report -> report.field(field.name()))
                .orElse(field)
                .choices()
                .stream()
                .map(choice -> choice.name() + choice.code())
                .toList();
        boolean numberedAlike = reported.equals(field.choices().stream()
                .map(choice -> choice.name() + choice.code())
                .toList());
        return field.choice(value.toString())
                .map(choice -> !choice.isReportOnly())
                .orElse(numberedAlike);
    }

    private static boolean meansKeep(Case one, Field field) {
        return field.canKeep(one.profile())
                && List.of("0", "255", "0x02", "0xFF", "unset")
                        .contains(String.valueOf(one.report().get(field.name())));
    }

    private static Object shortened(Field field, Object value, Profile profile) {
        return field.kind() == Field.Kind.LIST && value instanceof List<?> items
                ? items.subList(0, Math.min(items.size(), field.range(profile).max()))
                : value;
    }

    private Case randomCase(FixedReports display, Dialect dialect, Command command) {
        while (true) {
            Controls controls = display.controls(randomProfile(dialect));
            Profile profile = controls.client().profile();
            if (!command.availability().includes(profile)) {
                continue;
            }
            Map<String, Object> arguments = new LinkedHashMap<>();
            controls.argumentsOf(command.name()).stream()
                    .filter(argument -> argument.applies(profile, arguments))
                    .forEach(argument -> arguments.put(argument.name(), validValue(argument, profile)));
            if (sources(dialect, command).stream()
                    .allMatch(get -> reports.reportAtRandom(display, get, arguments, profile))) {
                try {
                    return new Case(display, controls, command, arguments, controls.read(command.name(), arguments));
                } catch (UnsupportedException offScreen) {
                    assertThat(offScreen).hasMessageContaining("only for what is on its screen");
                    return new Case(display, controls, command, arguments, arguments);
                }
            }
        }
    }

    /** Returns the gets by which a command is read. */
    private static List<Operation<?, ?>> sources(Dialect dialect, Command command) {
        Stream<Command> blocks = command.set().orElseThrow().layout().fields().stream()
                .flatMap(field -> field.showsIn().stream())
                .map(path -> dialect.command(path.command()));
        return (command.get().isPresent() ? Stream.of(command) : blocks.distinct())
                .<Operation<?, ?>>flatMap(block -> block.get().stream())
                .toList();
    }

    private Profile randomProfile(Dialect dialect) {
        List<String> platforms = dialect.platforms().isEmpty() || random.nextBoolean()
                ? List.of()
                : List.of(pick(dialect.platforms()).name());
        try {
            return dialect.profile(
                    platforms, pick(List.of("1.89", "1.99", "2.00", "2.03", "2.03", "2.05", "2.08", "2.10", "2.13")));
        } catch (InvalidValueException noSuchVersion) {
            return dialect.profile(platforms, null);
        }
    }

    private Object validValue(Field field, Profile profile) {
        List<String> names = field.choices().stream()
                .filter(choice -> choice.canBeSent(profile))
                .map(Choice::name)
                .toList();
        Range range = field.range(profile);
        return switch (field.kind()) {
            case NUMBER -> range.min() + range.step() * random.nextInt(1 + (range.max() - range.min()) / range.step());
            case ENUM -> pick(names);
            case LIST -> Collections.nCopies(range.max(), pick(names));
            case FLAGS -> List.of(pick(names));
            default -> field.initialValue(null);
        };
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
