package dev.panelwire.portable;

import dev.panelwire.convert.Features;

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
    /** The picture's brightness, which is not that of the backlight. */
    BRIGHTNESS("brightness"),
    /** The model's name. */
    MODEL("model"),
    /** The serial number. */
    SERIAL_NUMBER("serial-number"),
    /** The firmware's version. */
    FIRMWARE("firmware"),
    /** The temperature inside, at the hottest sensor. */
    TEMPERATURE("temperature"),
    /** How long the display has run. */
    OPERATING_HOURS("operating-hours"),
    /** A place in a video wall. */
    TILING(Features.TILING),
    /** The level of the lamps behind the picture. */
    BACKLIGHT("backlight"),
    /** The picture's contrast. */
    CONTRAST("contrast"),
    /** The picture on or off, while the display stays on. */
    SCREEN("screen"),
    /** What is wrong with the display. */
    HEALTH(Features.HEALTH);

    final String key;

    Feature(String key) {
        this.key = key;
    }
}
