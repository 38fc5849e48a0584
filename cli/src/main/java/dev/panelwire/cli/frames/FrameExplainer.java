package dev.panelwire.cli.frames;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Prints what pasted frames mean, in each dialect and direction that the user has left open. */
final class FrameExplainer {
    private static final int SHORTEST_FRAME = 4;

    private final List<FrameDecoder> decoders;
    private final boolean namesDialects;
    private final boolean json;
    private final Terminal terminal;

    /** The request that was explained last, by dialect, if no reply has followed. */
    private final Map<String, Frame> requests = new HashMap<>();

    private record Decoded(int id, int group, Meaning meaning) {
        String text() {
            return "id " + id + ", group " + group + ": " + meaning;
        }
    }

    FrameExplainer(
            Addressing display, List<Direction> directions, DialectSet dialects, boolean json, Terminal terminal) {
        decoders = FrameDecoder.all(display, directions, dialects);
        namesDialects = display.dialect() == null;
        this.json = json;
        this.terminal = terminal;
    }

    /** A shell splits an unquoted frame into its bytes, and leaves quoted frames whole. */
    List<String> framesAmong(List<String> words) {
        String joined = String.join(" ", words);
        boolean apart = words.stream().anyMatch(this::isWellFormed)
                || words.stream().allMatch(word -> word.strip().split(" ", -1).length >= SHORTEST_FRAME);
        // Two frames of text with a space between them are often one too.
        boolean eachKnown = words.stream().allMatch(this::isUnderstood) && !isFrameInHex(joined);
        boolean someKnown = words.stream().anyMatch(this::isUnderstood) && !isUnderstood(joined);
        return eachKnown || someKnown || (apart && !isWellFormed(joined)) ? words : List.of(joined);
    }

    /** Prints what some text means, or why it means nothing, and returns which. */
    boolean explain(String text, String place) {
        Consumer<String> reject = problem -> {
            if (json) {
                terminal.printJson(new TreeMap<>(Map.of("error", problem, "input", text)));
            } else {
                terminal.complain(List.of(place + problem));
            }
        };
        try {
            // The checksum alone chooses: a frame with no meaning is an error, not a reason to read other numbers.
            byte[] bytes = PastedBytes.choose(text, decoders);
            PastedBytes.readings(text, decoders).stream()
                    .filter(other -> !Arrays.equals(other, bytes)
                            && !understanding(other).isEmpty())
                    .forEach(other -> terminal.note(
                            place + "This is read as hex. It would also make sense as " + Hex.format(other) + "."));
            if (understanding(bytes).isEmpty()) {
                return explainSingly(bytes, reject);
            }
            printReadings(bytes, place);
            return true;
        } catch (PanelwireException wrong) {
            reject.accept(String.valueOf(wrong.getMessage()));
            return false;
        }
    }

    private void printReadings(byte[] bytes, String place) {
        List<FrameDecoder> fitting = understanding(bytes);
        // Reports are read tolerantly, so many a frame is also some other dialect's report with bytes to spare.
        List<FrameDecoder> exact = fitting.stream()
                .filter(decoder -> fitting.size() == 1 || decoder.fitsExactly(bytes))
                .toList();
        Map<List<String>, List<FrameDecoder>> alike = new LinkedHashMap<>();
        for (FrameDecoder decoder : exact.isEmpty() ? fitting : exact) {
            alike.computeIfAbsent(
                            decode(decoder, bytes).stream().map(Decoded::text).toList(), unused -> new ArrayList<>())
                    .add(decoder);
        }
        for (List<FrameDecoder> same : alike.values()) {
            List<Decoded> readings = decode(same.get(0), bytes);
            if (readings.size() > same.get(0).split(bytes).size()) {
                terminal.note(
                        "The reply does not tell its command, so each reading is shown. Put its request before it.");
            }
            readings.forEach(frame -> print(frame, same));
            same.get(0)
                    .optionsNeededFor(bytes)
                    .forEach(options -> terminal.note(
                            place + "Only some displays take this layout, such as one with " + options + "."));
        }
        requests.clear();
        for (FrameDecoder decoder : fitting) {
            if (decoder.direction() == Direction.REQUEST) {
                decoder.split(bytes).forEach(request -> requests.put(nameOf(decoder), request));
            }
        }
    }

    /** Prints the frames that are known, says what is wrong with the others, and returns whether all are known. */
    private boolean explainSingly(byte[] bytes, Consumer<String> reject) {
        requests.clear();
        List<FrameDecoder> framed =
                decoders.stream().filter(decoder -> decoder.isWellFormed(bytes)).toList();
        if (namesDialects) {
            reject.accept(
                    framed.isEmpty()
                            ? Hex.format(bytes)
                                    + " is no whole frame in any dialect. With --dialect, the wrong byte is named."
                            : "The framing is that of " + String.join(", ", names(framed))
                                    + ", but none of them knows this code with this data. With --dialect, the cause is named.");
            return false;
        }
        boolean allKnown = true;
        FrameDecoder decoder = framed.isEmpty() ? decoders.get(0) : framed.get(0);
        for (Frame frame : decoder.split(bytes)) {
            // With no direction given, the frames may be a request and its reply.
            List<String> problems = new ArrayList<>();
            boolean known = framed.stream().anyMatch(one -> {
                try {
                    one.meaningsOf(frame, null)
                            .forEach(meaning -> print(new Decoded(frame.id(), frame.group(), meaning), List.of(one)));
                    return true;
                } catch (PanelwireException wrong) {
                    problems.add(String.valueOf(wrong.getMessage()));
                    return false;
                }
            });
            if (!known) {
                reject.accept(String.join(" ", problems));
            }
            allKnown &= known;
        }
        return allKnown;
    }

    private void print(Decoded frame, List<FrameDecoder> by) {
        if (json) {
            Map<String, Object> object = FrameJson.of(frame.id(), frame.group(), frame.meaning());
            if (namesDialects) {
                object.put("dialects", names(by));
            }
            terminal.printJson(object);
        } else {
            terminal.print(frame.text() + (namesDialects ? "  (" + String.join(", ", names(by)) + ")" : ""));
        }
    }

    private List<Decoded> decode(FrameDecoder decoder, byte[] bytes) {
        return decoder.split(bytes).stream()
                .flatMap(frame -> decoder.meaningsOf(frame, requests.get(nameOf(decoder))).stream()
                        .map(meaning -> new Decoded(frame.id(), frame.group(), meaning)))
                .toList();
    }

    private static List<String> names(List<FrameDecoder> decoders) {
        return decoders.stream().map(FrameExplainer::nameOf).distinct().toList();
    }

    private static String nameOf(FrameDecoder decoder) {
        return decoder.display().requireDialect().name();
    }

    private List<FrameDecoder> understanding(byte[] bytes) {
        return decoders.stream().filter(decoder -> decoder.understands(bytes)).toList();
    }

    private boolean isFrameInHex(String text) {
        try {
            return isWellFormed(Hex.parse(text));
        } catch (PanelwireException noHex) {
            return false;
        }
    }

    private boolean isUnderstood(String text) {
        try {
            return !understanding(PastedBytes.choose(text, decoders)).isEmpty();
        } catch (PanelwireException wrong) {
            return false;
        }
    }

    private boolean isWellFormed(byte[] bytes) {
        return decoders.stream().anyMatch(decoder -> decoder.isWellFormed(bytes));
    }

    private boolean isWellFormed(String text) {
        try {
            return PastedBytes.readings(text, decoders).stream().anyMatch(this::isWellFormed);
        } catch (PanelwireException wrong) {
            return false;
        }
    }
}
