package dev.panelwire.cli.syntax;

import dev.panelwire.WakeOnLan;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Credentials;
import java.io.File;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operands and options that a subcommand was given. */
public final class CliArguments {
    private final List<String> operands;
    private final Map<Option, List<String>> options;
    private @Nullable DialectSet dialects;
    private Credentials credentials = Credentials.none();

    public CliArguments(List<String> operands, Map<Option, List<String>> options) {
        this.operands = operands;
        this.options = options;
    }

    public String operand(int index) {
        return operands.get(index);
    }

    public List<String> operandsFrom(int index) {
        return operands.subList(index, operands.size());
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    /** Returns the value of each time that an option was given. */
    public List<String> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** Returns these arguments, with the items of a variable such as {@code PANELWIRE_JARS} after an option's values. */
    public CliArguments withPathList(Option option, String list) {
        List<String> values = new ArrayList<>(all(option));
        for (String item : list.split(File.pathSeparator, -1)) {
            if (!item.isBlank()) {
                values.add(item);
            }
        }
        Map<Option, List<String>> more = new HashMap<>(options);
        if (!values.isEmpty()) {
            more.put(option, values);
        }
        return new CliArguments(operands, more).withCredentials(credentials);
    }

    /** Returns the user's files and folders of YAML. */
    public List<Path> specs() {
        return all(Option.SPEC).stream().map(FileNames::path).toList();
    }

    /** Returns the user's jars and class folders. */
    public List<Path> jars() {
        return all(Option.JAR).stream().map(FileNames::path).toList();
    }

    /** Returns these arguments with the dialects that their specs and jars add. */
    public CliArguments withDialects(DialectSet loaded) {
        CliArguments copy = withCredentials(credentials);
        copy.dialects = loaded;
        return copy;
    }

    /** Returns these arguments with what a display logs in with, unless its row names a secret. */
    public CliArguments withCredentials(Credentials usual) {
        CliArguments copy = new CliArguments(operands, options);
        copy.dialects = dialects;
        copy.credentials = usual;
        return copy;
    }

    public Credentials credentials() {
        return credentials;
    }

    /** Returns the dialects that the command knows. */
    public DialectSet dialects() {
        if (dialects == null) {
            dialects = DialectSet.load(Dialect.class.getClassLoader());
        }
        return dialects;
    }

    public List<String> dialectNames() {
        return dialects().all().stream().map(Dialect::name).toList();
    }

    /** Returns what the options say about a display. */
    public Addressing addressing() {
        Dialect dialect =
                has(Option.DIALECT) ? dialects().named(all(Option.DIALECT).get(0)) : null;
        Addressing given = new Addressing(
                dialect,
                Parsing.words(String.join(",", all(Option.PLATFORM))),
                text(Option.PROTOCOL).orElse(null),
                has(Option.ID) ? Ids.any(Option.ID.toString(), all(Option.ID).get(0), dialect, dialects()) : 1,
                null);
        return has(Option.GROUP)
                ? given.withGroup(Option.GROUP.toString(), all(Option.GROUP).get(0), dialects())
                : given;
    }

    /** Returns the same for a subcommand that cannot detect the dialect. */
    public Addressing addressingWithDialect() {
        Addressing given = addressing();
        if (given.dialect() == null) {
            throw SiteErrors.badInput("Name the dialect with --dialect: " + String.join(", ", dialectNames()) + ".");
        }
        return given;
    }

    public Optional<String> text(Option option) {
        return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
    }

    public int number(Option option, int least, int most, int otherwise) {
        return has(option) ? Parsing.number(option.toString(), all(option).get(0), least, most) : otherwise;
    }

    public Optional<Duration> duration(Option option) {
        return has(option)
                ? Optional.of(Parsing.duration(option.toString(), all(option).get(0)))
                : Optional.empty();
    }

    /** Returns how often each display is polled. */
    public Duration interval() {
        Duration interval = duration(Option.EVERY).orElse(Duration.ofSeconds(5));
        if (interval.compareTo(Duration.ofMillis(10)) < 0 || interval.compareTo(Duration.ofHours(24)) > 0) {
            throw SiteErrors.badInput("--every takes a time from 10ms to 24h.");
        }
        return interval;
    }

    /** Returns the {@link #ids(Dialect) ids} of displays whose dialect is to be detected. */
    public List<Integer> ids() {
        return ids(null);
    }

    /** Returns the monitor ids of {@code --ids}, else that of {@code --id}, else 1. None is a broadcast. */
    public List<Integer> ids(@Nullable Dialect dialect) {
        refuseTogether(Option.ID, Option.IDS);
        if (!has(Option.ID) && !has(Option.IDS)) {
            return List.of(1);
        }
        Ids ids = Ids.of(dialect, dialects());
        List<Integer> given = has(Option.IDS)
                ? Parsing.numbers(Option.IDS.toString(), all(Option.IDS).get(0), ids.least(), ids.most())
                : List.of(number(Option.ID, ids.least(), ids.most(), 1));
        for (int id : given) {
            if (!ids.contains(id)) {
                throw SiteErrors.badInput("The id " + id + " is every display in " + dialect + ". Leave it out.");
            }
        }
        return given;
    }

    public void refuseTogether(Option one, Option other) {
        if (has(one) && has(other)) {
            throw SiteErrors.badInput("Give " + one + " or " + other + ", not both.");
        }
    }

    /** Returns where Wake-on-LAN goes. */
    public InetSocketAddress wakeDestination() {
        String text = text(Option.TO).orElse("255.255.255.255");
        try {
            URI uri = new URI("udp://" + text).parseServerAuthority();
            if (uri.getHost() != null && uri.getPath().isEmpty() && uri.getPort() != 0) {
                return new InetSocketAddress(uri.getHost(), uri.getPort() < 0 ? WakeOnLan.DEFAULT_PORT : uri.getPort());
            }
        } catch (URISyntaxException | IllegalArgumentException wrong) {
            throw notADestination(text);
        }
        throw notADestination(text);
    }

    private static SiteException notADestination(String text) {
        return SiteErrors.badInput("--to is '" + text + "', but takes a host and perhaps a port, like 192.0.2.255:9.");
    }
}
