package dev.panelwire.cli.frames;

import dev.panelwire.FrameListener;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a link's traffic as lines: {@code >} for what was sent, {@code <} for a frame that came, {@code ?} for noise. */
public final class Trace implements FrameListener {
    private final Consumer<String> lines;
    private volatile @Nullable Known known;

    private record Known(Framing framing, Interpreter interpreter) {}

    public Trace(Consumer<String> lines) {
        this.lines = lines;
    }

    /** From now on, adds each frame's meaning to such a display. */
    public void explainAs(Addressing addressing) {
        known = addressing.dialect() == null
                ? null
                : new Known(addressing.framing(), Interpreter.of(addressing.requireDialect(), addressing.profile()));
    }

    @Override
    public void sent(byte[] frame) {
        show("> ", Direction.REQUEST, frame);
    }

    @Override
    public void received(byte[] frame) {
        show("< ", Direction.REPLY, frame);
    }

    @Override
    public void discarded(byte[] bytes) {
        lines.accept("? " + Hex.format(bytes));
    }

    private void show(String arrow, Direction direction, byte[] frame) {
        lines.accept(String.format("%s%-29s  %s", arrow, Hex.format(frame), meaningOf(direction, frame))
                .strip());
    }

    private String meaningOf(Direction direction, byte[] frame) {
        Known display = known;
        try {
            return display == null
                    ? ""
                    : display.interpreter()
                            .decode(direction, display.framing().decode(direction, frame))
                            .toString();
        } catch (PanelwireException notOfThisDialect) {
            return "";
        }
    }
}
