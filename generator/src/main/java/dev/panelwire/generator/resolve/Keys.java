package dev.panelwire.generator.resolve;

import java.util.List;

/** The keys that each kind of map in a spec may have. A test holds the JSON Schema to these lists. */
public enum Keys {
    DIALECT(
            "format name title doc extends framing link login greeting-errors status-code statuses refusals protocols platforms group-off"
                    + " standby-refuses-off fences portable health detect errata examples enums commands messages answered"),
    MESSAGES("get set report ack refusal notice working as separator ignore-case"),
    COMMAND_MESSAGES("get set report ack refusal notice separator"),
    STATUS_REPLY("get set"),
    TOPIC("doc enums commands"),
    FRAMING("doc request reply variants ids id-offset broadcast broadcast-as groups without-group get-data text hex"
            + " detect-order escape broadcast-answered"),
    PART("as bytes digits pad before-each text reserved get set answer refusal length sum inverted-sum negated-sum xor"
            + " offset crc width poly init reflect xor-out order line also ignore quote"),
    VARIANT("for codes request reply"),
    LOGIN("steps otherwise refusals optional takes-empty"),
    LINK("port baud timeout gap cable working idle"),
    REFUSALS("unknown-command unavailable bad-value over-range under-range bad-checksum standby"),
    PLATFORM("doc models replace"),
    AVAILABILITY("since before only except or"),
    PORTABLE("power input inputs volume mute brightness model serial-number firmware protocol-version platform"
            + " temperature operating-hours tile-enabled tile-position tile-columns tile-rows"
            + " backlight contrast screen clock date"),
    PORTABLE_FIELD("field values"),
    HEALTH("too-hot fan backlight no-signal picture-off fault"),
    BUSY("for when blocks"),
    SIGN("get matches data optional weight removed"),
    STATUS("code doc reply"),
    STATUS_EXAMPLE("status frame doc"),
    COMMAND("doc get set do fields report rules since before only except or disruptive transient placement resets"
            + " busy needs disturbs in-standby read-as messages notice"
            + " examples errata replace add-fields change-fields"),
    GET("code fields also after"),
    SET("code codes fields broadcast echo status-under followed-by answered"),
    REPORT("code fields"),
    FOLLOWED_BY("command when"),
    RULE("when require date never only-last"),
    EXAMPLE("get set report echo status frame platforms protocol doc decode-only"),
    ENUM_VALUE("code also doc disruptive replace in since before only except or"),
    KEEP("code since before only except or"),
    SCALE("range scale offset"),
    VERSION_SCALE("since before range scale offset"),
    FIELD("range enum list flags text address date fixed reserved unit scale offset named platforms packed bytes order"
            + " encoding bits same-byte counted doc in keep fallback optional when since before only except default"
            + " shows-in steps changes or versions assumed also letters dont-care step needs as decimals quoted up-to");

    private final String names;

    Keys(String names) {
        this.names = names;
    }

    /** Returns the keys. */
    public List<String> names() {
        return List.of(names.split(" "));
    }
}
