package dev.panelwire.convert;

/** A display's place in a wall, as it is set or as it was reported. The position counts from 1, row by row. */
public record TilePlace(int columns, int rows, int position) {}
