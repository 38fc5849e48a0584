package dev.panelwire.error;

import org.jspecify.annotations.Nullable;

/** The base of every failure that the SDK reports. */
public abstract class PanelwireException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PanelwireException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
