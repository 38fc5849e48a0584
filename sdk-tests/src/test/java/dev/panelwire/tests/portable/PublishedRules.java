package dev.panelwire.tests.portable;

import dev.panelwire.descriptor.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of the published dialects, stated apart from the codecs. */
final class PublishedRules {
    private PublishedRules() {}

    /** Returns the texts by which a rule may refuse a change, which gives the merged values. */
    static List<String> complaints(Map<String, Object> change, Map<String, Object> merged) {
        List<String> excuses = new ArrayList<>();
        if (breaksARule(merged)) {
            excuses.add("must hold");
        }
        if (change.get("sources") instanceof List<?> sources
                && List.of("internal-storage", "usb-1", "sd-card").contains(sources.get(0))) {
            excuses.add("only as its last entry");
        }
        if ("screen-share".equals(change.get("source")) && merged.containsKey("holidays")) {
            excuses.add("screen-share");
        }
        if (merged.get("day") instanceof Integer day && day > 28) {
            excuses.add("day is " + day);
        }
        return excuses;
    }

    // A field that is given alone brings along the value that it needs, as days bring their repeat.
    static boolean isImplied(List<Field> fields, Map<String, Object> change, Field field, @Nullable Object sent) {
        return fields.stream()
                .filter(given -> change.containsKey(given.name()))
                .flatMap(given -> given.needs().stream())
                .anyMatch(need ->
                        need.field().equals(field.name()) && need.firstValue().equals(sent));
    }

    static boolean breaksARule(Map<String, Object> values) {
        if (values.get("minimum") instanceof Integer low
                && values.get("switch-on") instanceof Integer start
                && values.get("maximum") instanceof Integer high) {
            return low > start || start > high;
        }
        if ("analog".equals(values.get("signal")) && values.get("number") instanceof Integer number) {
            return number < 1 || number > 135;
        }
        return values.containsKey("tag")
                && List.of("browser", "media-player", "pdf-player").contains(String.valueOf(values.get("source")))
                && !(values.get("tag") instanceof Integer tag && tag >= 1 && tag <= 7);
    }
}
