package dev.panelwire.serve.config;

import dev.panelwire.portable.Feature;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Row;
import dev.panelwire.site.Secrets;
import dev.panelwire.value.Credentials;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a site's files say.
 *
 * @param areaColumn the inventory's column by which displays are shown together, if the file names one
 * @param keepDays for how many days history is kept
 */
public record SiteConfig(
        Inventory inventory,
        Secrets secrets,
        ZoneId zone,
        Duration every,
        Set<Feature> features,
        @Nullable String areaColumn,
        Map<String, Settings> scenes,
        Timetable timetable,
        AlertRules alerts,
        @Nullable Broker broker,
        Access access,
        int keepDays,
        List<String> warnings) {

    private static final List<String> USUAL_AREA_COLUMNS = List.of("area", "room", "location");

    /**
     * When an alert is raised, and who is told.
     *
     * @param temperature the highest that is no alert, in degrees Celsius
     */
    public record AlertRules(
            Duration grace,
            @Nullable Integer temperature,
            @Nullable URI webhook) {}

    /**
     * An MQTT broker, and the site's topics there.
     *
     * @param discovery the prefix of Home Assistant's discovery, or null for none
     * @param role what a message to a command topic may do
     */
    public record Broker(
            String host,
            int port,
            boolean tls,
            Credentials login,
            String prefix,
            @Nullable String discovery,
            Caller.Role role) {}

    /** Returns the heading under which a display is shown, which may be empty. */
    public String areaOf(Row row) {
        if (areaColumn != null) {
            return row.cell(areaColumn).orElse("");
        }
        return Stream.concat(
                        USUAL_AREA_COLUMNS.stream().flatMap(column -> row.cell(column).stream()), row.tags().stream())
                .findFirst()
                .orElse("");
    }
}
