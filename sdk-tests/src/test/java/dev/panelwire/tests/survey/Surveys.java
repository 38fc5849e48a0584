package dev.panelwire.tests.survey;

import dev.panelwire.Client;
import dev.panelwire.LinkOptions;
import dev.panelwire.framing.Framings;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import dev.panelwire.survey.Surveyor;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Short ways to make surveys. */
final class Surveys {
    private Surveys() {}

    static Survey of(Simulator simulator) {
        boolean groupOff = simulator.display().group() == 0
                && simulator.dialect().framing().equals(Framings.SICP);
        Surveyor surveyor =
                Surveyor.defaults().withLinkOptions(LinkOptions.defaults().withGap(Duration.ZERO));
        return surveyor.survey(simulator.target(), link -> {
            Client.Builder client = Client.on(link, simulator.dialect())
                    .id(simulator.display().id())
                    .platforms(simulator.profile().platforms());
            simulator.profile().protocol().ifPresent(version -> client.protocol(version.toString()));
            if (simulator.dialect().framing().defaultGroup() != 0) {
                client.group(simulator.display().group());
            }
            return (groupOff ? client.groupOff() : client).build();
        });
    }

    /** Returns the survey of a display that gives some replies, each after its request. */
    static Survey with(String dialect, String... frames) {
        StringBuilder yaml = new StringBuilder("format: 1\ndialect: " + dialect + "\ncaptures:\n");
        for (int i = 0; i < frames.length; i += 2) {
            yaml.append("- {request: " + frames[i] + ", reply: " + frames[i + 1] + "}\n");
        }
        return Survey.parse(yaml.toString());
    }

    /** Returns a SICP frame of display 1 around a code and its data. A quote starts text. */
    static String sicp(int group, String content) {
        String[] parts = content.split("'", 2);
        byte[] text = parts.length == 1 ? new byte[0] : parts[1].getBytes(StandardCharsets.ISO_8859_1);
        byte[] frame = Hex.parse("00 01 0" + group + " " + parts[0] + " " + Hex.format(text) + " 00");
        frame[0] = (byte) frame.length;
        for (int i = 0; i < frame.length - 1; i++) {
            frame[frame.length - 1] ^= frame[i];
        }
        return Hex.format(frame);
    }

    static Capture capture(Survey survey, String name) {
        return survey.captures().stream()
                .filter(capture -> capture.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static String reply(Capture capture) {
        return capture.reply().map(Hex::format).orElse("");
    }
}
