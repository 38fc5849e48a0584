package dev.panelwire.descriptor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFormsTest {
    private static final List<List<String>> INPUTS =
            List.of(List.of("HDMI.1", "1"), List.of("HDMI.10"), List.of("01"), List.of("A B"));
    private static final Map<String, Slot> SLOTS = Map.ofEntries(
            Map.entry("n", Slot.number("n", false, 0)),
            Map.entry("m", Slot.number("m", false, 0)),
            Map.entry("o", Slot.number("o", false, 0).optional()),
            Map.entry("p", Slot.number("p", false, 0).optional()),
            Map.entry("s", Slot.number("s", true, 0)),
            Map.entry("d", Slot.number("d", true, 1)),
            Map.entry("w", Slot.words("w", INPUTS)),
            Map.entry("l", Slot.number("l", false, 0).list()),
            Map.entry("k", Slot.words("k", INPUTS).list()),
            Map.entry("t", Slot.text("t")),
            Map.entry("q", Slot.text("q").quoted()),
            Map.entry("i", Slot.ipv4("i")),
            Map.entry("a", Slot.mac("a").quoted()),
            Map.entry("h", Slot.bytes("h", 2, true)),
            Map.entry("r", Slot.bytes("r", -1, true)),
            Map.entry("c", Slot.bytes("c", -2, true)),
            Map.entry("b", Slot.bytes("b", 1, false)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        V={n}           | n   | V=105                | 00 00 69
        V{n:04}         | n   | V0000                | 00 00 00
        V{s:04}         | s   | V-009                | FF FF F7
        V{s: <4}!       | s   | V-9  !               | FF FF F7
        V={d}           | d   | V=-1.4               | FF FF F2
        V={w}           | w   | V=HDMI.10            | 00 00 01
        V{w:#>4}        | w   | V##01                | 00 00 02
        V={n,m}         | nm  | V=1 2                | 00 00 01 00 00 02
        V({m})={n}      | nm  | V(2)=1               | 00 00 01 00 00 02
        V{n:03}.{m:0<3} | nm  | V050.100             | 00 00 32 00 00 01
        V={n,o,p}       | nop | V=1                  | 00 00 01
        V={n,o,p}       | nop | V=1 2                | 00 00 01 00 00 02
        V{o:#<4}        | o   | V####                | ''
        V{:#<4}         | ''  | V####                | ''
        V={l}           | l   | V=3 255              | 02 03 FF
        V={l}           | l   | V=                   | 00
        V={n,k}         | nk  | V=1 A B HDMI.10      | 00 00 01 02 03 01
        V={t}           | t   | V=                   | 00
        V{t:#<5}        | t   | Va#b##               | 03 61 23 62
        V={q,n}         | qn  | V="a\\" \\\\" 7      | 04 61 22 20 5C 00 00 07
        V={i}           | i   | V=192.0.2.14         | C0 00 02 0E
        V={a}           | a   | V="00:1A:02:03:04:FF" | 00 1A 02 03 04 FF
        D{~0064}{h}     | h   | D00640032            | 00 32
        D{h}{r}         | hr  | D00015034            | 00 01 50 34
        D{c}{b}         | cb  | D020A0Bx             | 02 0A 0B 78
        V\\{{n}\\[]     | n   | V{1[]                | 00 00 01
        """)
    void aMessageAndItsBytesGiveEachOther(String template, String slots, String message, String bytes) {
        MessageForms forms = forms(template, slots);
        assertThat(hex(forms.read(message))).isEqualTo(bytes);
        assertThat(forms.write(text(bytes))).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        V[ ]=[ ]{n}  | n  | v = +007          | 00 00 07
        V{n:04}      | n  | V   1             | 00 00 01
        V={d}        | d  | V=.1              | 00 00 01
        V={d}        | d  | V=2               | 00 00 14
        V={w}        | w  | v=hdmi.1          | 00 00 00
        V={w}        | w  | V=1               | 00 00 00
        V={n,m}      | nm | V=1, 2            | 00 00 01 00 00 02
        {n}[ {~001}] | n  | 30 002            | 00 00 1E
        {t}[ {~001}] | t  | PN 002            | 02 50 4E
        V={n}{*}     | n  | V=105 C           | 00 00 69
        V={a}        | a  | V="001a020304ff"  | 00 1A 02 03 04 FF
        D{~0064}{h}  | h  | DFFFF00ab         | 00 AB
        """)
    void otherSpellingsAreRead(String template, String slots, String message, String bytes) {
        assertThat(hex(forms(template, slots).read(message))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        T:{n:02} | n  | T:105       | n is '105'
        V={n}    | n  | V=-1        | n is '-1'
        V={n}    | n  | V=16777216  | n is '16777216'
        V={n}    | n  | V=1.5       | n is '1.5'
        V={n}    | n  | V=          | n is ''
        V={d}    | d  | V=1.45      | d is '1.45'
        V={w}    | w  | V=HDMI.2    | w is 'HDMI.2'
        V={n,m}  | nm | V=1 x       | m is 'x'
        V={l}    | l  | V=1 256     | l is '256'
        V={q}    | q  | V="a\\"     | q is
        V={i}    | i  | V=1.2.3.256 | i is '1.2.3.256'
        D{r}     | r  | D503        | r is '503'
        V={n}    | n  | W=1         | 'W=1' fits none of 'V={n}'
        {n}      | n  | 1x          | fits none of
        """)
    void whatCannotBeReadIsNamed(String template, String slots, String message, String error) {
        assertThatThrownBy(() -> forms(template, slots).read(message))
                .isInstanceOf(MalformedFrameException.class)
                .hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        V{n:02}    | n  | 00 00 64             | has room for 2
        V{t:#<4}   | t  | 02 61 23             | read as another value
        V{m:0<3}   | m  | 00 00 0A             | read as another value
        V={t,o}    | to | 03 61 20 31          | read as another value
        V={w}      | w  | 00 00 26             | sent as a word
        """)
    void aValueThatWouldNotArriveIsRefused(String template, String slots, String bytes, String error) {
        assertThatThrownBy(() -> forms(template, slots).write(text(bytes)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(error);
    }

    @Test
    void nulsBehindTextAreDropped() {
        assertThat(hex(forms("V={t}", "t").read("V=a\0\0"))).isEqualTo("01 61");
    }

    // Backtracking without a memory would not end in years.
    @Test
    @Timeout(60)
    void noMessageStallsTheSearch() {
        MessageForms forms = forms("V{*} {l} {*} {t} {*} {n,m} {q}{*}!", "ltnmq");
        assertThat(forms.fit("V" + " 1".repeat(10_000))).isEmpty();
    }

    private static MessageForms forms(String template, String names) {
        List<Slot> slots = Stream.of(names.split(""))
                .filter(name -> !name.isEmpty())
                .map(SLOTS::get)
                .toList();
        return new MessageForms("c", List.of(new Template(template, null, slots, List.of(" ", ", "), true)), slots);
    }

    private static String hex(String bytes) {
        return Hex.format(Messages.bytesOf(bytes));
    }

    private static String text(String hex) {
        return hex.isEmpty() ? "" : Messages.textOf(Hex.parse(hex));
    }
}
