package dev.panelwire.survey;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.framing.Frame;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes out of a display's replies whatever could identify it or its network. It keeps what it knows to be harmless
 * and replaces the rest, so a dialect need not mark anything. It works on a frame's data and, but for a message in a template, keeps its length. The
 * framing then makes a well-formed frame of it.
 */
final class Masking {
    private static final List<String> PUBLIC_LABELS = List.of("model", "firmware", "protocol-version", "platform");
    private static final Pattern PUBLIC_PAGE = Pattern.compile("(.*-)?(version|firmware|date)");
    private static final Pattern PRIVATE_NAME =
            Pattern.compile("(.*-)?(pin|password|passcode|secret|serial-number|ip|mac|address|gateway|dns)(-.*)?");
    // As long as an IPv4 address.
    private static final int SHORTEST_SECRET = 4;
    private static final int SHORTEST_TEXT = 8;
    // Fewer characters of a secret identify nothing, and a version may hold them by chance.
    private static final int SHORTEST_PART = 6;
    private static final Pattern MAC_ADDRESS =
            Pattern.compile("(?<!\\p{XDigit})(\\p{XDigit}{2}([:. -])(\\p{XDigit}{2}\\2){4}\\p{XDigit}{2}"
                    + "|(\\p{XDigit}{4}[.-]){2}\\p{XDigit}{4}|(?!\\d{12})\\p{XDigit}{12})(?!\\p{XDigit})");
    // A digit is valid data in a framing of text too.
    private static final byte BLANK = '0';

    private final Dialect dialect;
    private final List<String> secrets = new ArrayList<>();

