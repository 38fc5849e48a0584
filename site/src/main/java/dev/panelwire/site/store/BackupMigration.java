package dev.panelwire.site.store;

import dev.panelwire.convert.SetValues;
import dev.panelwire.convert.TileControl;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.portable.Setting;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gives back what a display held, where 1.0.0 misread it when it wrote the backup. */
final class BackupMigration {
    private final Dialect dialect;
    private final Profile profile;
    private final Profile versionless;

    BackupMigration(Dialect dialect, Profile profile) {
        this.dialect = dialect;
        this.profile = profile;
        versionless = Profile.ANY.withPlatforms(profile.platforms());
    }

    /** Returns the base of a wall's size where it depends on the version, which 1.0.0 did not know. */
    OptionalInt tilingBase() {
        return portable(TileControl.COLUMNS).stream()
                .filter(columns -> columns.range(profile).max()
                        != columns.range(versionless).max())
                .mapToInt(columns -> columns.range(profile).max())
                .findFirst();
    }

    /** 1.0.0 unpacked the size byte in the newest version's base, so it saved a wall of 3 by 2 as 8 by 1. */
    Map<String, Object> withTrueWallSize(String command, Map<String, Object> saved) {
        Field rows = portable(TileControl.ROWS).orElse(null);
        if (tilingBase().isEmpty()
                || rows == null
                || !dialect.portable(TileControl.COLUMNS)
                        .orElseThrow()
                        .command()
                        .equals(command)) {
            return saved;
        }
        Field columns = portable(TileControl.COLUMNS).orElseThrow();
        int across = number(saved.get(columns.name()));
        int down = number(saved.get(rows.name()));
        if (!columns.range(versionless).contains(across)
                || !rows.range(versionless).contains(down)) {
            return saved;
        }
        Map<String, Object> values = new LinkedHashMap<>(saved);
        values.putAll(dialect.command(command)
                .packedPairs()
                .get(0)
                .repack(Map.of(columns.name(), across, rows.name(), down), versionless, profile));
        values.put(
                rows.name(), SetValues.unmarked(Objects.requireNonNull(values.get(rows.name()))) + Field.AS_REPORTED);
        portable(TileControl.POSITION)
                .filter(position -> position.range(versionless).contains(number(saved.get(position.name()))))
                .ifPresent(position -> values.put(position.name(), saved.get(position.name()) + Field.AS_REPORTED));
        return values;
    }

    /** 1.0.0 gave an optional field to more versions than have it. */
    Map<String, Object> withoutLaterFields(String command, Map<String, Object> saved) {
        Map<String, Object> values = new LinkedHashMap<>(saved);
        values.keySet()
                .removeIf(name -> field(command, name)
                        .filter(field -> field.isOptional()
                                && !field.availability().includes(profile)
                                && field.availability().includes(versionless))
                        .isPresent());
        return values;
    }

    /** 1.0.0 saved the value of the source on screen under every source that shares its place in the report. */
    List<Setting> withoutCopies(List<Setting> settings) {
        Object onScreen = dialect.portable("input")
                .flatMap(input -> settings.stream()
                        .filter(setting -> setting.command().equals(input.command()))
                        .findFirst()
                        .map(setting -> setting.values().get(input.field())))
                .orElse("");
        return settings.stream()
                .filter(setting -> !isCopy(setting, settings, onScreen))
                .toList();
    }

    private boolean isCopy(Setting setting, List<Setting> all, Object onScreen) {
        for (String name : setting.values().keySet()) {
            for (FieldPath path :
                    field(setting.command(), name).map(Field::showsIn).orElse(List.of())) {
                String source = path.matchingField().orElse(null);
                if (source == null) {
                    continue;
                }
                List<String> sharing = path.condition().orElseThrow().values();
                String own = String.valueOf(setting.values().get(source));
                long alike = all.stream()
                        .filter(other -> other.command().equals(setting.command())
                                && sharing.contains(
                                        String.valueOf(other.values().get(source)))
                                && Objects.equals(
                                        other.values().get(name),
                                        setting.values().get(name)))
                        .count();
                if (sharing.containsAll(List.of(own, onScreen.toString()))
                        && !onScreen.equals(own)
                        && alike == sharing.size()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<Field> portable(String feature) {
        return dialect.portable(feature).flatMap(path -> field(path.command(), path.field()));
    }

    private Optional<Field> field(String command, String name) {
        return dialect.command(command).set().flatMap(set -> set.layout().field(name));
    }

    private static int number(@Nullable Object value) {
        return String.valueOf(value).matches("[0-9]{1,3}") ? Integer.parseInt(String.valueOf(value)) : 0;
    }
}
