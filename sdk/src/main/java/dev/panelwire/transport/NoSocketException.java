package dev.panelwire.transport;

import java.io.IOException;

/** This process could not have another socket, which says nothing about the far end. */
public final class NoSocketException extends IOException {
    private static final long serialVersionUID = 1;

    NoSocketException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