    Masking(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Returns whether nothing of a masked reply's data was kept. */
    static boolean isBlank(Frame reply) {
        return Arrays.equals(reply.data(), blank(reply.dataLength()));
    }

    /** Notes a report's private texts, which are then masked in every other report too. */
    void learn(Report report) {
        for (Field field : report.fields()) {
            String text = String.valueOf(report.values().getOrDefault(field.name(), ""))
                    .strip();
            if (isPrivate(report, field) && text.length() > SHORTEST_SECRET && !text.equals(standIn(text))) {
                secrets.add(bare(text));
                if (field.kind() == Field.Kind.IPV4) {
                    secrets.add(bare(text.replaceAll("\\b(\\d)\\b", "0$1").replaceAll("\\b(\\d\\d)\\b", "0$1")));
                }
            }
        }
    }

    /** Returns the data that can be published for a report. */
    byte[] dataOf(Report report) {
        byte[] data = report.frame.data();
        boolean sensitive =
                report.fields().stream().anyMatch(field -> field.kind() == Field.Kind.TEXT || isPrivate(report, field));
        if (dialect.hasMessages()) {
            return sensitive ? rebuilt(report).orElse(dataOfUnknown(report.frame)) : dataOfHarmless(report);
        }
        if (sensitive) {
            return rebuilt(report).orElse(blank(data.length));
        }
        // What the dialect does not explain may be anything, as where it is the wrong dialect for the display.
        boolean unexplained = !new ReportCheck(report, "").departures(true).isEmpty();
        if ((unexplained && isText(data)) || (report.completed().isEmpty() && data.length >= SHORTEST_SECRET)) {
            return blank(data.length);
        }
        return withoutSurplus(data, report.surplus());
    }

    /** Returns the data for a message whose fields hold nothing private. Its template may pass over text that does. */
    private byte[] dataOfHarmless(Report report) {
        byte[] data = report.frame.data();
        // What cannot be read stays, since it shows the word or the form that the dialect lacks.
        return report.completed()
                .flatMap(report::encode)
                .map(usual -> data.length < usual.length + SHORTEST_SECRET ? data : usual)
                .orElseGet(() -> withoutSecrets(data));
    }

    /** Returns the data that can be published for a reply in an unknown layout, where any byte may be private. */
    byte[] dataOfUnknown(Frame reply) {
        if (dialect.hasMessages()) {
            return standIn(new String(reply.data(), StandardCharsets.ISO_8859_1))
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
        return withoutSurplus(reply.data(), reply.dataLength());
    }

    /** Returns the data that can be published for a refusal, which is one byte as a rule. */
    byte[] dataOfRefusal(Frame refusal) {
        return dialect.hasMessages()
                ? withoutSecrets(refusal.data())
                : withoutSurplus(refusal.data(), refusal.dataLength() - 1);
    }

    private byte[] withoutSecrets(byte[] message) {
        return withoutSecrets(new String(message, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] withoutSurplus(byte[] data, int surplus) {
        if (surplus >= SHORTEST_SECRET) {
            Arrays.fill(data, data.length - surplus, data.length, BLANK);
        }
        return data;
    }

    // Made anew from the values, so that nothing survives in reserved bytes, behind a text's end or in a tail.
    private Optional<byte[]> rebuilt(Report report) {
        Map<String, Object> values = new LinkedHashMap<>(report.completed().orElse(Map.of()));
        Object argument = report.get.values().values().stream().findFirst().orElse(null);
        for (Field field : report.fields()) {
            Object value = values.get(field.name());
            if (field.kind() == Field.Kind.TEXT && value != null) {
                String text = value.toString();
                values.put(field.name(), isPrivate(report, field) ? standIn(text) : withoutSecrets(text));
            } else if (isPrivate(report, field) && value != null) {
                values.put(field.name(), field.initialValue(argument));
            }
        }
        int length = report.frame.dataLength();
        return report.completed().flatMap(readable -> report.encode(values)).map(data -> {
            if (dialect.hasMessages()) {
                return data;
            }
            byte[] padded = Arrays.copyOf(data, length);
            // Where a text runs on past its field, that must not come to look like padding.
            if (data.length < length && report.frame.dataAt(data.length) != 0) {
                Arrays.fill(padded, data.length, length, BLANK);
            }
            return padded;
        });
    }

    private boolean isPrivate(Report report, Field field) {
        if (isAt(report, field, "serial-number")) {
            return true;
        }
        return switch (field.kind()) {
            case ENUM, FLAGS, LIST, DATE -> false;
            case TEXT ->
                PUBLIC_LABELS.stream().noneMatch(label -> isAt(report, field, label)) && !isVersion(report, field);
            case NUMBER ->
                PRIVATE_NAME.matcher(field.name()).matches()
                        || PRIVATE_NAME.matcher(report.command()).matches();
            default -> true;
        };
    }

    private boolean isAt(Report report, Field field, String feature) {
        return sameField(report, field, feature)
                .filter(path -> report.get
                        .values()
                        .entrySet()
                        .containsAll(path.arguments().entrySet()))
                .isPresent();
    }

    /** Returns whether a text is a further page of a public label, such as a build date. */
    private boolean isVersion(Report report, Field field) {
        return PUBLIC_LABELS.stream()
                        .anyMatch(label -> sameField(report, field, label).isPresent())
                && report.get.values().values().stream()
                        .anyMatch(page -> PUBLIC_PAGE.matcher(page.toString()).matches());
    }

    private Optional<FieldPath> sameField(Report report, Field field, String feature) {
        return dialect.portable(feature)
                .filter(path ->
                        path.command().equals(report.command()) && path.field().equals(field.name()));
    }

    /** Masks any part of a secret, in any letter case and with any separators, and whatever looks like a MAC address. */
    private String withoutSecrets(String label) {
        BitSet hidden = new BitSet();
        Matcher address = MAC_ADDRESS.matcher(label);
        while (address.find()) {
            hidden.set(address.start(), address.end());
        }
        int[] places = IntStream.range(0, label.length())
                .filter(place -> Character.isLetterOrDigit(label.charAt(place)))
                .toArray();
        String text = bare(label);
        for (String secret : secrets) {
            int length = Math.min(SHORTEST_PART, secret.length());
            for (int at = 0; length > 0 && at + length <= text.length(); at++) {
                if (secret.contains(text.substring(at, at + length))) {
                    hidden.set(places[at], places[at + length - 1] + 1);
                }
            }
        }
        StringBuilder masked = new StringBuilder(label);
        hidden.stream().forEach(place -> masked.replace(place, place + 1, standIn(label.substring(place, place + 1))));
        return masked.toString();
    }

    private static String bare(String text) {
        StringBuilder bare = new StringBuilder();
        text.chars().filter(Character::isLetterOrDigit).forEach(one -> bare.append(Character.toLowerCase((char) one)));
        return bare.toString();
    }

    // The pattern of letters and digits stays, since it tells the form of a maker's serial numbers.
    private static String standIn(String text) {
        return text.replaceAll("[0-9]", "0").replaceAll("[^0 ./:_-]", "X");
    }

    private static boolean isText(byte[] data) {
        String text = new String(data, StandardCharsets.ISO_8859_1);
        return text.matches("(?s)[ -~]{" + SHORTEST_TEXT + "}.*");
    }

    private static byte[] blank(int length) {
        byte[] data = new byte[length];
        Arrays.fill(data, BLANK);
        return data;
    }
}
