package dev.panelwire.cli.status;

import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.text.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The main values of one display, for its row among many. */
final class StatusSummary {
    private record Column(String name, Feature feature, String unit, Function<Display, Object> read) {
        String text(Object value) {
            return unit.equals("%") ? ValueText.percent(value) : value + unit;
        }
    }

    private static final List<Column> COLUMNS = List.of(
            new Column("input", Feature.INPUT, "", Display::getInput),
            new Column("volume", Feature.VOLUME, "%", Display::getVolume),
            new Column("brightness", Feature.BRIGHTNESS, "%", Display::getBrightness),
            new Column("temperature", Feature.TEMPERATURE, " C", Display::getTemperature),
            new Column("hours", Feature.OPERATING_HOURS, "", Display::getOperatingHours),
            new Column("model", Feature.MODEL, "", Display::getModel),
            new Column("serial-number", Feature.SERIAL_NUMBER, "", Display::getSerialNumber),
            new Column("firmware", Feature.FIRMWARE, "", Display::getFirmware));

    private StatusSummary() {}

    static List<String> columnNames() {
        return Stream.concat(Stream.of("power"), COLUMNS.stream().map(Column::name))
                .toList();
    }

    static Result of(ConnectedDisplay connected) {
        Map<String, Object> json = new LinkedHashMap<>(FullStatus.identity(connected));
        Map<String, String> cells = new LinkedHashMap<>(Map.of("dialect", connected.dialectName()));
        boolean on = connected.agreeingOn(StatusSummary::powerGet).isOn();
        json.put("power", on ? "on" : "off");
        cells.put("power", on ? "on" : "off");
        for (Column column : COLUMNS) {
            Optional<Object> value = connected.isInDoubt() ? Optional.empty() : read(column, connected.certain());
            value.ifPresent(known -> json.put(column.name(), known));
            cells.put(column.name(), value.map(column::text).orElse("-"));
        }
        return new Result(json, List.of(), cells, null);
    }

    private static List<Request<?>> powerGet(Dialect dialect) {
        return dialect.portable("power").stream()
                .<Request<?>>map(power ->
                        Assignments.getOf(dialect.command(power.command())).requestOf(power.arguments()))
                .toList();
    }

    private static Optional<Object> read(Column column, Display display) {
        try {
            return display.supports(column.feature())
                    ? Optional.of(column.read().apply(display))
                    : Optional.empty();
        } catch (RefusedException | UnsupportedException | MalformedFrameException notReported) {
            return Optional.empty();
        } catch (NoReplyException ignored) {
            // This throws if the display has fallen silent altogether.
            display.isOn();
            return Optional.empty();
        }
    }
}
