package dev.panelwire.identify;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.ProtocolVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The texts by which a display says what it is, and the platforms that follow from them. */
public final class Labels {
    public static final String MODEL = "model";
    public static final String PROTOCOL = "protocol-version";
    private static final String PLATFORM = "platform";
    private static final String PLATFORM_VERSION = "platform-version";
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_]+");
    private static final Pattern VERSION_PREFIX = Pattern.compile("^v(?=\\d)");
    private static final Pattern FIRST_VERSION = Pattern.compile("(.*-)?1\\.0");

    private final Map<String, String> texts = new HashMap<>();

    private Labels() {}

    /** Returns where a dialect has a label. The platform's version is another page of the platform's own get. */
    public static Optional<FieldPath> pathOf(Dialect dialect, String label) {
        if (!label.equals(PLATFORM_VERSION)) {
            return dialect.portable(label);
        }
        return dialect.portable(PLATFORM)
                .flatMap(platform -> dialect.command(platform.command()).get().stream()
                        .flatMap(get -> get.layout().fields().stream())
                        .filter(argument -> argument.choice(PLATFORM_VERSION).isPresent())
                        .findFirst()
                        .map(argument -> platform.withArgument(argument.name(), PLATFORM_VERSION)));
    }

    /** Asks for each label by its name, but for the platform only if the model does not tell it. */
    public static Labels ask(List<Dialect> dialects, Function<String, Optional<String>> display) {
        Labels labels = new Labels();
        Consumer<String> ask = feature -> display.apply(feature).ifPresent(text -> labels.texts.put(feature, text));
        ask.accept(MODEL);
        ask.accept(PROTOCOL);
        if (dialects.stream()
                .anyMatch(dialect -> !dialect.platforms().isEmpty()
                        && labels.byModel(dialect).isEmpty())) {
            ask.accept(PLATFORM);
            if (labels.texts.containsKey(PLATFORM)) {
                ask.accept(PLATFORM_VERSION);
            }
        }
        return labels;
    }

    public Optional<String> model() {
        return Optional.ofNullable(texts.get(MODEL));
    }

    public Optional<ProtocolVersion> protocol() {
        try {
            return Optional.ofNullable(texts.get(PROTOCOL)).map(ProtocolVersion::parse);
        } catch (InvalidValueException notAVersion) {
            return Optional.empty();
        }
    }

    public List<String> platformsIn(Dialect dialect) {
        List<String> listed = byModel(dialect);
        return listed.isEmpty()
                ? byLabel(dialect).map(named -> withWider(named, dialect)).orElse(listed)
                : listed;
    }

    private List<String> byModel(Dialect dialect) {
        return names(dialect, platform -> model().filter(platform::includes).isPresent());
    }

    // The manuals have Eagle with 1.3, Eagle with Eagle 1.3, and BDL3550Q with 3.0.
    private Optional<PlatformDescriptor> byLabel(Dialect dialect) {
        String label = asName(texts.getOrDefault(PLATFORM, ""));
        String version = VERSION_PREFIX
                .matcher(asName(texts.getOrDefault(PLATFORM_VERSION, "")))
                .replaceFirst("");
        List<String> names = new ArrayList<>(List.of(label + "-" + version, version));
        String family = label.split("-", -1)[0];
        boolean numbered = dialect.platforms().stream()
                .anyMatch(platform -> platform.name().startsWith(family + "-"));
        // An unknown later member of a family must not pass for the first, which has the family's bare name.
        if (!label.equals(family) || !numbered || FIRST_VERSION.matcher(version).matches()) {
            names.add(label);
        }
        if (!numbered) {
            names.add(family);
        }
        return names.stream()
                .flatMap(name -> dialect.platforms().stream()
                        .filter(platform -> bare(platform.name()).equals(bare(name))))
                .findFirst();
    }

    /** Returns a platform, and those that hold every model of it. */
    private static List<String> withWider(PlatformDescriptor named, Dialect dialect) {
        return names(
                dialect,
                platform -> platform.equals(named)
                        || (!named.models().isEmpty() && named.models().stream().allMatch(platform::includes)));
    }

    private static List<String> names(Dialect dialect, Predicate<PlatformDescriptor> wanted) {
        return dialect.platforms().stream()
                .filter(wanted)
                .map(PlatformDescriptor::name)
                .collect(Collectors.toList());
    }

    private static String asName(String label) {
        return SEPARATORS.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    // So that Dragon 2, Dragon2.0 and dragon-2.0 are one.
    private static String bare(String name) {
        String joined = name.replace("-", "");
        return joined.endsWith(".0") ? joined.substring(0, joined.length() - 2) : joined;
    }
}
