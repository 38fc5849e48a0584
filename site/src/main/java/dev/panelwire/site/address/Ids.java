package dev.panelwire.site.address;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.framing.Framing;
import dev.panelwire.site.text.Parsing;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The monitor ids of single displays in a dialect or, where that is not known, in any. */
public record Ids(int least, int most, OptionalInt broadcast) {
    public static Ids of(@Nullable Dialect dialect, DialectSet dialects) {
        List<Framing> framings = (dialect == null ? dialects.all() : List.of(dialect))
                .stream().map(Dialect::framing).toList();
        return new Ids(
                framings.stream().mapToInt(Framing::minId).min().orElseThrow(),
                framings.stream().mapToInt(Framing::maxId).max().orElseThrow(),
                dialect == null ? OptionalInt.empty() : dialect.framing().broadcastId());
    }

    /** Reads the id of one display or, in a dialect that is known, of all. */
    public static int any(String name, String text, @Nullable Dialect dialect, DialectSet dialects) {
        Ids ids = of(dialect, dialects);
        int all = dialect == null ? ids.least : dialect.framing().broadcastId().orElse(ids.least);
        return Parsing.number(name, text, Math.min(ids.least, all), Math.max(ids.most, all));
    }

    public boolean contains(int id) {
        return id >= least && id <= most && !broadcast.equals(OptionalInt.of(id));
    }
}
