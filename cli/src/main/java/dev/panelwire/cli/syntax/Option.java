package dev.panelwire.cli.syntax;

import java.util.Locale;

/** Every option, in the order of the help. One without a label takes no value. */
public enum Option {
    REQUEST("", "The frames go to a display."),
    REPLY("", "The frames come from a display."),
    FROM_JSON("", "Read the lines of 'decode --json' on stdin, and print a frame for each."),
    READ("", "Send it as a read, where frames say whether they read or write."),
    WRITE("", "Send it as a write, though the code is also that of a get."),
    FRAME("", "HEX is a whole frame: send the bytes as they are."),
    COLUMNS("N", "How many displays the wall has across."),
    ROWS("N", "How many displays the wall has down."),
    WAIT(
            "TIME",
            "Keep trying this long, through silence, refusals and a boot. For restore: how long a change may take to show."),
    NO_VERIFY("", "Trust the acknowledgement, and read nothing back."),
    SKIP_UNSUPPORTED("", "Skip and name what a display does not have, and do the rest."),
    CHECK("", "Only report what differs, with exit status 1 if anything does."),
    PORTABLE("", "Save the settings that any make can take, as a scene for apply."),
    EVERY("TIME", "How often each display is polled, such as 30s or 5min. Default: 5s."),
    FEATURES(
            "A,B",
            "What is polled: power, input, volume, mute, brightness, backlight, contrast, screen, temperature, health, hours,"
                    + " model, serial-number, firmware or tiling. Default: power, input, volume, temperature and health."),
    FOR("TIME", "End after this long."),
    LISTEN(
            "HOST:PORT",
            "Where the server listens. Port 0 takes a free one. Any address but loopback needs tokens. Default: 127.0.0.1:8642."),
    DATA("DIR", "The folder of the server's database. Default: site-data, beside site.csv or site.yaml."),
    DEMO("", "Serve simulated displays of several makes."),
    PLAN("", "Print what the schedule does in the coming week, and send nothing."),
    MAC("ADDRESS", "The MAC address that wakes a single display when it is switched on (set: with --wait)."),
    TO("HOST[:PORT]", "Where Wake-on-LAN goes, such as a subnet's broadcast address. Default: 255.255.255.255:9."),
    PORT("N", "The TCP port. Default: any free one (simulate), or each dialect's (scan, which takes several)."),
    RATE("N", "How many connections to try in a second, at most. Default: 500."),
    IDS("1-16", "Several monitor ids on one line, as numbers and ranges with commas between, in the order given."),
    SURVEY("FILE", "Play the display that 'panelwire survey' saved in this file."),
    FAULT("NAME=RATE", "A fault, and the share of requests that it hits, from 0 to 1."),
    SEED("N", "Makes the faults fall the same way again."),
    STANDBY("", "Start in a standby that answers nothing but a power-on."),
    BOOT("TIME", "Refuse everything for this long after a power-on."),
    BEHAVIOUR(
            "SCALE",
            "Play what the spec says of busy times, locks and standby. The times are multiplied by SCALE: 1, or 0.1 for a test."),
    LAG("TIME", "Make each change only this long after acknowledging it."),
    SLOW("TIME", "Take this long for each request, one at a time."),
    REFUSE("A,B", "Refuse these commands, as a model does that lacks them."),
    DEAD("ID", "Leave the display with this id silent."),
    ONE_CONNECTION("TIME", "Take one connection, and the next only this long after it has ended."),
    IDLE_LIMIT("TIME", "Let a connection that is unused for this long die without a word."),
    BAUD("N", "Answer no faster than a serial line of this speed."),
    TAG("TAG", "Take only the inventory's rows that have this tag, or one of several."),
    NAME("PATTERN", "Take only the rows with this name, or one of several. * stands for any text, as in 'lobby-*'."),
    WHERE("COLUMN=VALUE", "Take only the rows with this value in any column of the sheet, as in Gallery=Egypt."),
    OUT("DIR", "The folder to write to."),
    PACKAGE("NAME", "The Java package under which each dialect gets its own."),
    STRICT("", "Fail on a warning too."),
    DRY_RUN("", "Show what would be sent, and change nothing."),
    WITH_PLACEMENT("", "Copy what belongs to one display's place, such as its tile, to several displays too."),
    CSV("", "Print CSV, which also serves as an inventory."),
    YES("", "Send a disruptive command without asking, or replace a file though something in it is lost."),
    DIALECT("NAME", "The display's protocol. 'panelwire commands' lists them."),
    PLATFORM("A,B", "The display's platforms, which decide some ranges and encodings."),
    PROTOCOL("VERSION", "The display's protocol version, such as 2.03. Default: the newest."),
    ID("N", "The monitor id. With --dialect, 0 is all displays, but in samsung-mdc 254 is. Default: 1."),
    GROUP("N|off", "The group byte (on Planar also its letter), or off for a display that speaks without one."),
    TIMEOUT(
            "TIME",
            "How long one attempt waits, such as 500ms or 2s. Default: the dialect's, and more for a slow display."),
    RETRIES("N", "How often to repeat an unanswered request, where that is safe. Default: 2."),
    GAP("TIME", "A pause before each frame, for firmware that needs one."),
    PASSWORD_FILE(
            "FILE",
            "A file whose first line is the password or PIN, or - to be asked. Default: PANELWIRE_PASSWORD, with PANELWIRE_USER."),
    SECRETS(
            "FILE",
            "The entries that an inventory's secret column names, as NAME = PASSWORD. Default: PANELWIRE_SECRETS."),
    FINGERPRINT("SHA256", "The display's certificate, as detect prints it. A display with another is sent no PIN."),
    TRACE("", "Show every frame on stderr."),
    JSON("", "Print JSON."),
    SPEC("PATH", "The YAML of dialects of your own: a file or a folder. PANELWIRE_SPECS may list more."),
    JAR("FILE", "A jar with dialects of your own. PANELWIRE_JARS may list more."),
    HELP("", "Show this help.");

    private final String label;
    private final String description;
    private final String word;

    Option(String label, String description) {
        this.label = label;
        this.description = description;
        word = "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public boolean isRepeatable() {
        return this == PLATFORM
                || this == FEATURES
                || this == TAG
                || this == NAME
                || this == WHERE
                || this == FAULT
                || this == SPEC
                || this == JAR;
    }

    /** Returns whether it describes a display or the output, so that a script may pass it to every subcommand. */
    boolean isAcceptedEverywhere() {
        return compareTo(DIALECT) >= 0;
    }

    @Override
    public String toString() {
        return word;
    }
}
