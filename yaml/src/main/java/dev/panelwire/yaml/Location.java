package dev.panelwire.yaml;

import java.util.Comparator;

/** A place in a file, counted from 1, with the text of its line. Line 0 stands for the file as a whole. */
public record Location(String file, int line, int column, String lineText) implements Comparable<Location> {
    private static final Comparator<Location> ORDER = Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);

    /** Returns the location of a whole file or folder. */
    public static Location of(String file) {
        return new Location(file, 0, 0, "");
    }

    @Override
    public int compareTo(Location other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
