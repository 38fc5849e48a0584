package dev.panelwire.serve.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What one display did in a part of one hour. The times are in milliseconds.
 *
 * @param watched for how long the server ran and knew whether it answers
 * @param hottest its highest temperature, if it told one
 */
public record Usage(
        String display,
        Instant hour,
        long watched,
        long on,
        long lost,
        @Nullable Integer hottest) {
    public Usage plus(Usage more) {
        Integer highest = hottest == null || (more.hottest != null && more.hottest > hottest) ? more.hottest : hottest;
        return new Usage(display, hour, watched + more.watched, on + more.on, lost + more.lost, highest);
    }
}
