/**
 * A dialect as data, for programs that must work with any dialect, as the simulator and the command line do. A program
 * that uses a typed client meets only {@link dev.panelwire.descriptor.Request}.
 *
 * <pre>{@code
 * Dialect dialect = Dialects.named("sicp-1.88");
 * Operation<?, ?> set = dialect.command("volume").set().orElseThrow();
 * Range range = set.layout().field("speaker").orElseThrow().range(Profile.ANY);
 * client.send(set.requestOf(Map.of("speaker", range.max())));
 * }</pre>
 *
 * <ul>
 *   <li>To list what a display can do, go from {@link dev.panelwire.descriptor.Dialects} through a {@code Dialect}, its
 *       {@code Command}s and their {@code Operation}s to a {@code Layout}, whose {@code Field}s have a {@code Range} or
 *       {@code Choice}s.
 *   <li>To send a command by its name, call {@link dev.panelwire.descriptor.Operation#requestOf(java.util.Map)}.
 *   <li>To tell what a frame means, or to make a display's reply, use {@link dev.panelwire.descriptor.Interpreter}.
 * </ul>
 *
 * <p>What is marked "For generated code" is public only so that a dialect can be generated in another project: the
 * builders, {@code FixedLayout}, {@code Parts} and the protected methods.
 */
@NullMarked
package dev.panelwire.descriptor;

import org.jspecify.annotations.NullMarked;
