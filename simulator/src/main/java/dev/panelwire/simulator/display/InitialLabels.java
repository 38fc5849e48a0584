package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.value.Profile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the labels by which a display tells its protocol version, model and platform agree with its profile. */
public final class InitialLabels {
    private InitialLabels() {}

    /** Returns the names of the platforms that a model belongs to. */
    public static List<String> platformsOf(String model, Dialect dialect) {
        return dialect.platforms().stream()
                .filter(platform -> platform.includes(model))
                .map(PlatformDescriptor::name)
                .toList();
    }

    /** Returns the labels that differ from the spec's defaults. */
    public static Map<FieldPath, String> of(Dialect dialect, Profile profile, @Nullable String model) {
        Map<FieldPath, String> labels = new LinkedHashMap<>();
        BiConsumer<String, String> put =
                (feature, text) -> dialect.portable(feature).ifPresent(path -> labels.put(path, text));
        profile.protocol().ifPresent(version -> put.accept("protocol-version", prefixOfVersion(dialect) + version));
        Optional.ofNullable(model).or(() -> modelFor(dialect, profile)).ifPresent(name -> put.accept("model", name));
        profile.platforms().stream().findFirst().ifPresent(name -> put.accept("platform", titleOf(name)));
        return labels;
    }

    // Some dialects write V1.88, and others 2.10.
    private static String prefixOfVersion(Dialect dialect) {
        return dialect.portable("protocol-version")
                .map(path -> Values.initial(Memory.fieldAt(path, dialect), path.arguments(), Profile.ANY))
                .map(label -> label.toString().replaceFirst("\\d.*", ""))
                .orElse("");
    }

    // The best model belongs to the most of the display's platforms, and then to the fewest others.
    private static Optional<String> modelFor(Dialect dialect, Profile profile) {
        record Candidate(String model, List<String> platforms) {}
        Comparator<Candidate> byMissing = Comparator.comparingLong(candidate ->
                -candidate.platforms().stream().filter(profile::isOn).count());
        return dialect.platforms().stream()
                .filter(platform -> profile.isOn(platform.name()))
                .flatMap(platform -> platform.models().stream())
                .map(pattern -> pattern.replace('x', '5').replace("*", ""))
                .map(model -> new Candidate(model, platformsOf(model, dialect)))
                .min(byMissing.thenComparingInt(
                        candidate -> candidate.platforms().size()))
                .map(Candidate::model);
    }

    private static String titleOf(String platform) {
        return Character.toUpperCase(platform.charAt(0)) + platform.substring(1).replace('-', ' ');
    }
}
