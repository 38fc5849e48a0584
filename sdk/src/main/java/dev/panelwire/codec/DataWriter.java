package dev.panelwire.codec;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.FrameBuffer;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import dev.panelwire.value.Profile;
import java.net.Inet4Address;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For generated code: collects the data of one frame, and words the errors for values that cannot be sent. */
public final class DataWriter extends FrameBuffer {
    private final String command;
    private final Profile profile;
    private Set<String> unchecked = Set.of();
    private Set<String> absent = Set.of();
    private int code;
    private @Nullable String omitted;

    /** Starts the data of a command that goes under {@code code}, unless a field chooses another. */
    public DataWriter(String command, Profile profile, int code) {
        this.command = command;
        this.profile = profile;
        this.code = code;
    }

    /**
     * Puts what a display has reported before the spec: the values of some fields need not be in their ranges or be
     * available, and some fields are not in the frame.
     */
    public void exempt(Set<String> uncheckedFields, Set<String> absentFields) {
        unchecked = uncheckedFields;
        absent = absentFields;
    }

    /** Returns the UTF-8 bytes of a text, each as one character. */
    public static String utf8(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Returns what was written as a frame. */
    public Frame toFrame(int id, int group, Frame.Mode mode) {
        return toFrame(id, group, mode, code);
    }

    /** Returns whether the display has a platform. */
    public boolean isOn(String platform) {
        return profile.isOn(platform);
    }

    /** Returns whether the display has something. */
    public boolean has(Availability availability) {
        return availability.includes(profile);
    }

    /** Returns whether the display has a field that only some displays have. */
    public boolean has(String field, Availability availability) {
        return has(availability) && !absent.contains(field);
    }

    /** Chooses the frame's code, where it carries a value. */
    public void putCode(int code) {
        this.code = code;
    }

    /** Appends the low byte of a value. */
    public void put(int value) {
        if (omitted != null) {
            throw invalid(omitted, "needs a value when a later field has one");
        }
        append(value);
    }

    /** Appends a field that takes any one byte. */
    public void put(String field, int value) {
        put(field, value, 0, 0xFF);
    }

    /** Appends a field of one byte, if it is within a range. */
    public void put(String field, int value, int min, int max) {
        put(checked(field, value, min, max));
    }

    /** Appends a field of one byte, if it is a named value or within a range. */
    public void put(String field, NumberOrCode value, int min, int max) {
        put(value.isCode() ? value.value() : checked(field, value.value(), min, max));
    }

    /** Adds the share of a second field to the last byte. */
    public void add(String field, int share) {
        int sum = last() + share;
        if (sum < 0 || sum > 0xFF) {
            throw invalid(field, "does not fit the byte that it shares");
        }
        replaceLast(sum);
    }

    /** Appends a number, high byte first. */
    public void putBigEndian(int value, int bytes) {
        for (int i = bytes - 1; i >= 0; i--) {
            put(value >> (8 * i));
        }
    }

    /** Appends a number, low byte first. */
    public void putLittleEndian(int value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            put(value >> (8 * i));
        }
    }

    /** Appends a number as decimal digits, one to a byte, counted from the byte {@code zero}. */
    public void putDigits(int value, int bytes, int zero) {
        if (bytes > 1) {
            putDigits(value / 10, bytes - 1, zero);
        }
        put(zero + value % 10);
    }

    /** Appends reserved bytes, unless an optional field has ended the frame. */
    public void putReserved(int value, int bytes) {
        for (int i = 0; i < bytes && omitted == null; i++) {
            put(value);
        }
    }

