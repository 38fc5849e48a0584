package com.example;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.InputSource;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.error.PanelwireException;

/** Gets a shop's display ready for the day. */
public final class OpeningHours {
    private OpeningHours() {}

    /** Takes the display's target, such as {@code tcp://192.0.2.10} or {@code serial:COM3}. */
    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("Give the display's target, such as tcp://192.0.2.10 or serial:COM3.");
            System.exit(2);
        }
        try (Link link = Link.open(args[0])) {
            Sicp188 display = Sicp188.on(link).id(1).build();
            open(display, 30);
            System.out.println(display.getInput());
            System.out.println(display.getVolume());
        } catch (PanelwireException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    /** Switches the display on and shows the player. Of the picture's settings, only the brightness changes. */
    static void open(Sicp188 display, int volume) {
        display.setPower(PowerState.ON);
        display.setInput(InputSource.HDMI_2);
        display.setVideo(display.getVideo().withBrightness(70));
        display.setVolume(volume);
    }
}
