package dev.panelwire.generator.docs;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import com.github.mustachejava.reflect.Guard;
import com.github.mustachejava.reflect.MissingWrapper;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Mustache templates for one kind of output. Two braces escape a value for it; three take markup that a view made. */
final class Templates extends DefaultMustacheFactory {
    private final UnaryOperator<String> escape;

    Templates(UnaryOperator<String> escape) {
        super(name -> new StringReader(resource("templates/" + name + ".mustache")));
        this.escape = escape;
        setObjectHandler(new ReflectionObjectHandler() {
            // Mustache would print nothing for a name that no view has, and a page would silently lose a fact.
            @Override
            protected MissingWrapper createMissingWrapper(String name, List<Guard> guards) {
                throw new MustacheException("No view has the value " + name + ".");
            }
        });
    }

    /** Returns the text of a file that is packaged beside this class. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    String fill(String template, Object... views) {
        return compile(template).execute(new StringWriter(), views).toString();
    }

    @Override
    public String resolvePartialPath(String folder, String name, String extension) {
        return name + extension;
    }

    @Override
    public void encode(String value, Writer writer) {
        try {
            writer.write(escape.apply(value));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
