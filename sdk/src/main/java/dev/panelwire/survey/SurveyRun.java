package dev.panelwire.survey;

import dev.panelwire.Client;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One survey while it is taken: it sends the gets, and then masks the replies. */
final class SurveyRun {
    private record Sent(Meaning get, Frame request, ReplyRecorder.@Nullable Arrival reply, boolean refused) {}

    private final Client client;
    private final ReplyRecorder recorder;
    private final DisplayType type;
    private final Masking masking;
    private final List<Sent> unanswered = new ArrayList<>();
    private @Nullable PanelwireException firstFailure;

    SurveyRun(Client client, ReplyRecorder recorder) {
        this.client = client;
        this.recorder = recorder;
        type = new DisplayType(client.dialect(), client.profile(), client.framing());
        masking = new Masking(client.dialect());
    }

    Survey run(BiConsumer<Integer, Integer> progress) {
        List<Reading> readings = new ArrayList<>(Controls.of(client).readings());
        // A survey sends no set, not even the one that some gets need before them.
        readings.removeIf(reading ->
                requestOf(reading.command(), reading.arguments()).selector().isPresent());
        if (readings.isEmpty() || readings.size() > Survey.MOST_CAPTURES) {
            throw new UnsupportedException("A survey holds 1 to " + Survey.MOST_CAPTURES + " gets, and "
                    + client.dialect() + " has " + readings.size() + ".");
        }
        List<Sent> all = new ArrayList<>();
        for (Reading reading : readings) {
            all.add(send(Meaning.of(Meaning.Action.GET, reading.command(), reading.arguments())));
            progress.accept(all.size(), readings.size());
        }
        if (firstFailure != null && all.stream().allMatch(sent -> sent.reply() == null || sent.refused())) {
            throw firstFailure;
        }
        all.forEach(sent -> reportOf(sent).ifPresent(masking::learn));
        List<Capture> captures = all.stream().map(this::masked).collect(Collectors.toList());
        return new Survey(
                type,
                new Survey.Description(label(captures, "model"), label(captures, "firmware"), "", List.of()),
                captures);
    }

    private Sent send(Meaning get) {
        Request<?> request = requestOf(get.command().orElseThrow(), get.values());
        Frame sent = request.toFrame(client.profile(), client.id(), client.group());
        recorder.expect(type.framing().encode(Direction.REQUEST, sent), type.framing());
        try {
            Frame answer = client.send(request.undecoded());
            return new Sent(get, sent, arrival(answer::equals), false);
        } catch (RefusedException refusal) {
            firstFailure = firstFailure == null ? refusal : firstFailure;
            ReplyRecorder.Arrival reply = arrival(frame -> type.framing().isFromAddressee(sent, frame)
                    && request.match(sent, frame, client.profile()) == Request.Match.REFUSAL);
            return new Sent(get, sent, reply, true);
        } catch (NoReplyException silence) {
            firstFailure = firstFailure == null ? silence : firstFailure;
            // Otherwise a pulled cable would be recorded as a display that lacks half of its commands.
            if (!LifeSign.isShownBy(client, answer -> recorder.last(answer::equals))) {
                throw silence;
            }
            ReplyRecorder.Arrival unknown =
                    recorder.lastSoFar(frame -> isUnknownReply(sent, frame)).orElse(null);
            Sent result = new Sent(get, sent, unknown, false);
            if (unknown == null) {
                unanswered.add(result);
            }
            return result;
        }
    }

    /** Returns whether a frame that the call passed over is under the get's code, and no late answer to another page. */
    private boolean isUnknownReply(Frame sent, Frame frame) {
        return type.framing().isFromAddressee(sent, frame)
                && (type.dialect().hasMessages() || type.framing().isReplyTo(sent.code(), frame))
                && type.statusOf(sent, frame).isEmpty()
                && !type.dialect().isNotice(frame)
                && unanswered.stream()
                        .noneMatch(earlier -> new Report(type, earlier.get(), frame).answers(earlier.request()));
    }

    private ReplyRecorder.Arrival arrival(Predicate<Frame> wanted) {
        return recorder.last(wanted)
                .orElseThrow(() -> new NoReplyException(
                        "A reply of " + client + " could not be recorded, since the survey was interrupted or its"
                                + " listener is too slow. Try again.",
                        false));
    }

    private Request<?> requestOf(String command, Map<String, Object> arguments) {
        return client.dialect().command(command).get().orElseThrow().requestOf(arguments);
    }

    private Optional<Report> reportOf(Sent sent) {
        return Optional.ofNullable(sent.reply())
                .filter(reply -> !sent.refused())
                .map(reply -> new Report(type, sent.get(), reply.frame()))
                .filter(report -> report.answers(sent.request()));
    }

    private Capture masked(Sent sent) {
        byte[] request = type.framing().encode(Direction.REQUEST, sent.request());
        ReplyRecorder.Arrival reply = sent.reply();
        if (reply == null) {
            return new Capture(type, new Capture.Stored(request, null, null, false, ""));
        }
        byte[] data = reportOf(sent)
                .map(masking::dataOf)
                .orElseGet(() ->
                        sent.refused() ? masking.dataOfRefusal(reply.frame()) : masking.dataOfUnknown(reply.frame()));
        if (Arrays.equals(data, reply.frame().data())) {
            return new Capture(type, new Capture.Stored(request, reply.bytes(), reply.time(), false, ""));
        }
        try {
            byte[] bytes = type.framing().encode(Direction.REPLY, DisplayType.withData(reply.frame(), data));
            return new Capture(type, new Capture.Stored(request, bytes, reply.time(), true, ""));
        } catch (InvalidValueException | MalformedFrameException cannotCarryStandIns) {
            String note = "The display answered, but the reply is left out: it could not be masked.";
            return new Capture(type, new Capture.Stored(request, null, reply.time(), true, note));
        }
    }

    private String label(List<Capture> captures, String feature) {
        FieldPath path = client.dialect().portable(feature).orElse(null);
        if (path == null) {
            return "";
        }
        Meaning get = Meaning.of(Meaning.Action.GET, path.command(), path.arguments());
        return captures.stream()
                .filter(capture -> capture.meaning().equals(Optional.of(get)))
                .map(capture -> capture.values().getOrDefault(path.field(), "").toString())
                .findFirst()
                .orElse("")
                .strip();
    }
}
