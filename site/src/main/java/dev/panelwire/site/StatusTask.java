package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.DisplayState.Presence;
import dev.panelwire.site.DisplayState.Sample;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.contact.ConnectedDisplay;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the main values of each display. */
final class StatusTask {
    private static final List<Feature> AFTER_THE_POWER = List.of(
            Feature.INPUT,
            Feature.VOLUME,
            Feature.BRIGHTNESS,
            Feature.TEMPERATURE,
            Feature.HEALTH,
            Feature.OPERATING_HOURS,
            Feature.MODEL,
            Feature.SERIAL_NUMBER,
            Feature.FIRMWARE);

    private StatusTask() {}

    static List<Result<DisplayState>> run(TaskRunner runner) {
        return runner.ask(StatusTask::summarize);
    }

    /** Returns a feature's value as a {@link DisplayState} has it. */
    static Object read(ConnectedDisplay display, Feature feature) {
        if (feature == Feature.TILING) {
            return display.display().getTile().map(Object.class::cast).orElse(false);
        }
        return display.agreedReading(
                access -> Objects.requireNonNull(new Features(access).read(FeatureText.key(feature))));
    }

    private static Result<DisplayState> summarize(Turn turn) {
        ConnectedDisplay display = turn.display();
        Map<Feature, Sample> samples = new EnumMap<>(Feature.class);
        String power = powerOf(display);
        boolean starting = power.equals(Features.STARTING);
        if (!starting && !power.isEmpty()) {
            samples.put(Feature.POWER, new Sample(power.equals("on"), Instant.now()));
        }
        if (!starting && !display.isInDoubt()) {
            display.identified();
            for (Feature feature : AFTER_THE_POWER) {
                readIfTold(display, feature).ifPresent(value -> samples.put(feature, new Sample(value, Instant.now())));
            }
        }
        samples.forEach((feature, sample) -> turn.member().take(feature, sample.value()));
        if (starting) {
            turn.member().take(Feature.POWER, power);
        }
        DisplayState state =
                new DisplayState(turn.row(), starting ? Presence.STARTING : Presence.ANSWERING, "", samples);
        return turn.result(state, null, () -> SiteJson.status(turn, state));
    }

    /** Returns the power's word, or nothing in a dialect that cannot read it. Either way the display must answer. */
    private static String powerOf(ConnectedDisplay display) {
        Client client = display.client();
        FieldPath sign = LifeSign.of(client.dialect())
                .orElseThrow(() -> new UnsupportedException(
                        client.dialect() + " has no get that tells whether a display is there."));
        if (client.dialect()
                .portable(Features.POWER)
                .filter(power ->
                        power.command().equals(sign.command()) && !sign.field().isEmpty())
                .isPresent()) {
            return display.power();
        }
        display.read(sign.command(), candidate -> sign.arguments());
        return "";
    }

    private static Optional<Object> readIfTold(ConnectedDisplay display, Feature feature) {
        try {
            return LifeSign.unlessIgnored(display.client(), () -> read(display, feature));
        } catch (RefusedException | UnsupportedException | MalformedFrameException notReported) {
            return Optional.empty();
        }
    }
}
