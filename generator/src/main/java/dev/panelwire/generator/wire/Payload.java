package dev.panelwire.generator.wire;

import java.util.List;

/** A code and the data that follows it. */
public record Payload(int code, List<Integer> data) {}
