package dev.panelwire.serve.state;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.address.Addressing;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What the spec says that a kind of display has.
 *
 * @param features those that it reports or takes
 * @param inputs the sources that it can be set to, in the words that all makes share
 */
public record Abilities(Addressing kind, Set<Feature> features, List<String> inputs) {
    public static Abilities of(Addressing kind) {
        Client client = kind.offlineClient();
        Dialect dialect = client.dialect();
        Set<Feature> features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !Display.of(client).supports(feature));
        List<String> inputs = dialect
                .portable(Features.INPUT)
                .flatMap(path -> dialect.command(path.command())
                        .set()
                        .flatMap(set -> set.layout().field(path.field())))
                .stream()
                .flatMap(field -> field.choices().stream())
                .filter(choice -> choice.canBeSent(client.profile()))
                .map(choice -> dialect.portableWord(Features.INPUT, choice.name()))
                .distinct()
                .toList();
        return new Abilities(kind, features, inputs);
    }

    public Dialect dialect() {
        return kind.requireDialect();
    }
}
