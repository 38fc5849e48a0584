package dev.panelwire.site.sheet;

import dev.panelwire.site.text.Parsing;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The columns of an inventory, and the titles that people give them, the likeliest first. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes the lists.
enum Column {
    NAME(
            "name",
            "displayname screenname monitorname devicename panelname display screen monitor device label hostname location room"),
    TARGET(
            "target",
            "ipaddress ip ipaddr ipv4 ipv4address displayip iphost hostip host hostname address comport serialport"),
    DIALECT("dialect", ""),
    ID(
            "id",
            "monitorid monid sicpid setid displayid monitorno monitornumber monitornr idno idnumber rs232id"
                    + " rs232cid rs232address sicpaddress monitoraddress mdcid mdcaddress"),
    /** It may be an asset's number, so it is taken only to tell displays on one target apart. */
    OTHER_ID("", "deviceid screenid unitid panelid tvid displayno displaynumber screenno screennumber"),
    GROUP("group", ""),
    /** It records a membership, and is no wish to address the whole group. */
    GROUP_ID("", "groupid"),
    PLATFORM("platform platforms", ""),
    PROTOCOL("protocol", "protocolversion sicpversion"),
    MAC("mac", "macaddress macaddr macid ethernetmac lanmac hardwareaddress physicaladdress"),
    TAGS("tags tag", ""),
    PORT("", "tcpport ipport controlport port portnumber portno networkport lanport"),
    BAUD("", "baud baudrate");

    final List<String> ownTitles;
    private final List<String> synonyms;

    Column(String ownTitles, String synonyms) {
        this.ownTitles = Parsing.words(ownTitles);
        this.synonyms = Parsing.words((ownTitles + " " + synonyms).strip());
    }

    /** Returns a title without its letter case, spaces and punctuation. */
    static String plain(String title) {
        return Sheet.clean(title).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}#]", "");
    }

    /** Returns where a header has this column, under its own title first and then under others. */
    List<Integer> findIn(List<String> header) {
        List<String> plain = header.stream()
                .map(title ->
                        CellText.withoutHex(title).replace("#", "no").replaceAll("\\([^()]*\\)|[^\\p{L}\\p{N}]", ""))
                .toList();
        return IntStream.range(0, header.size())
                .filter(index -> synonyms.contains(plain.get(index)))
                .boxed()
                .sorted(Comparator.comparing(
                        index -> ownTitles.contains(header.get(index)) ? -1 : synonyms.indexOf(plain.get(index))))
                .toList();
    }
}
