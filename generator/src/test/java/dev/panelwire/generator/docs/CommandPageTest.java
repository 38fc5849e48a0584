package dev.panelwire.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandPageTest {
    @TempDir
    Path folder;

    @Test
    void putsAPlatformsRangeAndItsWireValuesBesideTheField() throws IOException {
        assertThat(Specs.page(folder, """
                        set: 0x11
                        fields:
                          kelvin: {range: 2000..10000, scale: 100, unit: K}
                          tint: {range: 0..100, keep: 0x7F, platforms: {small: {range: -8..8}}}
                        """))
                .contains(
                        "| 1 | **kelvin** | **2000..10000** K in steps of 100, sent as value ÷ 100 (`0x14` to `0x64`) |")
                .contains("| 2 | **tint** | **0..100**<br>*On small:* **-8..8**, sent in two's complement"
                        + " (`0xF8` to `0x08`)<br>`0x7F` keep");
    }

    @Test
    void showsOneRequestAsAFrameAJavaCallAndACommandLine() throws IOException {
        assertThat(Specs.page(folder, """
                        do: 0x30
                        disruptive: true
                        fields:
                          page: {range: 1..7, bits: 7..4}
                          days: {flags: {monday: 0, tuesday: 1}, same-byte: true}
                          hours: {range: 0..999, bytes: 2, order: little, optional: true}
                        examples: [{set: {page: 2, days: [monday, tuesday], hours: 258}, frame: 08 01 00 30 23 02 01 19}]
                        """))
                .contains("| 1<br>bits 7–4 | **page** |", "| 1<br>bits 1–0 | **days** |", "| 2–3 | **hours**")
                .contains("""
                        size  id  group  code  page + days  hours  checksum
                        08    01  00     30    23           02 01  19
                        """)
                .contains("display.it(It.of(2, Set.of(ItDays.MONDAY, ItDays.TUESDAY)).withHours(258));")
                .contains("panelwire set TARGET it page=2 days=monday,tuesday hours=258 --dialect acme --yes");
    }

    @Test
    void givesAFieldEveryPlaceThatItCanHave() throws IOException {
        assertThat(Specs.page(folder, """
                        set: 0x30
                        fields:
                          old: {reserved: 0x00, before: 1.50}
                          young: {range: 0..9, since: 1.50}
                          mode: {enum: {a: 0, b: 1}}
                          first: {range: 0..9, when: {mode: [a]}}
                          second: {range: 0..999, bytes: 2, when: {mode: [b]}}
                          items: {list: 0..9, enum: {c: 0}, counted: true}
                          last: {range: 0..9}
                        """))
                .contains("| 1 | **young**", "| 2 | **mode**", "| 3 | **first**", "| 3–4 | **second**")
                .contains("| 4… or 5… | **items**", "| next | **last**");
    }

    @Test
    void aNamedValueAmongNumbersIsSetByACopy() throws IOException {
        assertThat(Specs.page(folder, """
                        set: 0x30
                        fields:
                          hour: {range: 1..23, named: {unset: 24}, default: unset}
                          minute: {range: 0..59, named: {unset: 60}, default: 5}
                        """)).contains("display.setIt(It.of(1, 5).withHour(ItHour.UNSET));");
    }

    @Test
    void aCommandOfOldVersionsIsShownForOneOfThem() throws IOException {
        assertThat(Specs.page(folder, "do: 0x30\nbefore: 1.50"))
                .contains("*Before protocol 1.50.*", "panelwire set TARGET it --dialect acme --protocol 1.00");
    }

    @Test
    void textIsQuotedForJavaAndForTheShell() throws IOException {
        assertThat(Specs.page(folder, """
                        get: {code: 0x31, fields: {key: {text: 1..20, default: "it's $HOME"}}}
                        set: 0x30
                        fields: {label: {text: 1..20, default: "a\\n```\\n\\"b'"}}
                        """))
                .contains("display.getIt(\"it's $HOME\");", "key='it'\\''s $HOME' --dialect")
                .contains("display.setIt(\"a\\n```\\n\\\"b'\");", "label=$'a\\x0A```\\x0A\"b\\x27' --dialect");
    }

    @Test
    void aUsersOwnFramingShowsOnlyTheCodeAndTheData() throws IOException {
        String header = Specs.HEADER.replace("framing: sicp", "framing: com.example.Stx");
        Map<String, String> pages =
                DocsEmitter.markdown(Specs.load(folder, Map.of("dialect.yaml", header)), "com.example");

        assertThat(pages.get("acme/README.md")).contains("The class com.example.Stx makes the frames.");
        assertThat(pages.get("acme/commands/power.md")).contains("```text\ncode  state\n18    01\n```");
    }

    @Test
    void aParentThatIsNotWrittenIsNamedWithoutALink() throws IOException {
        List<Dialect> child = Specs.load(folder, Map.of("dialect.yaml", "format: 1\nname: lobby\nextends: sicp-1.88"));
        Map<String, String> pages = DocsEmitter.markdown(child, "com.example");

        assertThat(pages.get("lobby/README.md")).contains("It extends sicp-1.88.");
        assertThat(pages.get("lobby/errata.md")).contains("The errata of sicp-1.88, which it extends");
        assertThat(pages).doesNotContainKey("compare.md");
    }
}
