package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.BackupConversion;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Page;
import dev.panelwire.convert.SavedSetting;
import dev.panelwire.convert.Settings;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The settings of one display, to be restored to it or to another. It is immutable. Methods that talk to a display
 * fail as {@link Client#send} does.
 */
public final class Backup {
    private final Dialect dialect;
    private final Profile profile;
    private final List<Setting> settings;
    private final List<Reading> skipped;
    private final List<Reading> offScreen;
    private final List<String> notCovered;

    private Backup(
            Dialect dialect,
            Profile profile,
            List<Setting> settings,
            List<Reading> skipped,
            List<Reading> offScreen,
            List<String> notCovered) {
        this.dialect = dialect;
        this.profile = profile;
        this.settings = List.copyOf(settings);
        this.skipped = List.copyOf(skipped);
        this.offScreen = List.copyOf(offScreen);
        this.notCovered = notCovered;
    }

    /** Reads every one of a display's {@link Controls#settings}. */
    public static Backup read(Client client) {
        Settings all = new Settings(client);
        CommandAccess access = new CommandAccess(client);
        List<Setting> settings = new ArrayList<>();
        List<Reading> skipped = new ArrayList<>();
        List<Reading> offScreen = new ArrayList<>();
        for (Page page : all.pages()) {
            Optional<Map<String, Object>> report = access.readIfTold(page);
            if (report.filter(access.reader(page.command())::isOffScreen).isPresent()) {
                offScreen.add(new Reading(page));
            }
            report.flatMap(values -> all.toSave(page, values))
                    .ifPresentOrElse(
                            values -> settings.add(new Setting(SavedSetting.of(client.dialect(), page, values))),
                            () -> skipped.add(new Reading(page)));
        }
        return new Backup(client.dialect(), client.profile(), settings, skipped, offScreen, all.beyondBackup());
    }

    /** Returns the backup of a kind of display from its settings, in the order in which they are to be sent. */
    public static Backup of(Dialect dialect, Profile profile, List<Setting> settings) {
        return new Backup(dialect, profile, settings, List.of(), List.of(), List.of());
    }

    /** Returns the dialect of the display that it is of. */
    public Dialect dialect() {
        return dialect;
    }

    /** Returns that display's platforms and version, which give the values their meaning. */
    public Profile profile() {
        return profile;
    }

    /** Returns the settings. */
    public List<Setting> settings() {
        return settings;
    }

    /** Returns what {@link #read} left out, because the display refused or ignored it, or reported what cannot be set. */
    public List<Reading> skipped() {
        return skipped;
    }

    /** Returns those of the {@link #skipped} that the display reports only while another source is on its screen. */
    public List<Reading> offScreen() {
        return offScreen;
    }

    /**
     * Returns the commands whose values no backup of such a display holds, if this one was {@linkplain #read read}: lists
     * such as holidays, what cannot be read, what is disruptive, ids and network addresses.
     */
    public List<String> notCovered() {
        return notCovered;
    }

    /** Returns this without what belongs to one display's place, for copying to several. */
    public Backup withoutPlacement() {
        List<Setting> shared = new ArrayList<>(settings);
        shared.removeIf(Setting::isPlacement);
        return new Backup(dialect, profile, shared, skipped, offScreen, notCovered);
    }

    /**
     * Fails as {@link #restoreTo} would before it sends anything. Nothing is sent.
     *
     * @throws InvalidValueException if the display speaks another protocol, or a value cannot be made to fit it
     */
    public void check(Client client) {
        conversionFor(client).fitted();
    }

    /** Reads a display, and returns what {@link #restoreTo} would change. */
    public RestoreReport compareWith(Client client) {
        return Adjustment.of(this).mode(Adjustment.Mode.COMPARE).run(Display.of(client));
    }

    /**
     * Sends the settings that differ, and reads them back, as an {@link Adjustment} does. On another platform, a level keeps its place in the range.
     * If the link is lost or the thread interrupted after a change, the report says how far it got.
     *
     * @param patience how long the display may take to show a change that it has acknowledged
     */
    public RestoreReport restoreTo(Client client, Duration patience) {
        return Adjustment.of(this).patience(patience).run(Display.of(client));
    }

    BackupConversion conversionFor(Client client) {
        return new BackupConversion(
                dialect,
                profile,
                settings.stream().map(setting -> setting.saved).collect(Collectors.toList()),
                client);
    }
}
