package dev.panelwire.simulator;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import dev.panelwire.value.Profile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Describes a simulator as a survey has the display: its profile, its address and its speed. */
final class SurveyedDisplay {
    private SurveyedDisplay() {}

    static SimulatorBuilder builderOf(Survey survey) {
        SimulatorBuilder builder = new SimulatorBuilder(survey.dialect())
                .survey(survey)
                .platforms(survey.profile().platforms())
                .replyDelay(medianTime(survey));
        survey.profile().protocol().ifPresent(version -> builder.protocol(version.toString()));
        // A person may have written what no label can hold.
        survey.model().filter(model -> fitsLabel(model, survey.dialect())).ifPresent(builder::model);
        Frame request = survey.framing()
                .decode(Direction.REQUEST, survey.captures().get(0).request());
        if (request.id() != survey.framing().broadcastId().orElse(-1)) {
            builder.ids(request.id());
        }
        if (!survey.framing().equals(survey.dialect().framing())) {
            return builder.groupOff();
        }
        int group = request.group() != 0 ? request.group() : reportedGroup(survey);
        return group == 0 ? builder : builder.group(group);
    }

    private static boolean fitsLabel(String model, Dialect dialect) {
        return StandardCharsets.ISO_8859_1.newEncoder().canEncode(model)
                && dialect.portable("model")
                        .flatMap(
                                path -> reportOf(dialect, path.command()).flatMap(report -> report.field(path.field())))
                        .filter(field -> field.kind() == Field.Kind.TEXT
                                && model.length() <= field.range(Profile.ANY).max())
                        .isPresent();
    }

    private static int reportedGroup(Survey survey) {
        for (Capture capture : survey.captures()) {
            List<Field> fields = capture.meaning()
                    .flatMap(Meaning::command)
                    .flatMap(command -> reportOf(survey.dialect(), command))
                    .map(Layout::fields)
                    .orElse(List.of());
            for (Field field : fields) {
                if (field.changesGroup()
                        && capture.values().get(field.name()) instanceof Integer group
                        && field.range(survey.profile()).contains(group)) {
                    return group;
                }
            }
        }
        return 0;
    }

    private static Optional<Layout<?>> reportOf(Dialect dialect, String command) {
        return dialect.command(command).get().<Layout<?>>flatMap(Operation::report);
    }

    private static Duration medianTime(Survey survey) {
        List<Duration> times = survey.captures().stream()
                .flatMap(capture -> capture.time().stream())
                .sorted()
                .toList();
        return times.isEmpty() ? Duration.ZERO : times.get(times.size() / 2);
    }
}
