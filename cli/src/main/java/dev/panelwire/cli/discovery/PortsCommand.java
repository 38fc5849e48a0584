package dev.panelwire.cli.discovery;

import dev.panelwire.SerialPortInfo;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists the serial ports. */
public final class PortsCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("", 0, 0)
                .withDetails("Each name is a TARGET. No port is opened.")
                .withOptions(Option.JSON)
                .withExamples("");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        List<SerialPortInfo> ports = SerialPortInfo.list();
        Table table = new Table();
        for (SerialPortInfo port : ports) {
            if (arguments.has(Option.JSON)) {
                Map<String, Object> json = new LinkedHashMap<>();
                json.put("name", port.name());
                json.put("description", port.description());
                terminal.printJson(json);
            } else {
                table.add(port.name(), port.description());
            }
        }
        terminal.print(table.lines());
        if (ports.isEmpty()) {
            terminal.note("This computer has no serial port. Check that the adapter is plugged in and has its driver.");
        }
        return ExitStatus.DONE;
    }
}
