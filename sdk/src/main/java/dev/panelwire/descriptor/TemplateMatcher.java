package dev.panelwire.descriptor;

import dev.panelwire.descriptor.Template.Literal;
import dev.panelwire.descriptor.Template.Piece;
import dev.panelwire.descriptor.Template.Slots;
import dev.panelwire.descriptor.Template.Tolerated;
import dev.panelwire.descriptor.Template.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fits a message to a template. The template becomes a graph of steps, which is searched depth first. No step is tried
 * twice at one position, so the time grows only with the length of the message. A regular expression would not promise
 * that.
 */
final class TemplateMatcher {
    private enum Kind {
        LITERAL,
        /** One value or item, of one of a few lengths. */
        VALUE,
        /** A value of any length, the shortest first. */
        FREE,
        /** Any text in place of a value. Only a loose match takes this step. */
        LOOSE,
        END
    }

    /** One thing to read, and what may follow it, the preferred first. */
    private static final class Step {
        private final int index;
        private final Kind kind;
        private final Piece piece;
        private final List<Step> next;

        private Step(int index, Kind kind, Piece piece, List<Step> next) {
            this.index = index;
            this.kind = kind;
            this.piece = piece;
            this.next = new ArrayList<>(next);
        }
    }

    /** A step that began at {@code start}, and has got as far as {@code at}. */
    private record Visit(
            Step step, int start, int at, @Nullable Visit previous) {}

    private final List<String> separators;
    private final boolean ignoreCase;
    private final List<Slot> requiredLists = new ArrayList<>();
    private final List<Step> first;
    private int steps;

    TemplateMatcher(List<Piece> pieces, List<String> separators, boolean ignoreCase) {
        this.separators = separators;
        this.ignoreCase = ignoreCase;
        first = before(pieces, step(Kind.END, new Literal("", false), List.of()));
    }

    /** Returns what a whole message has in the slots, in their order, or null if it does not fit. */
    @Nullable
    Map<String, Value> match(String message, boolean loose) {
        // Most messages are another command's, which the first literal shows.
        if (first.size() == 1
                && first.get(0).kind == Kind.LITERAL
                && lengthsAt(first.get(0), message, 0).isEmpty()) {
            return null;
        }
        BitSet tried = new BitSet();
        Deque<Visit> open = new ArrayDeque<>();
        push(open, first, 0, null);
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            Step step = visit.step();
            int at = visit.at();
            if (tried.get(at * steps + step.index) || (step.kind == Kind.LOOSE && !loose)) {
                continue;
            }
            tried.set(at * steps + step.index);
            if (step.kind == Kind.END && at == message.length()) {
                return valuesOn(visit, message);
            }
            if ((step.kind == Kind.FREE || step.kind == Kind.LOOSE) && at < message.length()) {
                open.push(new Visit(step, visit.start(), at + 1, visit.previous()));
            }
            List<Integer> lengths = lengthsAt(step, message, at);
            for (int i = lengths.size() - 1; i >= 0; i--) {
                push(open, step.next, at + lengths.get(i), visit);
            }
        }
        return null;
    }

    private static void push(Deque<Visit> open, List<Step> next, int at, @Nullable Visit previous) {
        for (int i = next.size() - 1; i >= 0; i--) {
            open.push(new Visit(next.get(i), at, at, previous));
        }
    }

    private List<Integer> lengthsAt(Step step, String message, int at) {
        if (step.piece instanceof Literal literal) {
            int length = literal.text().length();
            boolean fits = literal.any()
                    ? at + length <= message.length()
                    : message.regionMatches(ignoreCase, at, literal.text(), 0, length);
            return fits ? List.of(length) : List.of();
        }
        if (step.kind != Kind.VALUE) {
            return List.of(0);
        }
        Slots one = (Slots) step.piece;
        Slot slot = one.slots().get(0);
        int width = one.padding().width();
        List<Integer> lengths = new ArrayList<>(width > 0 ? List.of(width) : slot.lengthsAt(message, at));
        lengths.removeIf(length -> at + length > message.length()
                || one.padding().read(slot, message.substring(at, at + length), ignoreCase) == null);
        return lengths;
    }

    private Map<String, Value> valuesOn(Visit last, String message) {
        List<Visit> path = new ArrayList<>();
        for (Visit visit = last; visit != null; visit = visit.previous()) {
            path.add(visit);
        }
        Map<String, Value> values = new LinkedHashMap<>();
        for (int i = path.size() - 1; i > 0; i--) {
            Visit visit = path.get(i);
            if (visit.step().piece instanceof Slots one) {
                Slot slot = one.slots().get(0);
                String text = message.substring(visit.start(), path.get(i - 1).start());
                String bytes = one.padding().read(slot, text, ignoreCase);
                values.put(slot.name, new Value(text, slot.isList ? longer(values.get(slot.name), bytes) : bytes));
            }
        }
        requiredLists.forEach(list -> values.putIfAbsent(list.name, new Value("", "\0")));
        return values;
    }

    private static @Nullable String longer(@Nullable Value list, @Nullable String item) {
        String bytes = list == null ? "\0" : list.bytes();
        return bytes == null || item == null || bytes.length() > 0xFF
                ? null
                : (char) bytes.length() + bytes.substring(1) + item;
    }

    // The graph is built from its end. Each method returns the steps with which its part can begin.
    private List<Step> before(List<Piece> pieces, List<Step> end) {
        List<Step> next = end;
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            if (piece instanceof Tolerated tolerated) {
                next = either(before(tolerated.pieces(), next), next);
            } else if (piece instanceof Slots group) {
                next = before(group, next);
            } else {
                next = step(Kind.LITERAL, piece, next);
            }
        }
        return next;
    }

    private List<Step> before(Slots group, List<Step> end) {
        // What can come next differs by whether a value has been read, and so a separator is due.
        List<Step> afterValue = end;
        List<Step> none = step(Kind.LITERAL, new Literal(group.padding().pad("", ""), false), end);
        List<Step> atStart = none;
        for (int i = group.slots().size() - 1; i >= 0; i--) {
            Slot slot = group.slots().get(i);
            List<Step> value = value(slot, group.padding(), afterValue);
            if (slot.isOptional) {
                afterValue = either(separatorBefore(value), end);
                atStart = either(none, value);
            } else if (slot.isList) {
                requiredLists.add(slot);
                afterValue = either(separatorBefore(value), afterValue);
                atStart = either(value, atStart);
            } else {
                afterValue = separatorBefore(value);
                atStart = value;
            }
        }
        return atStart;
    }

    private List<Step> value(Slot slot, Padding padding, List<Step> next) {
        Slots one = new Slots(List.of(slot), padding);
        List<Step> strict = step(slot.isFree() && padding.width() == 0 ? Kind.FREE : Kind.VALUE, one, next);
        List<Step> value = either(strict, step(Kind.LOOSE, one, next));
        if (slot.isList) {
            strict.get(0).next.addAll(0, separatorBefore(value));
        }
        return value;
    }

    private List<Step> separatorBefore(List<Step> next) {
        List<Step> each = new ArrayList<>();
        separators.forEach(separator -> each.addAll(step(Kind.LITERAL, new Literal(separator, false), next)));
        return each;
    }

    private List<Step> step(Kind kind, Piece piece, List<Step> next) {
        return List.of(new Step(steps++, kind, piece, next));
    }

    private static List<Step> either(List<Step> preferred, List<Step> others) {
        List<Step> both = new ArrayList<>(preferred);
        both.addAll(others);
        return both;
    }
}
