package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.yaml.Problems;
import java.util.List;
import java.util.Objects;

/** Warns of a sign that detection can never send: one that is not in the newest version, or is a set elsewhere. */
public final class ProbeRule {
    private ProbeRule() {}

    /** Checks a sign against the dialects that may be loaded beside its own. */
    public static void check(Dialect dialect, Dialect.Sign sign, List<Dialect> others, Problems problems) {
        Command command = dialect.command(sign.get().command()).orElseThrow();
        Operation get = Objects.requireNonNull(command.get());
        String never = "This sign can never be sent as a probe: ";
        Profile unknown = new Profile(List.of(), null);
        boolean argumentsExist = sign.get().arguments().entrySet().stream()
                .flatMap(argument -> get.layout().field(argument.getKey()).stream()
                        .flatMap(field -> field.kind().choices().stream())
                        .flatMap(type -> type.value(argument.getValue()).stream()))
                .allMatch(value -> !value.reportOnly() && value.availability().includes(unknown));
        if (!command.availability().includes(unknown) || !argumentsExist) {
            problems.warn(
                    sign.get().at(),
                    never + "detection asks as for the newest version, which has no such get. Choose another.");
        }
        if (dialect.format() == null || dialect.format().marksGets() || dialect.messages() != null) {
            return;
        }
        String code = get.codes().get(0).text();
        others.stream()
                .filter(other -> Objects.equals(other.format(), dialect.format()))
                .flatMap(other -> other.commands().stream()
                        .filter(each -> each.set() != null
                                && each.set().codes().stream()
                                        .anyMatch(own -> own.text().equals(code)))
                        .map(each -> each.name() + " in " + other.name()))
                .findFirst()
                .ifPresent(set -> problems.warn(
                        sign.get().at(),
                        never + code + " sets " + set + ", and detection sends only what is a read to every"
                                + " display. Choose another get."));
    }
}
