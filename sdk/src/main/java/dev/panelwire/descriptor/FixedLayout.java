package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import java.util.List;

/** For generated code: the layout of a request that has no fields: no data at all, or only bytes that never vary. */
public class FixedLayout extends Layout<FixedLayout.Nothing> {
    /** No data after the code. */
    public static final FixedLayout EMPTY = new FixedLayout();

    /** The message of a request that has no fields. */
    public enum Nothing {
        /** The one such message. */
        NOTHING
    }

    /** For generated subclasses, which write and read their bytes. */
    protected FixedLayout() {}

    @Override
    protected void write(Nothing message, DataWriter out) {}

    @Override
    protected Nothing read(DataReader in) {
        return Nothing.NOTHING;
    }

    @Override
    protected final List<Field> describe() {
        return List.of();
    }

    @Override
    protected final void split(Nothing message, Parts parts) {}

    @Override
    protected final Nothing join(Parts parts) {
        return Nothing.NOTHING;
    }
}
