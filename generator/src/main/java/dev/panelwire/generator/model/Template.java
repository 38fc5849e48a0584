package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of a manual with a slot for each value. Its text has one character for each byte. */
public record Template(Location at, List<Piece> pieces) {
    /** The slot that stands for a command's code. */
    public static final String CODE = "code";

    /** The slot that stands for all the fields which no other slot names. */
    public static final String VALUES = "values";

    /** A part of a template. */
    public sealed interface Piece {}

    /** Characters that are written and read as they are. */
    public record Literal(String text) implements Piece {}

    /** Characters that are written as they are. Any as many are read. */
    public record Any(String sample) implements Piece {}

    /** Any text. Nothing is written. */
    public record Rest() implements Piece {}

    /** Characters that may be there, and are never written. */
    public record Tolerated(List<Piece> pieces) implements Piece {}

    /**
     * Values with the separator between them.
     *
     * @param left whether each value is at the left of its width, and the fill behind it
     * @param width 0 where values have none
     */
    public record Slots(List<String> names, char fill, boolean left, int width) implements Piece {
        /** Returns whether this is the one slot of a name. */
        public boolean is(String name) {
            return names.equals(List.of(name));
        }
    }

    /** Returns the names in its slots, in order. */
    public List<String> names() {
        return slots().flatMap(slots -> slots.names().stream()).toList();
    }

    public Stream<Slots> slots() {
        return pieces.stream().filter(Slots.class::isInstance).map(Slots.class::cast);
    }

    /** Returns the characters that a message must have just as they are here. */
    public String literals() {
        return pieces.stream()
                .map(piece -> piece instanceof Literal literal ? literal.text() : "")
                .collect(Collectors.joining());
    }

    /** Returns the characters with which every message of it starts. */
    public String start() {
        return new Template(
                        at, pieces.stream().takeWhile(Literal.class::isInstance).toList())
                .literals();
    }

    /** Returns this with other pieces in the place of each group of slots. */
    public Template replacing(Function<Slots, List<Piece>> replacement) {
        return new Template(
                at,
                pieces.stream()
                        .flatMap(piece ->
                                piece instanceof Slots slots ? replacement.apply(slots).stream() : Stream.of(piece))
                        .toList());
    }

    /** Returns it as the SDK reads it: as in the spec, with every byte as its character. */
    public String text() {
        return textOf(pieces);
    }

    private static String textOf(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece instanceof Literal literal) {
                text.append(escaped(literal.text()));
            } else if (piece instanceof Any any) {
                text.append("{~").append(escaped(any.sample())).append('}');
            } else if (piece instanceof Tolerated tolerated) {
                text.append('[').append(textOf(tolerated.pieces())).append(']');
            } else if (piece instanceof Slots slots) {
                text.append('{')
                        .append(String.join(",", slots.names()))
                        .append(widthOf(slots))
                        .append('}');
            } else {
                text.append("{*}");
            }
        }
        return text.toString();
    }

    private static String widthOf(Slots slots) {
        if (slots.width() == 0) {
            return "";
        }
        String fill = escaped(String.valueOf(slots.fill())) + (slots.left() ? "<" : ">");
        return ":" + (fill.equals("0>") ? "0" : fill) + slots.width();
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\{}\\[\\]]", "\\\\$0");
    }
}
