package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.WakeOnLan;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The everyday controls of a display, whatever its dialect. It is immutable and thread-safe.
 *
 * <p>Each method blocks and fails as {@link Client#send} does. One whose feature the display does not
 * {@linkplain #supports support} throws {@link UnsupportedException} and sends nothing.
 */
public final class Display {
    private static final int MINUTES_PER_HOUR = 60;

    private final Controls controls;
    private final Runnable wake;

    private Display(Controls controls, Runnable wake) {
        this.controls = controls;
        this.wake = wake;
    }

    /** Returns the display that a client talks to. The client may be typed or not. */
    public static Display of(Client client) {
        return new Display(Controls.of(client), () -> {});
    }

    static Display of(Controls controls) {
        return new Display(controls, () -> {});
    }

    /** Returns this with the address that {@link #powerOnAndWait} wakes, by a broadcast on the local network. */
    public Display withWakeOnLan(MacAddress mac) {
        return new Display(controls, () -> WakeOnLan.wake(mac));
    }

    /** Returns this with the address that {@link #powerOnAndWait} wakes, and where the packet is sent. */
    public Display withWakeOnLan(MacAddress mac, InetSocketAddress destination) {
        return new Display(controls, () -> WakeOnLan.wake(mac, destination));
    }

    /**
     * Returns the client, which takes every typed request of its dialect. For the typed methods, use
     * {@code Sicp188.on(client.link()).sameAs(client).build()}.
     */
    public Client client() {
        return controls.client();
    }

    /** Returns whether the dialect and the profile have a feature. A model may still refuse it. Nothing is sent. */
    public boolean supports(Feature feature) {
        return FeatureBinding.find(controls, feature.key).isPresent()
                && (feature != Feature.TILING
                        || FeatureBinding.find(controls, TileControl.ROWS).isPresent());
    }

    /** Returns whether the display says that it is on. Silence is an error, since it does not mean off. */
    public boolean isOn() {
        return binding(Feature.POWER).readSwitch();
    }

    /** Tells the display to switch on, and returns once it has acknowledged. */
    public void powerOn() {
        binding(Feature.POWER).write("on");
    }

    /**
     * Wakes the display if its MAC address is known, switches it on, and waits until it reports that it is on. Other
     * drivers report that this can take 40 seconds.
     *
     * @throws NoReplyException if it has not done so within the limit
     * @throws LinkLostException if the link is closed meanwhile
     */
    public void powerOnAndWait(Duration limit) {
        new PowerOnWait(client(), binding(Feature.POWER), wake, limit).run();
    }

    /** Puts the display in standby. */
    public void powerOff() {
        binding(Feature.POWER).write("off");
    }

    /** Returns the source on the screen, such as {@code hdmi-1}, or its code in hex if the dialect does not list it. */
    public String getInput() {
        return binding(Feature.INPUT).read().toString();
    }

    /** Shows one of the sources that {@link #getInputs} names. Where tiling is part of that command, it ends. */
    public void setInput(String source) {
        binding(Feature.INPUT).write(source);
    }

    /** Returns the sources that the display says it has or, if it cannot say, all those that its profile allows. */
    public List<String> getInputs() {
        List<String> allowed = binding(Feature.INPUT).field().choices().stream()
                .filter(choice -> choice.canBeSent(client().profile()))
                .map(Choice::name)
                .collect(Collectors.toUnmodifiableList());
        try {
            return FeatureBinding.find(controls, "inputs")
                    .map(inputs -> ((List<?>) inputs.read())
                            .stream().map(Object::toString).collect(Collectors.toUnmodifiableList()))
                    .orElse(allowed);
        } catch (RefusedException cannotSay) {
            return allowed;
        }
    }

    /** Returns the volume in percent of the platform's range. Above 100 means that the platform is not the one given. */
    public int getVolume() {
        return binding(Feature.VOLUME).readPercent();
    }

    /** Sets the volume to the step that is nearest to a percentage of the platform's range. */
    public void setVolume(int percent) {
        binding(Feature.VOLUME).writePercent(percent);
    }

    /** Returns whether the sound is muted. */
    public boolean isMuted() {
        return binding(Feature.MUTE).readSwitch();
    }

    /** Mutes the sound, or brings it back. */
    public void setMuted(boolean muted) {
        binding(Feature.MUTE).write(muted ? "on" : "off");
    }

    /** Returns the brightness in percent of the platform's range. */
    public int getBrightness() {
        return binding(Feature.BRIGHTNESS).readPercent();
    }

    /** Sets the brightness in percent of the platform's range, and leaves the other picture values alone. */
    public void setBrightness(int percent) {
        binding(Feature.BRIGHTNESS).writePercent(percent);
    }

    /** Returns the model's name, as the display gives it. */
    public String getModel() {
        return label(Feature.MODEL);
    }

    /** Returns the serial number. */
    public String getSerialNumber() {
        return label(Feature.SERIAL_NUMBER);
    }

    /** Returns the firmware's version, or its date where it has no other. */
    public String getFirmware() {
        return label(Feature.FIRMWARE);
    }

    /** Returns the temperature at the first sensor, in degrees Celsius. */
    public int getTemperature() {
        return binding(Feature.TEMPERATURE).readNumber();
    }

    /** Returns how many whole hours the display has run. */
    public int getOperatingHours() {
        FeatureBinding time = binding(Feature.OPERATING_HOURS);
        return time.readNumber() / (time.field().unit().equals("min") ? MINUTES_PER_HOUR : 1);
    }

    /** Returns the display's place in a wall, or nothing if tiling is off. Some dialects can set it but not read it. */
    public Optional<Tile> getTile() {
        return new TileControl(controls).read();
    }

    /** Switches tiling on, with the display at this place. */
    public void setTile(Tile tile) {
        new TileControl(controls).write(tile);
    }

    /** Fails as {@link #setTile} would if the display cannot be this tile, and sends nothing. */
    public void checkTile(Tile tile) {
        new TileControl(controls).check(tile);
    }

    /** Does for {@link #setTile} what {@link Controls#assumptionFor} does for a write. */
    public Optional<String> assumptionFor(Tile tile) {
        return TilingBase.of(client()).flatMap(base -> base.assumption(tile));
    }

    /** Switches tiling off, so that the display shows the whole picture. */
    public void clearTile() {
        new TileControl(controls).disable();
    }

    /**
     * Starts to poll some features at an interval, from 10 ms to 24 hours. With no feature, the listener is told only
     * when the display is lost or back. Close the watch before the link.
     *
     * @throws UnsupportedException if the address is a broadcast or a group, which nothing answers
     */
    public Watch watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener) {
        DisplayTarget target = new DisplayTarget(client());
        return new Watch(features, interval, listener, closed -> {}).start(List.of(target));
    }

    @Override
    public String toString() {
        return client().toString();
    }

    private String label(Feature feature) {
        return binding(feature).read().toString().strip();
    }

    private FeatureBinding binding(Feature feature) {
        return FeatureBinding.require(controls, feature.key);
    }
}
