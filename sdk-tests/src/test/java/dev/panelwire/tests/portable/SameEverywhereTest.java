package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Identification asks a display nothing for such fields, so none may hide a difference. */
class SameEverywhereTest {
    @Test
    void thePowerIsTheSameEverywhereButNotTheVolume() {
        Dialect dialect = Dialects.named("sicp-2.10");

        assertThat(dialect.command("power").set().orElseThrow().layout().fields())
                .allMatch(Field::isSameEverywhere);
        assertThat(dialect.command("volume").set().orElseThrow().layout().fields())
                .anyMatch(field -> !field.isSameEverywhere());
    }

    @Test
    void noProfileChangesAFieldThatIsTheSameEverywhere() {
        for (Dialect dialect : Dialects.all()) {
            List<Profile> profiles = new ArrayList<>(List.of(Profile.ANY));
            dialect.platforms().forEach(platform -> profiles.add(Profile.ANY.withPlatforms(List.of(platform.name()))));
            for (Profile profile : List.copyOf(profiles)) {
                dialect.protocols().forEach(version -> profiles.add(profile.withProtocol(version)));
            }
            dialect.commands().stream()
                    .flatMap(command -> command.operations().stream())
                    .flatMap(operation ->
                            Stream.<Layout<?>>concat(Stream.of(operation.layout()), operation.report().stream()))
                    .flatMap(layout -> layout.fields().stream())
                    .filter(Field::isSameEverywhere)
                    .forEach(field -> assertThat(profiles.stream()
                                    .map(profile -> traits(field, profile))
                                    .distinct())
                            .as("%s in %s", field.name(), dialect)
                            .hasSize(1));
        }
    }

    private static List<Object> traits(Field field, Profile profile) {
        return List.of(
                field.availability().includes(profile),
                field.canKeep(profile),
                field.isRangeAssumed(profile),
                field.range(profile).min(),
                field.range(profile).max(),
                field.choices().stream()
                        .filter(choice -> choice.availability().includes(profile))
                        .count());
    }
}
