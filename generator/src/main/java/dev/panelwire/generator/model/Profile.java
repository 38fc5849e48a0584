package dev.panelwire.generator.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The platforms and the protocol version of one display, as far as they are given. */
public record Profile(List<String> platforms, @Nullable BigDecimal protocol) {
    /** No platform and the newest version. */
    public static final Profile ANY = new Profile(List.of(), null);
}
