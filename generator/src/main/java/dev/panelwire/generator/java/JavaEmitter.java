package dev.panelwire.generator.java;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Emits every source file of a dialect. */
public final class JavaEmitter {
    private JavaEmitter() {}

    /** Returns the text of each file by its path, for a dialect whose package goes under {@code basePackage}. */
    public static SortedMap<String, String> emit(Dialect dialect, String basePackage) {
        Types types = new Types(dialect, basePackage);
        List<TypeSpec> classes = new ArrayList<>();
        classes.add(ClientEmitter.client(dialect, types));
        classes.add(ClientEmitter.requests(dialect, types));
        classes.add(DescriptorEmitter.emit(dialect, types));
        if (!dialect.platforms().isEmpty()) {
            classes.add(EnumEmitter.platforms(dialect, types));
        }
        dialect.enums().forEach(type -> classes.add(EnumEmitter.emit(type, types)));
        for (Command command : dialect.commands()) {
            classes.add(new CodecEmitter(command, types).emit());
            Message.of(command).forEach(message -> classes.add(new MessageEmitter(command, message, types).emit()));
        }
        String folder = types.packageName().replace('.', '/') + "/";
        SortedMap<String, String> files = new TreeMap<>();
        for (TypeSpec type : classes) {
            JavaFile file = JavaFile.builder(types.packageName(), type)
                    .indent("    ")
                    .skipJavaLangImports(true)
                    .build();
            files.put(folder + type.name() + ".java", SourceText.finish(file.toString()));
        }
        files.put(folder + "package-info.java", SourceText.finish(packageInfo(dialect, types)));
        return files;
    }

    /** Returns the name under which {@code ServiceLoader} finds a dialect's descriptor. */
    public static String serviceClass(Dialect dialect, String basePackage) {
        return new Types(dialect, basePackage).descriptor().canonicalName();
    }

    // JavaPoet cannot write this one file.
    private static String packageInfo(Dialect dialect, Types types) {
        return """
                /**
                 * The client, messages and enums of %s. Start at {@link %s}.
                 */
                @NullMarked
                package %s;

                import org.jspecify.annotations.NullMarked;
                """.formatted(Javadoc.escape(dialect.title()), types.client().canonicalName(), types.packageName());
    }
}
