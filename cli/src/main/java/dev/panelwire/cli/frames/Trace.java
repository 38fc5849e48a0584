package dev.panelwire.cli.frames;

import dev.panelwire.FrameListener;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.SecretFields;
import dev.panelwire.value.Hex;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a link's traffic as lines: {@code >} for what was sent, {@code <} for a frame that came, {@code ?} for noise. */
public final class Trace implements FrameListener {
    private final Consumer<String> lines;
    private final DialectSet dialects;
    private volatile @Nullable FrameDecoder requests;
    private volatile @Nullable FrameDecoder replies;
    private volatile @Nullable Frame lastRequest;

    /** Whether the last request holds a password, which whatever comes back may repeat. */
    private volatile boolean hides;

    public Trace(Consumer<String> lines, DialectSet dialects) {
        this.dialects = dialects;
        this.lines = lines;
    }

    /** From now on, adds each frame's meaning to such a display. */
    public void explainAs(Addressing addressing) {
        requests = decoderOf(addressing, Direction.REQUEST);
        replies = decoderOf(addressing, Direction.REPLY);
    }

    @Override
    public void sent(byte[] frame) {
        lastRequest = null;
        hides = false;
        show("> ", Direction.REQUEST, requests, frame);
    }

    @Override
    public void received(byte[] frame) {
        show("< ", Direction.REPLY, replies, frame);
    }

    @Override
    public void discarded(byte[] bytes) {
        FrameDecoder decoder = replies;
        lines.accept("? "
                + (hides
                        ? SecretFields.HIDDEN
                        : decoder == null
                                ? Hex.format(bytes)
                                : decoder.framing().format(bytes)));
    }

    private void show(String arrow, Direction direction, @Nullable FrameDecoder decoder, byte[] frame) {
        // During detection there is no dialect yet, and only a frame's form tells that it is text.
        String text = (decoder == null ? dialects.all().stream().map(Dialect::framing) : Stream.of(decoder.framing()))
                .filter(framing -> decoder != null || TextFrames.isFrame(framing, direction, frame))
                .findFirst()
                .map(framing -> framing.format(frame))
                .orElseGet(() -> Hex.format(frame));
        String meaning = decoder == null ? "" : meaningOf(decoder, frame);
        lines.accept(String.format("%s%-29s  %s", arrow, hides ? SecretFields.HIDDEN : text, meaning)
                .strip());
    }

    private String meaningOf(FrameDecoder decoder, byte[] bytes) {
        try {
            Frame frame = decoder.framing().decode(decoder.direction(), bytes);
            if (decoder.direction() == Direction.REQUEST) {
                lastRequest = frame;
            }
            return decoder.meaningsOf(frame, lastRequest).stream()
                    .map(this::shown)
                    .collect(Collectors.joining(", or "));
        } catch (PanelwireException notOfThisDialect) {
            return "";
        }
    }

    private String shown(Meaning meaning) {
        Map<String, Object> masked = SecretFields.masked(meaning.values());
        if (masked.equals(meaning.values())) {
            return meaning.toString();
        }
        hides = true;
        return Meaning.of(meaning.action(), meaning.command().orElseThrow(), masked)
                .toString();
    }

    private static @Nullable FrameDecoder decoderOf(Addressing display, Direction direction) {
        return display.dialect() == null ? null : FrameDecoder.of(display, direction);
    }
}
