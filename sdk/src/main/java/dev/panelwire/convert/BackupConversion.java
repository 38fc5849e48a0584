package dev.panelwire.convert;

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
import java.util.stream.Collectors;

/** Fits a backup's settings to a display that may be of another platform or a later firmware. */
public final class BackupConversion {
    /**
     * One setting as it goes to the display.
     *
     * @param converted the backup's own values of the fields that were changed to fit
     * @param lack why the display cannot take it, or an empty text
     * @param client the one to send it through, which may have another tiling base than the rest
     * @param note what sending it assumes or does besides, or an empty text
     */
    public record Fitted(SavedSetting setting, Map<String, Object> converted, String lack, Client client, String note) {
        Fitted withNote(String other) {
            return new Fitted(setting, converted, lack, client, other);
        }
    }

    private final Dialect savedDialect;
    private final Profile savedProfile;
    private final List<SavedSetting> settings;
    private final Client client;
    private final Profile profile;
    private final boolean scales;

    public BackupConversion(Dialect savedDialect, Profile savedProfile, List<SavedSetting> settings, Client client) {
        if (!savedDialect.equals(client.dialect()) && !isUpgrade(savedDialect, client.dialect())) {
            throw new InvalidValueException("The backup is of a display that speaks " + savedDialect
                    + ", but this one speaks " + client.dialect() + ". Give a backup of its own dialect.");
        }
        this.savedDialect = savedDialect;
        this.savedProfile = savedProfile;
        this.settings = settings;
        this.client = client;
        profile = client.profile();
        // A backup that names no platform may well be of this one, unless a level in it cannot be.
        scales = !savedProfile.platforms().isEmpty() || settings.stream().anyMatch(this::hasLevelOutOfRange);
    }

    /** Does what {@link #fitted} does, after the display has had the chance to show the base of its packed fields. */
    public List<Fitted> fittedAsRead() {
        // What cannot be made to fit fails before anything is sent.
        fitted();
        List<Fitted> all = new ArrayList<>();
        for (SavedSetting saved : settings) {
            List<Fitted> plain = fitOrLack(saved);
            PackingBase.Restoring base = Optional.of(saved)
                    .filter(unused -> plain.get(0).lack().isEmpty())
                    .flatMap(unused -> PackingBase.of(client, saved.command()))
                    .filter(packing -> packing.isPackedIn(saved))
                    .map(packing -> packing.restoring(savedDialect, savedProfile))
                    .orElse(null);
            if (base == null) {
                all.addAll(plain);
            } else {
                new BackupConversion(savedDialect, savedProfile, List.of(saved), base.client())
                        .fitted()
                        .forEach(one -> all.add(one.withNote(base.note())));
            }
        }
        all.replaceAll(one -> endsTiling(one.setting())
                ? one.withNote(
                        "Setting it ends any tiling, since the display does not report a wall's size. If it is part of a wall, set its tile again.")
                : one);
        return all;
    }

    private boolean endsTiling(SavedSetting setting) {
        return client.dialect()
                .portable(TileControl.COLUMNS)
                .filter(columns -> columns.command().equals(setting.command())
                        && !setting.values().containsKey(columns.field())
                        && new CommandAccess(client)
                                .reader(columns.command())
                                .source(columns.field())
                                .isEmpty())
                .isPresent();
    }

    /** Returns the settings for the display, in the order of the backup. Nothing is sent. */
    public List<Fitted> fitted() {
        return settings.stream().flatMap(saved -> fitOrLack(saved).stream()).collect(Collectors.toList());
    }

    private List<Fitted> fitOrLack(SavedSetting saved) {
        try {
            return fit(saved);
        } catch (UnsupportedException lacking) {
            return List.of(lacking(saved, "this display lacks it"));
        } catch (InvalidValueException unfit) {
            if (savedDialect.equals(client.dialect())) {
                throw unfit;
            }
            return List.of(lacking(saved, String.valueOf(unfit.getMessage())));
        }
    }

    private List<Fitted> fit(SavedSetting saved) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> converted = new LinkedHashMap<>();
        Map<String, Object> lacking = new LinkedHashMap<>();
        PackingBase.repaired(savedDialect, savedProfile, saved, profile).forEach((name, value) -> {
            Field from = field(savedDialect, saved, name).orElseThrow();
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
        List<Fitted> entries = new ArrayList<>();
        entries.add(new Fitted(new Settings(client).parse(saved.command(), values), converted, "", client, ""));
        if (!lacking.isEmpty()) {
            SavedSetting rest = SavedSetting.of(savedDialect, saved.page(), lacking);
            entries.add(lacking(rest, "this display lacks " + String.join(", ", lacking.keySet())));
        }
        return entries;
    }

    private Fitted lacking(SavedSetting saved, String why) {
        return new Fitted(saved, Map.of(), why, client, "");
    }

    private Object amount(int number, Field from, Field to) {
        Range target = to.range(profile);
        Range origin = from.range(savedProfile);
        // Only a platform rescales a level. After a firmware upgrade, a number still means what it did.
        Range otherPlatform = from.range(savedProfile.withPlatforms(platformsKnownToOrigin()));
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
        return savedDialect.platforms().stream()
                .map(PlatformDescriptor::name)
                .filter(profile::isOn)
                .collect(Collectors.toList());
    }

    private boolean hasLevelOutOfRange(SavedSetting saved) {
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
    private boolean isAmount(SavedSetting saved, Field field) {
        return field.kind() == Field.Kind.NUMBER
                && !saved.placement()
                && !saved.page().arguments().containsKey(field.name())
                && (isLevel(field) || !field.unit().isEmpty());
    }

    // 6500 K is the same colour in any range, and a count starts at 1.
    private boolean isLevel(Field field) {
        return (field.unit().isEmpty() || field.unit().equals("%"))
                && field.range(profile).min() <= 0;
    }

    private static Optional<Field> field(Dialect dialect, SavedSetting setting, String name) {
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
