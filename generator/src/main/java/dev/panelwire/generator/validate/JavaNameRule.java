package dev.panelwire.generator.validate;

import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** No name is a Java keyword, and no two become the same class, method or constant. */
public final class JavaNameRule {
    private static final List<String> OBJECT_METHODS =
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    // Generated code uses these unqualified, as types or as constants.
    private static final List<String> TAKEN_CLASSES = List.of(
            "Object",
            "String",
            "Integer",
            "Void",
            "Override",
            "SuppressWarnings",
            "IllegalArgumentException",
            "Math",
            "Nothing",
            "Builder",
            "EnumDesc",
            "Platform",
            "GetLayout",
            "SetLayout",
            "ReportLayout");

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com[1-9]|lpt[1-9]");

    private final Problems problems;
    private final Set<String> taken;
    private final Map<String, Location> owners = new HashMap<>();

    private JavaNameRule(Problems problems, Collection<String> taken) {
        this.problems = problems;
        this.taken = Set.copyOf(taken);
    }

    /** Checks that dialects generated together get packages of their own. */
    public static void checkDialects(List<Dialect> dialects, Problems problems) {
        JavaNameRule packages = new JavaNameRule(problems, List.of());
        dialects.stream()
                .filter(dialect -> !dialect.name().isEmpty())
                .forEach(dialect -> packages.claim(
                        dialect.at(), dialect.name(), List.of(JavaNames.packageSegment(dialect.name()))));
    }

    static void check(Dialect dialect, Problems problems) {
        // Compared in lower case, since some file systems do.
        JavaNameRule classes = new JavaNameRule(problems, lowerCase(TAKEN_CLASSES));
        JavaNameRule methods = new JavaNameRule(
                problems,
                Stream.concat(OBJECT_METHODS.stream(), JavaNames.CLIENT_METHODS.stream())
                        .toList());
        if (!dialect.name().isEmpty()) {
            classes.claimClasses(dialect.at(), "", JavaNames.dialectClasses(dialect.name()));
        }
        for (Command command : dialect.commands()) {
            List<Message> messages = Message.of(command);
            if (methods.claim(
                    command.at(),
                    command.name(),
                    command.operations().stream()
                            .map(operation -> JavaNames.method(command, operation))
                            .toList())) {
                classes.claimClasses(
                        command.at(),
                        command.name(),
                        Stream.concat(
                                        Stream.of(JavaNames.codecClass(command)),
                                        messages.stream().map(Message::className))
                                .toList());
            }
            messages.forEach(message -> checkProperties(message, problems));
        }
        for (EnumType type : dialect.enums()) {
            classes.claimClasses(type.at(), type.name(), List.of(JavaNames.type(type.name())));
            JavaNameRule constants = new JavaNameRule(problems, List.of(JavaNames.UNRECOGNIZED));
            type.values()
                    .forEach(value ->
                            constants.claim(value.at(), "", List.of(JavaNames.constant(type.name(), value.name()))));
        }
        JavaNameRule platforms = new JavaNameRule(problems, List.of());
        dialect.platforms()
                .forEach(platform ->
                        platforms.claim(platform.at(), "", List.of(JavaNames.constant("platform", platform.name()))));
    }

    private static void checkProperties(Message message, Problems problems) {
        // A variable with the name of a root package would hide that package.
        List<String> taken = Stream.concat(OBJECT_METHODS.stream(), Stream.of("of", "keepingAll", "java", "dev", "org"))
                .toList();
        JavaNameRule properties = new JavaNameRule(problems, taken);
        message.properties()
                .forEach(property ->
                        properties.claim(property.field().at(), property.field().name(), property.methodNames()));
    }

    private void claimClasses(Location at, String specName, List<String> classNames) {
        for (String name : classNames) {
            if (List.of("GET", "SET", "COMMAND", "INSTANCE").contains(name) || name.equals(JavaNames.UNRECOGNIZED)) {
                problems.add(at, "In Java this becomes " + name + ", which generated code needs. Rename it.");
            } else if (WINDOWS_DEVICE.matcher(name).matches()) {
                problems.add(at, "In Java this becomes " + name + ", and Windows allows no such file. Rename it.");
            }
        }
        claim(at, specName, classNames, name -> name.toLowerCase(Locale.ROOT));
    }

    private boolean claim(Location at, String specName, List<String> javaNames) {
        return claim(at, specName, javaNames, UnaryOperator.identity());
    }

    private boolean claim(Location at, String specName, List<String> javaNames, UnaryOperator<String> key) {
        for (String name :
                Stream.concat(Stream.of(specName), javaNames.stream()).toList()) {
            if (SourceVersion.isKeyword(name, SourceVersion.RELEASE_17)) {
                problems.add(at, "'" + name + "' is a Java keyword. Rename it.");
                return false;
            }
        }
        for (String name : javaNames) {
            String clash = "In Java this becomes " + name + ", which clashes with ";
            if (taken.contains(key.apply(name))) {
                problems.add(at, clash + "generated code. Rename it.");
                return false;
            }
            Location owner = owners.putIfAbsent(key.apply(name), at);
            if (owner != null) {
                problems.add(at, owner, clash + "the name at " + owner + ". Rename it.");
                return false;
            }
        }
        return true;
    }

    private static List<String> lowerCase(List<String> names) {
        return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }
}
