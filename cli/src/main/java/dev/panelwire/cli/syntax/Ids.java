package dev.panelwire.cli.syntax;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.framing.Framing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The monitor ids of single displays in a dialect or, where that is not known, in any. */
public record Ids(int least, int most) {
    public static Ids of(@Nullable Dialect dialect) {
        List<Framing> framings = (dialect == null ? Dialects.all() : List.of(dialect))
                .stream().map(Dialect::framing).toList();
        return new Ids(
                framings.stream().mapToInt(Framing::minId).min().orElseThrow(),
                framings.stream().mapToInt(Framing::maxId).max().orElseThrow());
    }

    /** Reads the id of one display or, in a dialect that is known, of all. */
    public static int any(String name, String text, @Nullable Dialect dialect) {
        Ids ids = of(dialect);
        int all = dialect == null ? ids.least : dialect.framing().broadcastId().orElse(ids.least);
        return Scalars.number(name, text, Math.min(ids.least, all), Math.max(ids.most, all));
    }

    public boolean contains(int id) {
        return id >= least && id <= most;
    }
}
