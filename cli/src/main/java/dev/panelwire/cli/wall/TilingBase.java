package dev.panelwire.cli.wall;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Field;
import dev.panelwire.portable.Tile;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.Optional;

/** Tells the user where a wall's size was packed in a base that is only a guess. */
final class TilingBase {
    private TilingBase() {}

    /** Returns what was assumed and how to choose otherwise, if another base would give the tile other bytes. */
    static Optional<String> assumptionFor(Client client, Tile tile) {
        Profile profile = client.profile();
        Field columns = field(client, "tile-columns").orElse(null);
        Field rows = field(client, "tile-rows").orElse(null);
        if (columns == null || rows == null || !columns.isRangeAssumed(profile) || tile.rows() == 1) {
            return Optional.empty();
        }
        int base = columns.range(profile).max();
        for (String platform : columns.platformRanges().keySet()) {
            Profile other = profile.withPlatforms(List.of(platform));
            int otherBase = columns.range(other).max();
            if (otherBase != base
                    && tile.columns() <= otherBase
                    && rows.range(other).contains(tile.rows())) {
                return Optional.of("The tiling base of " + client.dialect()
                        + profile.protocol()
                                .map(version -> " at protocol " + version)
                                .orElse("")
                        + " is not known, so base " + base + " was taken. If the wall comes out wrong, choose base "
                        + otherBase + " with --platform " + platform + ", or in an inventory's platform column.");
            }
        }
        return Optional.empty();
    }

    private static Optional<Field> field(Client client, String feature) {
        return client.dialect()
                .portable(feature)
                .flatMap(path -> client.dialect()
                        .command(path.command())
                        .set()
                        .flatMap(set -> set.layout().field(path.field())));
    }
}