    /** Appends text of a length within limits. */
    public void putText(String field, String text, int shortest, int longest) {
        checkCount(field, text.length(), shortest, longest, "characters");
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                throw invalid(field, "has a character outside Latin-1 at position " + (i + 1));
            }
            put(text.charAt(i));
        }
    }

    /** Appends a byte with a text's length, and then the text. */
    public void putCountedText(String field, String text, int shortest, int longest) {
        put(text.length());
        putText(field, text, shortest, longest);
    }

    /** Appends text, padded with NULs to a length. */
    public void putPaddedText(String field, String text, int length) {
        putText(field, text, 0, length);
        for (int i = text.length(); i < length; i++) {
            put(0);
        }
    }

    /** Appends the bytes of a text like {@code 04.13.50}. */
    public void putDottedHex(String field, String text, int bytes) {
        if (!text.matches("\\p{XDigit}{2}(\\.\\p{XDigit}{2}){" + (bytes - 1) + "}")) {
            throw invalid(field, "must be " + bytes + " pairs of hex digits with dots between them");
        }
        for (byte part : Hex.parse(text.replace('.', ' '))) {
            put(part);
        }
    }

    /** Appends an address as 4 bytes, or as 12 digit characters. */
    public void putIpv4(Inet4Address address, boolean ascii) {
        for (byte part : address.getAddress()) {
            if (ascii) {
                putDigits(part & 0xFF, 3, '0');
            } else {
                put(part);
            }
        }
    }

    /** Appends an address as 6 bytes, or as 12 hex characters. */
    public void putMac(MacAddress address, boolean ascii) {
        byte[] bytes = address.toBytes();
        for (byte part : ascii ? Hex.format(bytes).replace(" ", "").getBytes(StandardCharsets.US_ASCII) : bytes) {
            put(part);
        }
    }

    /** Appends a date. The layout has a letter for each part: century, year, month, day. */
    public void putDate(String field, LocalDate date, String layout, boolean digits) {
        putDate(field, date, layout, digits, layout.indexOf('c') >= 0 ? 0 : 2000);
    }

    /** Appends a date whose years are counted from a first one. */
    public void putDate(String field, LocalDate date, String layout, boolean digits, int firstYear) {
        int lastYear = layout.indexOf('c') >= 0 ? 9999 : firstYear + 99;
        int year = checked(field + "'s year", date.getYear(), firstYear, lastYear) - firstYear;
        for (int i = 0; i < layout.length(); i++) {
            int part = switch (layout.charAt(i)) {
                case 'c' -> year / 100;
                case 'y' -> year % 100;
                case 'm' -> date.getMonthValue();
                default -> date.getDayOfMonth();
            };
            if (digits) {
                putDigits(part, 2, 0);
            } else {
                put(part);
            }
        }
    }

    /** Ends the frame before an optional field. */
    public void omit(String field) {
        if (omitted == null) {
            omitted = field;
        }
    }

    /** Returns whether an optional field has ended the frame. */
    public boolean hasEnded() {
        return omitted != null;
    }

    /** Returns a value if it is within a range. */
    public int checked(String field, int value, int min, int max) {
        if ((value < min || value > max) && !unchecked.contains(field)) {
            throw outOfRange(field, value, min, max);
        }
        return value;
    }

    /** Returns a value if it is within a range and a whole number of steps. */
    public int stepped(String field, int value, int min, int max, int step) {
        if (checked(field, value, min, max) % step != 0 && !unchecked.contains(field)) {
            throw invalid(field, "is " + value + ", but goes in steps of " + step);
        }
        return value;
    }

    /** Returns a value divided by its step, if it is within a range and a whole number of steps. */
    public int scaled(String field, int value, int min, int max, int step) {
        return stepped(field, value, min, max, step) / step;
    }

    /** Checks the length of a list or a text. */
    public void checkCount(String field, int count, int fewest, int most, String things) {
        if (count < fewest || count > most) {
            throw invalid(field, "has " + count + " " + things + ", but takes " + fewest + ".." + most);
        }
    }

    /**
     * Checks that the parts of a rule do not descend. One that is null skips the rule, and a named value breaks it. A
     * rule whose fields are all as the display reported them is skipped too.
     */
    public void checkOrder(String rule, @Nullable Object... parts) {
        List<@Nullable Object> terms = Arrays.asList(parts);
        if (terms.contains(null) || (!unchecked.isEmpty() && unchecked.containsAll(fieldsIn(rule)))) {
            return;
        }
        for (int i = 1; i < parts.length; i++) {
            Integer low = numberIn(parts[i - 1]);
            Integer high = numberIn(parts[i]);
            if (low == null || high == null) {
                throw invalid(
                        rule,
                        "must hold, so each field in it needs a number. Give one for "
                                + rule.split(" when ", -1)[0].split(" <= ", -1)[low == null ? i - 1 : i]);
            }
            if (low > high) {
                throw invalid(rule, "must hold, but " + low + " is more than " + high);
            }
        }
    }

    /**
     * Checks that a day exists in its month, in any year if the parts have none. It is skipped unless all are numbers,
     * and if all are as the display reported them.
     *
     * @param fields the names of the day, the month and perhaps the year
     */
    public void checkDate(List<String> fields, @Nullable Object... parts) {
        List<Integer> numbers = Arrays.stream(parts)
                .map(DataWriter::numberIn)
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
        if (numbers.size() < parts.length
                || unchecked.containsAll(fields)
                || numbers.get(1) < 1
                || numbers.get(1) > 12) {
            return;
        }
        int days = Month.of(numbers.get(1)).length(numbers.size() < 3 || Year.isLeap(numbers.get(2)));
        if (numbers.get(0) > days) {
            throw invalid(
                    fields.get(0),
                    "is " + numbers.get(0) + ", but month " + numbers.get(1) + " has " + days + " days"
                            + (numbers.size() < 3 ? "" : " in " + numbers.get(2)));
        }
    }

    /** Refuses a field's value that breaks a rule, unless the display reported it. */
    public void refuse(String field, String problem) {
        if (!unchecked.contains(field)) {
            throw invalid(field, problem);
        }
    }

    /** Checks that two fields that are packed into one byte are both numbers, or else are the same. */
    public void checkPair(String first, @Nullable Object firstPart, String second, @Nullable Object secondPart) {
        if ((numberIn(firstPart) == null || numberIn(secondPart) == null) && !Objects.equals(firstPart, secondPart)) {
            throw invalid(first, "and " + second + " share a byte, so give a number for both or for neither");
        }
    }

    /** Checks that the display has a field or a value, which {@code what} names. */
    public void require(String what, Availability availability) {
        if (!has(availability) && unchecked.stream().noneMatch(field -> what.startsWith(field + " "))) {
            throw new UnsupportedException(availability.explainAbsence(command + ": " + what, profile));
        }
    }

    /** Returns the error for a field, with a predicate that says what is wrong. */
    public InvalidValueException invalid(String field, String problem) {
        return new InvalidValueException(command + ": " + field + " " + problem + ".");
    }

    /** Returns the fields of a rule, which has the form {@code 1 <= tag <= 7 when source is browser}. */
    private static List<String> fieldsIn(String rule) {
        return Arrays.stream(rule.replaceFirst(" when (\\S+).*", " <= $1").split(" <= ", -1))
                .filter(term -> !term.matches("-?\\d+"))
                .collect(Collectors.toList());
    }

    private static @Nullable Integer numberIn(@Nullable Object part) {
        if (part instanceof NumberOrCode either) {
            return either.isCode() ? null : either.value();
        }
        return (Integer) part;
    }

    private InvalidValueException outOfRange(String field, int value, int min, int max) {
        String where = profile.platforms().isEmpty() ? "" : " on " + String.join(", ", profile.platforms());
        return invalid(field, "is " + value + ", outside the range " + min + ".." + max + where);
    }
}
