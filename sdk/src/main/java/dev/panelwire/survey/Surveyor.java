package dev.panelwire.survey;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Takes surveys: it sends a display every get that its dialect and profile have, and nothing else. Serial numbers,
 * names and addresses are always masked. It is immutable and thread-safe.
 *
 * <p>It opens a link of its own, so close any other link to the target first.
 */
public final class Surveyor {
    private static final Surveyor DEFAULTS =
            new Surveyor(LinkOptions.defaults(), new FrameListener() {}, (done, all) -> {});

    private final LinkOptions options;
    private final FrameListener listener;
    private final BiConsumer<Integer, Integer> progress;

    private Surveyor(LinkOptions options, FrameListener listener, BiConsumer<Integer, Integer> progress) {
        this.options = options;
        this.listener = listener;
        this.progress = progress;
    }

    /** Returns a surveyor with the default settings for its link. */
    public static Surveyor defaults() {
        return DEFAULTS;
    }

    /** Returns this with other settings for its link. Their listener is not called; use {@link #withListener}. */
    public Surveyor withLinkOptions(LinkOptions options) {
        return new Surveyor(options, listener, progress);
    }

    /** Returns this with someone who sees the traffic, which is not masked. */
    public Surveyor withListener(FrameListener listener) {
        return new Surveyor(options, listener, progress);
    }

    /** Returns this with someone who is told after each get how many are done, and how many there are. */
    public Surveyor withProgress(BiConsumer<Integer, Integer> progress) {
        return new Surveyor(options, listener, progress);
    }

    /**
     * Detects the display with id 1, and surveys it. It fails as {@link #survey(String, Function)} does.
     *
     * @throws UnsupportedException if the display's dialect is in doubt
     */
    public Survey survey(String target) {
        Detection found = Detector.defaults()
                .withLinkOptions(options.withListener(listener))
                .find(target);
        return survey(found.target(), link -> found.on(link).build());
    }

    /**
     * Surveys a display, which is first asked for what its client's profile lacks.
     *
     * @param client builds the display's client on the link that it is given
     * @throws UnsupportedException if the address gives no reply, or the dialect has no gets or over 1,000
     * @throws RefusedException if the display refuses every get
     * @throws NoReplyException if the display is silent, or falls silent halfway
     * @throws LinkLostException if there is no connection
     */
    public Survey survey(String target, Function<Link, ? extends Client> client) {
        ReplyRecorder recorder = new ReplyRecorder(listener);
        try (Link link = Link.open(target, options.withListener(recorder))) {
            Client given = client.apply(link);
            if (!link.equals(given.link())) {
                throw new IllegalArgumentException("Build the client on the link that the surveyor gives.");
            }
            if (!given.framing().isAnswered(given.id(), given.group())) {
                throw new UnsupportedException("A survey needs replies, and no broadcast gets one. Give one id.");
            }
            return new SurveyRun(Detector.identify(given), recorder).run(progress);
        }
    }
}
