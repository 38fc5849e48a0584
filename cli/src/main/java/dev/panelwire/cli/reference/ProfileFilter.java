package dev.panelwire.cli.reference;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.framing.Direction;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Profile;
import java.util.List;

/** What is shown of a dialect: all of it, or what one kind of display has. */
record ProfileFilter(Profile profile) {
    boolean isWhole() {
        return profile.equals(Profile.ANY);
    }

    boolean includes(Availability availability) {
        return isWhole() || availability.includes(profile);
    }

    List<Field> fields(Layout<?> layout) {
        return layout.fields().stream()
                .filter(field -> includes(field.availability()))
                .toList();
    }

    List<String> choices(Field field, Direction direction) {
        return field.choices().stream()
                .filter(choice -> includes(choice.availability()))
                .filter(choice -> direction == Direction.REPLY || !choice.isReportOnly())
                .map(Choice::name)
                .toList();
    }
}
