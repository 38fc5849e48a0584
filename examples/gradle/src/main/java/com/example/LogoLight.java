package com.example;

import com.example.lobby.Lobby;
import dev.panelwire.Link;

/** Dims the logo of the display at a target, with a client that the build has generated. */
public final class LogoLight {
    private LogoLight() {}

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("Give the display's target, as in: gradle run --args=tcp://192.0.2.10");
            System.exit(2);
        }
        System.out.println("The logo light is at " + dim(args[0]) + "%.");
    }

    /** Returns the level that the display reports afterwards. */
    static int dim(String target) {
        try (Link link = Link.open(target)) {
            Lobby display = Lobby.on(link).build();
            display.setLogoLight(40);
            return display.getLogoLight().level();
        }
    }
}
