package dev.panelwire.portable;

import dev.panelwire.descriptor.Command;
import java.util.Map;

/** Answers the gets that reading a command takes. */
interface ReportSource {
    Map<String, Object> report(Command command, Map<String, ?> arguments);
}
