package dev.panelwire.tests.protocol;

import dev.panelwire.Client;
import dev.panelwire.ClientBuilder;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.framing.Framings;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.simulator.SimulatedDisplay;
import dev.panelwire.simulator.Simulator;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.function.Consumer;

/** Calls the generated client of a simulator's dialect by reflection, at the address that its display has now. */
final class TypedClient {
    private final Link link;
    private final Simulator simulator;
    private final Consumer<ClientBuilder<?, ?>> settings;

    TypedClient(Link link, Simulator simulator, Consumer<ClientBuilder<?, ?>> settings) {
        this.link = link;
        this.simulator = simulator;
        this.settings = settings;
    }

    /** Returns the values of the report, or none. */
    Map<String, Object> call(Operation<?, ?> operation, Map<String, Object> values) {
        Client client = client();
        String name = switch (operation.kind()) {
            case GET -> "get" + JavaNames.type(operation.command());
            case SET -> "set" + JavaNames.type(operation.command());
            case DO -> JavaNames.member(operation.command());
        };
        boolean bare = operation.layout().fields().isEmpty();
        Method method = TypedMessages.methods(client.getClass(), name)
                .filter(candidate -> bare ? candidate.getParameterCount() == 0 : takesMessage(candidate))
                .findFirst()
                .orElseThrow(() -> new AssertionError(client + " lacks " + name));
        Object result = bare
                ? TypedMessages.call(method, client)
                : TypedMessages.call(
                        method, client, TypedMessages.build(method.getParameterTypes()[0], operation.layout(), values));
        return operation
                .report()
                .map(layout -> TypedMessages.valuesOf(result, layout))
                .orElse(Map.of());
    }

    Map<String, Object> get(String command, Map<String, Object> arguments) {
        return call(simulator.dialect().command(command).get().orElseThrow(), arguments);
    }

    void set(String command, Map<String, Object> values) {
        call(simulator.dialect().command(command).set().orElseThrow(), values);
    }

    private static boolean takesMessage(Method method) {
        return method.getParameterCount() == 1
                && !method.getParameterTypes()[0].isEnum()
                && method.getParameterTypes()[0].getPackage()
                        == method.getDeclaringClass().getPackage();
    }

    private Client client() {
        Dialect dialect = simulator.dialect();
        ClientBuilder<?, ?> builder;
        try {
            Class<?> type = Class.forName(dialect.getClass().getPackageName() + "." + JavaNames.type(dialect.name()));
            builder = (ClientBuilder<?, ?>) TypedMessages.call(type.getMethod("on", Link.class), null, link);
        } catch (ReflectiveOperationException missing) {
            throw new AssertionError(missing);
        }
        SimulatedDisplay display = simulator.display();
        builder.id(display.id()).platforms(simulator.profile().platforms());
        simulator.profile().protocol().ifPresent(version -> builder.protocol(version.toString()));
        if (dialect.framing().defaultGroup() != 0) {
            builder.group(display.group());
        } else if (display.group() == 0 && dialect.framing() == Framings.SICP) {
            builder.groupOff();
        }
        settings.accept(builder);
        return builder.build();
    }
}
