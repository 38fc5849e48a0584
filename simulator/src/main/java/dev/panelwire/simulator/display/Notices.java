package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what one display has to tell unasked: the reports with a notice that have changed since it last looked. */
final class Notices {
    private record Page(String command, Map<String, Object> arguments) {}

    private final DisplayConfig config;
    private final Memory memory;
    private final Map<Page, Map<String, Object>> told = new HashMap<>();

    Notices(DisplayConfig config, Memory memory) {
        this.config = config;
        this.memory = memory;
    }

    /** Returns the notices that are due. The first call finds none. */
    List<Frame> due() {
        List<Frame> notices = new ArrayList<>();
        for (Command command : config.commands()) {
            if (command.hasNotice() && command.availability().includes(config.profile())) {
                for (Map<String, Object> arguments : GetArguments.addressedBy(Map.of(), command, config.profile())) {
                    Map<String, Object> now = memory.read(command, arguments);
                    Map<String, Object> before = told.put(new Page(command.name(), arguments), now);
                    if (before != null && !before.equals(now)) {
                        noticeOf(command, now).ifPresent(notices::add);
                    }
                }
            }
        }
        return notices;
    }

    private Optional<Frame> noticeOf(Command command, Map<String, Object> values) {
        Meaning report = Meaning.of(Meaning.Action.REPORT, command.name(), values);
        try {
            DeviceAddress from = memory.address();
            Optional<Frame> notice = config.interpreter().encodeNotice(report, from.id(), from.group());
            notice.ifPresent(frame -> from.framing().encode(Direction.REPLY, frame));
            return notice;
        } catch (InvalidValueException | UnsupportedException cannotBeSaid) {
            return Optional.empty();
        }
    }
}
