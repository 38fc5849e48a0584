package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Fits a backup's settings to a display that may be of another platform or a later firmware. */
final class BackupConversion {
    private final Backup backup;
    private final Client client;
    private final Profile profile;
    private final boolean scales;

    BackupConversion(Backup backup, Client client) {
        if (!backup.dialect().equals(client.dialect()) && !isUpgrade(backup.dialect(), client.dialect())) {
            throw new InvalidValueException("The backup is of a display that speaks " + backup.dialect()
                    + ", but this one speaks " + client.dialect() + ". Give a backup of its own dialect.");
        }
        this.backup = backup;
        this.client = client;
        profile = client.profile();
        // A backup that names no platform may well be of this one, unless a level in it cannot be.
        scales = !backup.profile().platforms().isEmpty()
                || backup.settings().stream().anyMatch(this::hasLevelOutOfRange);
    }

    /** Does what {@link #changes} does, after the display has had the chance to show its tiling base. */
    List<RestoreReport.Entry> changesAsRead() {
        // What cannot be made to fit fails before anything is sent.
        List<RestoreReport.Entry> changes = changes();
        TilingBase.Restoring tiling = TilingBase.of(client)
                .filter(base -> backup.settings().stream().anyMatch(base::isPackedIn))
                .map(base -> base.restoring(backup))
                .orElse(null);
        if (tiling != null) {
            Predicate<RestoreReport.Entry> isTiling =
                    entry -> entry.setting.command().equals(tiling.command());
            int place = changes.indexOf(
                    changes.stream().filter(isTiling).findFirst().orElseThrow());
            changes.removeIf(isTiling);
            List<Setting> saved = new ArrayList<>(backup.settings());
            saved.removeIf(setting -> !setting.command().equals(tiling.command()));
            List<RestoreReport.Entry> fitted = new BackupConversion(
                            Backup.of(backup.dialect(), backup.profile(), saved), tiling.client())
                    .changes();
            for (RestoreReport.Entry entry : fitted) {
                entry.client = tiling.client();
                entry.note = tiling.note();
            }
            changes.addAll(place, fitted);
        }
        changes.stream()
                .filter(entry -> endsTiling(entry.setting))
                .forEach(
                        entry -> entry.note =
                                "Setting it ends any tiling, since the display does not report a wall's size. If it is part of a wall, set its tile again.");
        return changes;
    }

    private boolean endsTiling(Setting setting) {
        return client.dialect()
                .portable("tile-columns")
                .filter(columns -> columns.command().equals(setting.command())
                        && !setting.values().containsKey(columns.field())
                        && Controls.of(client)
                                .reader(columns.command())
                                .source(columns.field())
                                .isEmpty())
                .isPresent();
    }

    List<RestoreReport.Entry> changes() {
        List<RestoreReport.Entry> changes = new ArrayList<>();
        for (Setting saved : backup.settings()) {
            try {
                changes.addAll(fit(saved));
            } catch (UnsupportedException lacking) {
                changes.add(new RestoreReport.Entry(saved, Map.of(), "this display lacks it"));
            } catch (InvalidValueException unfit) {
                if (backup.dialect().equals(client.dialect())) {
                    throw unfit;
                }
                changes.add(new RestoreReport.Entry(saved, Map.of(), String.valueOf(unfit.getMessage())));
            }
        }
        return changes;
    }

    private List<RestoreReport.Entry> fit(Setting saved) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> converted = new LinkedHashMap<>();
        Map<String, Object> lacking = new LinkedHashMap<>();
        WallSizeRepair.valuesFor(backup, saved, profile).forEach((name, value) -> {
            Field from = field(backup.dialect(), saved, name).orElseThrow();
            Field to = field(client.dialect(), saved, name)
                    .filter(own -> own.availability().includes(profile))
                    .orElse(null);
            if (to != null) {
                Object fitted =
                        value instanceof Integer number && isAmount(saved, to) ? amount(number, from, to) : value;
                values.put(name, fitted);
                if (!fitted.equals(value)) {
                    converted.put(name, value);
                }
            } else if (!from.fallback().equals(Optional.of(value))) {
                lacking.put(name, value);
            }
        });
        if (values.isEmpty()
                || !Collections.disjoint(
                        lacking.keySet(), saved.page().arguments().keySet())) {
            throw new UnsupportedException(saved + " is lacking.");
        }
        List<RestoreReport.Entry> entries = new ArrayList<>();
        entries.add(new RestoreReport.Entry(Setting.of(client, saved.command(), values), converted, ""));
        if (!lacking.isEmpty()) {
            Setting rest = new Setting(backup.dialect(), saved.page(), lacking);
            entries.add(new RestoreReport.Entry(
                    rest, Map.of(), "this display lacks " + String.join(", ", lacking.keySet())));
        }
        return entries;
    }

    private Object amount(int number, Field from, Field to) {
        Range target = to.range(profile);
        Range origin = from.range(backup.profile());
        // Only a platform rescales a level. After a firmware upgrade, a number still means what it did.
        Range otherPlatform = from.range(backup.profile().withPlatforms(platformsKnownToOrigin()));
        boolean rescaled = origin.min() != otherPlatform.min() || origin.max() != otherPlatform.max();
        double wanted = scales && rescaled && isLevel(to) && origin.max() > origin.min()
                ? target.min()
                        + (double) (number - origin.min())
                                * (target.max() - target.min())
                                / (origin.max() - origin.min())
                : number;
        long steps =
                Math.round((Math.max(target.min(), Math.min(target.max(), wanted)) - target.min()) / target.step());
        return target.min() + (int) steps * target.step();
    }

    private List<String> platformsKnownToOrigin() {
        return backup.dialect().platforms().stream()
                .map(PlatformDescriptor::name)
                .filter(profile::isOn)
                .collect(Collectors.toList());
    }

    private boolean hasLevelOutOfRange(Setting saved) {
        try {
            return saved.values().entrySet().stream()
                    .anyMatch(value -> value.getValue() instanceof Integer number
                            && field(client.dialect(), saved, value.getKey())
                                    .filter(to -> isAmount(saved, to)
                                            && isLevel(to)
                                            && !to.platformRanges().isEmpty())
                                    .filter(to -> !to.range(profile).contains(number))
                                    .isPresent());
        } catch (UnsupportedException lacksTheCommand) {
            return false;
        }
    }

    /** Returns whether a near value will do, which it does not for a page, a count or a place. */
    private boolean isAmount(Setting saved, Field field) {
        return field.kind() == Field.Kind.NUMBER
                && !saved.isPlacement()
                && !saved.page().arguments().containsKey(field.name())
                && (isLevel(field) || !field.unit().isEmpty());
    }

    // 6500 K is the same colour in any range, and a count starts at 1.
    private boolean isLevel(Field field) {
        return (field.unit().isEmpty() || field.unit().equals("%"))
                && field.range(profile).min() <= 0;
    }

    private static Optional<Field> field(Dialect dialect, Setting setting, String name) {
        return dialect.command(setting.command())
                .set()
                .flatMap(set -> set.layout().field(name));
    }

    private static boolean isUpgrade(Dialect from, Dialect to) {
        return from.framing().equals(to.framing())
                && !from.protocols().isEmpty()
                && !to.protocols().isEmpty()
                && Collections.max(from.protocols()).compareTo(Collections.min(to.protocols())) < 0;
    }
}
