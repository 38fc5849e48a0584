package dev.panelwire.portable;

/** What a {@link Display} may support. More may be added. */
public enum Feature {
    /** On and standby. */
    POWER("power"),
    /** The source on the screen. */
    INPUT("input"),
    /** The level of the speakers. */
    VOLUME("volume"),
    /** Sound off and on. */
    MUTE("mute"),
    /** The picture's brightness. */
    BRIGHTNESS("brightness"),
    /** The model's name. */
    MODEL("model"),
    /** The serial number. */
    SERIAL_NUMBER("serial-number"),
    /** The firmware's version. */
    FIRMWARE("firmware"),
    /** The temperature inside. */
    TEMPERATURE("temperature"),
    /** How long the display has run. */
    OPERATING_HOURS("operating-hours"),
    /** A place in a video wall. */
    TILING("tile-columns");

    final String key;

    Feature(String key) {
        this.key = key;
    }
}
