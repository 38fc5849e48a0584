package dev.panelwire.portable;

import dev.panelwire.convert.TilePlace;
import dev.panelwire.error.InvalidValueException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A display's place in a video wall. It is immutable. */
public final class Tile {
    private static final int LONGEST_SIDE = 255;

    private final int columns;
    private final int rows;
    private final int position;

    private Tile(int columns, int rows, int position) {
        this.columns = columns;
        this.rows = rows;
        this.position = position;
    }

    /**
     * Returns the tile at a position, which counts from 1 at the top left, row by row.
     *
     * @throws InvalidValueException if a wall of that size has no such position
     */
    public static Tile of(int columns, int rows, int position) {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > LONGEST_SIDE) {
            throw new InvalidValueException(
                    "A wall has 1.." + LONGEST_SIDE + " columns and rows, not " + columns + " by " + rows + ".");
        }
        if (position < 1 || position > columns * rows) {
            throw new InvalidValueException("A wall of " + columns + " by " + rows + " has the positions 1.."
                    + columns * rows + ", not " + position + ".");
        }
        return new Tile(columns, rows, position);
    }

    // A display may report a position that its wall does not have.
    static Tile reported(TilePlace place) {
        return new Tile(place.columns(), place.rows(), place.position());
    }

    TilePlace place() {
        return new TilePlace(columns, rows, position);
    }

    /** Returns the number of displays across the wall. */
    public int columns() {
        return columns;
    }

    /** Returns the number of displays down the wall. */
    public int rows() {
        return rows;
    }

    /** Returns the position, from 1 at the top left, row by row. */
    public int position() {
        return position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tile that && columns == that.columns && rows == that.rows && position == that.position;
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows, position);
    }

    @Override
    public String toString() {
        return "tile " + position + " of " + columns + " by " + rows;
    }
}
