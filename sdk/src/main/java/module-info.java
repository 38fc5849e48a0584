/** Typed clients for signage displays, over TCP and RS-232. Start at {@code dev.panelwire.Link}. */
module dev.panelwire.sdk {
    requires static transitive org.jspecify;
    requires com.fazecast.jSerialComm;

    exports dev.panelwire;
    exports dev.panelwire.codec;
    exports dev.panelwire.descriptor;
    exports dev.panelwire.error;
    exports dev.panelwire.framing;
    exports dev.panelwire.value;

    uses dev.panelwire.descriptor.Dialect;
}
