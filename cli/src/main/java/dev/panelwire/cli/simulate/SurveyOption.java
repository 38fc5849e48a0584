package dev.panelwire.cli.simulate;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the file of {@code --survey}, and holds the other options to it. */
final class SurveyOption {
    private SurveyOption() {}

    static Survey read(String name, DialectSet dialects) {
        Path file = FileNames.path(name);
        try {
            return Survey.read(file, dialects);
        } catch (IOException failure) {
            throw SiteErrors.ofFile("read", file, failure);
        }
    }

    /** Returns the surveyed display's dialect and profile, with the address that the user gave. */
    static Addressing addressing(Survey survey, Addressing given) {
        if ((given.dialect() != null && !given.dialect().equals(survey.dialect()))
                || !given.platforms().isEmpty()
                || given.protocol() != null) {
            throw SiteErrors.badInput("The survey says what the display is: " + survey.dialect()
                    + ". Leave out --dialect, --platform and --protocol, or change them in the file.");
        }
        boolean groupOff = given.group() == null
                && !survey.framing().equals(survey.dialect().framing());
        return new Addressing(
                survey.dialect(),
                survey.profile().platforms(),
                survey.profile().protocol().map(Object::toString).orElse(null),
                given.id(),
                groupOff ? Integer.valueOf(Addressing.GROUP_OFF) : given.group());
    }
}
