package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.WakeOnLan;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.TileControl;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LabelReader;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The everyday controls of a display, whatever its dialect. It is immutable and thread-safe.
 *
 * <p>Each method blocks and fails as {@link Client#send} does. One whose feature the display does not
 * {@linkplain #supports support} throws {@link UnsupportedException} and sends nothing. Where a value depends on a
 * platform or a version that the client does not name, the display is asked for it first, at most once a minute.
 */
public final class Display {
    final Runnable wake;

    private final Client client;

    /** Null if the display has been asked what it is already. */
    private final @Nullable LabelReader labels;

    private Display(Client client, @Nullable LabelReader labels, Runnable wake) {
        this.client = client;
        this.labels = labels;
        this.wake = wake;
    }

    /** Returns the display that a client talks to. The client may be typed or not. */
    public static Display of(Client client) {
        return new Display(client, new LabelReader(client), () -> {});
    }

    /** Returns a display whose client has all that detection could learn. */
    static Display ofDetected(Client client) {
        return new Display(client, null, () -> {});
    }

    /** Returns this with the address that {@link #powerOnAndWait} wakes, by a broadcast on the local network. */
    public Display withWakeOnLan(MacAddress mac) {
        return new Display(client, labels, () -> WakeOnLan.wake(mac));
    }

    /** Returns this with the address that {@link #powerOnAndWait} wakes, and where the packet is sent. */
    public Display withWakeOnLan(MacAddress mac, InetSocketAddress destination) {
        return new Display(client, labels, () -> WakeOnLan.wake(mac, destination));
    }

    /**
     * Returns the client, which takes every typed request of its dialect. For the typed methods, use
     * {@code Sicp188.on(client.link()).sameAs(client).build()}.
     */
    public Client client() {
        return client;
    }

    /** Returns the client with the platform and the version that some commands depend on. The display may be asked. */
    public Client clientFor(List<String> commands) {
        return labels == null ? client : labels.clientFor(List.copyOf(commands));
    }

    /** Returns whether the dialect and the profile have a feature. A model may still refuse it. Nothing is sent. */
    public boolean supports(Feature feature) {
        return new Features(new CommandAccess(client)).supports(feature.key);
    }

    /** Returns whether the display says that it is on. Silence is an error, since it does not mean off. */
    public boolean isOn() {
        return (Boolean) read(Feature.POWER);
    }

    /** Returns the power as {@code on}, {@code off} or, where the display says so, {@code starting}. */
    public String getPower() {
        return new Features(new CommandAccess(client)).power();
    }

    /** Tells the display to switch on, and returns once it has acknowledged. */
    public void powerOn() {
        write(Feature.POWER, true);
    }

    /**
     * Wakes the display if its MAC address is known, switches it on, and waits until it reports that it is on. Other
     * drivers report that this can take 40 seconds.
     *
     * @throws NoReplyException if it has not done so within the limit
     * @throws LinkLostException if the link is closed meanwhile
     */
    public void powerOnAndWait(Duration limit) {
        if (!new CommandAccess(client).isAnswered()) {
            throw new UnsupportedException(
                    "No display answers a broadcast or a group, so there is nothing to wait for.");
        }
        // A display that is asleep cannot be asked for the command's other fields.
        new Features(new CommandAccess(client)).requireSendableAlone(Features.POWER, true);
        Adjustment.of(Scene.empty().with(Feature.POWER, true))
                .mode(Adjustment.Mode.SEND)
                .waitUpTo(limit)
                .run(this)
                .entries()
                .get(0)
                .failure()
                .ifPresent(failure -> {
                    throw failure;
                });
    }

    /** Puts the display in standby. */
    public void powerOff() {
        write(Feature.POWER, false);
    }

    /** Returns the source on the screen, such as {@code hdmi-1}, or its code in hex if the dialect does not list it. */
    public String getInput() {
        return (String) read(Feature.INPUT);
    }

    /** Shows one of the sources that {@link #getInputs} names. Where tiling is part of that command, it ends. */
    public void setInput(String source) {
        write(Feature.INPUT, source);
    }

    /** Returns the sources that the display says it has or, if it cannot say, all those that its profile allows. */
    public List<String> getInputs() {
        return new Features(new CommandAccess(client)).inputs();
    }

    /** Returns the volume in percent of the platform's range. Above 100 means that the platform is not the one given. */
    public int getVolume() {
        return (Integer) read(Feature.VOLUME);
    }

    /** Sets the volume to the step that is nearest to a percentage of the platform's range. */
    public void setVolume(int percent) {
        write(Feature.VOLUME, percent);
    }

    /** Returns whether the sound is muted. */
    public boolean isMuted() {
        return (Boolean) read(Feature.MUTE);
    }

    /** Mutes the sound, or brings it back. */
    public void setMuted(boolean muted) {
        write(Feature.MUTE, muted);
    }

    /** Returns the picture's brightness in percent of the platform's range. */
    public int getBrightness() {
        return (Integer) read(Feature.BRIGHTNESS);
    }

    /** Sets the brightness in percent of the platform's range, and leaves the other picture values alone. */
    public void setBrightness(int percent) {
        write(Feature.BRIGHTNESS, percent);
    }

    /** Returns the level of the backlight in percent of the platform's range. It decides how bright the screen is. */
    public int getBacklight() {
        return (Integer) read(Feature.BACKLIGHT);
    }

    /** Sets the level of the backlight in percent of the platform's range. */
    public void setBacklight(int percent) {
        write(Feature.BACKLIGHT, percent);
    }

    /** Returns the contrast in percent of the platform's range. */
    public int getContrast() {
        return (Integer) read(Feature.CONTRAST);
    }

    /** Sets the contrast in percent of the platform's range, and leaves the other picture values alone. */
    public void setContrast(int percent) {
        write(Feature.CONTRAST, percent);
    }

    /** Returns whether the picture is shown. A display that is on may have it switched off. */
    public boolean isScreenOn() {
        return (Boolean) read(Feature.SCREEN);
    }

    /** Shows the picture, or darkens the screen while the display stays on. */
    public void setScreenOn(boolean on) {
        write(Feature.SCREEN, on);
    }

    /**
     * Returns what the display reports to be wrong: some of {@code too-hot}, {@code fan}, {@code backlight}, {@code
     * no-signal}, {@code picture-off} and {@code fault}. More words may be added. Most dialects can tell only a few.
     */
    public List<String> getHealth() {
        return ((List<?>) read(Feature.HEALTH))
                .stream().map(String.class::cast).collect(Collectors.toUnmodifiableList());
    }

    /** Returns the model's name, as the display gives it. */
    public String getModel() {
        return (String) read(Feature.MODEL);
    }

    /** Returns the serial number. */
    public String getSerialNumber() {
        return (String) read(Feature.SERIAL_NUMBER);
    }

    /** Returns the firmware's version, or its date where it has no other. */
    public String getFirmware() {
        return (String) read(Feature.FIRMWARE);
    }

    /** Returns the temperature at the hottest sensor, in degrees Celsius. */
    public int getTemperature() {
        return (Integer) read(Feature.TEMPERATURE);
    }

    /** Returns how many whole hours the display has run. */
    public int getOperatingHours() {
        return (Integer) read(Feature.OPERATING_HOURS);
    }

    /** Returns the display's place in a wall, or nothing if tiling is off. Some dialects can set it but not read it. */
    public Optional<Tile> getTile() {
        return tiles().read().map(Tile::reported);
    }

    /** Switches tiling on, with the display at this place. */
    public void setTile(Tile tile) {
        tiles().write(tile.place());
    }

    /** Fails as {@link #setTile} would if the display cannot be this tile, and sends nothing. */
    public void checkTile(Tile tile) {
        new TileControl(new CommandAccess(client)).check(tile.place());
    }

    /** Does for {@link #setTile} what {@link Controls#assumptionFor} does for a write. */
    public Optional<String> assumptionFor(Tile tile) {
        return supports(Feature.TILING) ? tiles().assumptionFor(tile.place()) : Optional.empty();
    }

    /** Switches tiling off, so that the display shows the whole picture. */
    public void clearTile() {
        tiles().disable();
    }

    /**
     * Brings the display to a scene, and reads each setting back. The methods above send and trust the acknowledgement.
     * An {@link Adjustment} does the same with other options.
     */
    public SceneReport apply(Scene scene) {
        return Adjustment.of(scene).run(this);
    }

    /**
     * Starts to poll some features at an interval, from 10 ms to 24 hours. With no feature, the listener is told only
     * when the display is lost or back. Close the watch before the link.
     *
     * @throws UnsupportedException if the address is a broadcast or a group, which nothing answers
     */
    public Watch watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener) {
        return Watch.of(client(), features, interval, listener);
    }

    @Override
    public String toString() {
        return client().toString();
    }

    Object read(Feature feature) {
        return Objects.requireNonNull(
                new Features(accessFor(Features.commandsScaling(client.dialect(), feature.key))).read(feature.key));
    }

    private void write(Feature feature, Object value) {
        // A display in standby tells little, and must not be kept from waking by that.
        List<String> commands = client.dialect().portable(feature.key).stream()
                .filter(path -> feature != Feature.POWER)
                .map(FieldPath::command)
                .collect(Collectors.toList());
        new Features(accessFor(commands)).write(feature.key, value);
    }

    private TileControl tiles() {
        return new TileControl(accessFor(Features.commandsScaling(client.dialect(), Features.TILING)));
    }

    private CommandAccess accessFor(List<String> commands) {
        return new CommandAccess(clientFor(commands));
    }
}
