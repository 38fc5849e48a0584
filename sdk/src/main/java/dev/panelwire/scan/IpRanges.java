package dev.panelwire.scan;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the IPv4 addresses that a user names. Nothing is looked up. */
final class IpRanges {
    private static final int MOST_ADDRESSES = 65_536;
    private static final int LONGEST_TEXT = 64;
    private static final long ALL_BITS = 0xFFFF_FFFFL;
    private static final long FIRST_UNICAST = 1L << 24;
    private static final long FIRST_MULTICAST = 224L << 24;
    private static final String ADDRESS = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";
    private static final Pattern RANGE =
            Pattern.compile("(" + ADDRESS + ")(?: *([-/\u2013]) *(" + ADDRESS + "|[0-9]{1,3}))?");

    private record Span(long first, long last) {}

    private IpRanges() {}

    /** Returns each address once, in ascending order. */
    static long[] parse(Collection<String> ranges) {
        if (ranges.isEmpty()) {
            throw new InvalidValueException("Name the addresses to scan, such as 192.0.2.0/24.");
        }
        List<Span> spans = new ArrayList<>();
        for (String range : ranges) {
            spans.add(spanOf(range.strip()));
        }
        spans.sort(Comparator.comparingLong(Span::first));
        LongStream.Builder addresses = LongStream.builder();
        long next = 0;
        long count = 0;
        for (Span span : spans) {
            for (next = Math.max(next, span.first); next <= span.last; next++) {
                if (++count > MOST_ADDRESSES) {
                    throw tooMany("Together the ranges have");
                }
                addresses.add(next);
            }
        }
        return addresses.build().toArray();
    }

    static String format(long address) {
        return (address >> 24) + "." + ((address >> 16) & 0xFF) + "." + ((address >> 8) & 0xFF) + "."
                + (address & 0xFF);
    }

    private static Span spanOf(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new InvalidValueException("A range of addresses has at most " + LONGEST_TEXT + " characters.");
        }
        Matcher parts =
                RANGE.matcher(text.replaceFirst("\\.\\*\\.\\*$", ".0.0/16").replaceFirst("\\.\\*$", ".0/24"));
        if (!parts.matches()) {
            throw wrong(text, "a scan takes IPv4 addresses, with no host name and no port");
        }
        long first = numberOf(parts.group(1), text);
        String end = parts.group(3);
        Span span;
        if (end == null) {
            span = new Span(first, first);
        } else if (parts.group(2).equals("/")) {
            span = network(first, end, text);
        } else {
            span = new Span(first, (end.contains(".") ? 0 : first & ~0xFFL) | numberOf(end, text));
        }
        if (span.last < span.first) {
            throw wrong(text, "it ends before it starts");
        }
        if (span.last - span.first >= MOST_ADDRESSES) {
            throw tooMany(text + " has");
        }
        if (span.first < FIRST_UNICAST || span.last >= FIRST_MULTICAST) {
            throw wrong(text, "no display has an address that starts with 0, or with 224 or more");
        }
        return span;
    }

    private static Span network(long address, String mask, String text) {
        long hostBits = mask.contains(".") ? ALL_BITS & ~numberOf(mask, text) : ALL_BITS >> Integer.parseInt(mask);
        if (mask.contains(".") ? (hostBits & (hostBits + 1)) != 0 : Integer.parseInt(mask) > Integer.SIZE) {
            throw wrong(text, mask + " is neither a prefix length nor a netmask");
        }
        // The first is the network's own and the last its broadcast address, except in a /31 or a /32.
        int reserved = hostBits > 1 ? 1 : 0;
        return new Span((address & ~hostBits) + reserved, (address | hostBits) - reserved);
    }

    // Displays' menus pad the numbers with zeros, which never mean octal.
    private static long numberOf(String dotted, String text) {
        long number = 0;
        for (String part : dotted.split("\\.", -1)) {
            if (Integer.parseInt(part) > 0xFF) {
                throw wrong(text, part + " is over 255");
            }
            number = (number << Byte.SIZE) | Integer.parseInt(part);
        }
        return number;
    }

    private static InvalidValueException tooMany(String subject) {
        return new InvalidValueException(
                subject + " more than the limit of 65,536 addresses, which is a /16. Scan it in parts.");
    }

    private static InvalidValueException wrong(String text, String problem) {
        return new InvalidValueException("'" + text.replaceAll("\\p{C}", "?") + "' is not a range of addresses: "
                + problem + ". Write it like 192.0.2.0/24 or 192.0.2.10-40.");
    }
}
