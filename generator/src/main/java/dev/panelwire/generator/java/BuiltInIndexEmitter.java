package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.model.Dialect;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Emits the SDK's built-in framings, and the class through which it finds its dialects without a services file. */
public final class BuiltInIndexEmitter {
    private static final ClassName INDEX = ClassName.get("dev.panelwire.dialect", "BuiltInDialects");
    private static final ClassName DIALECT = ClassName.get("dev.panelwire.descriptor", "Dialect");

    private BuiltInIndexEmitter() {}

    /** Returns the files by their paths, or nothing unless the package is the SDK's own. */
    public static Map<String, String> emit(List<Dialect> dialects, String basePackage) {
        if (!basePackage.equals(INDEX.packageName())) {
            return Map.of();
        }
        CodeBlock instances = dialects.stream()
                .map(dialect -> CodeBlock.of("new $T()", new Types(dialect, basePackage).descriptor()))
                .collect(CodeBlock.joining(",\n"));
        TypeSpec index = TypeSpec.classBuilder(INDEX)
                .addJavadoc("The dialects that come with the SDK.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(ParameterizedTypeName.get(ClassName.get(Iterable.class), DIALECT))
                .addMethod(MethodSpec.methodBuilder("iterator")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(ParameterizedTypeName.get(ClassName.get(Iterator.class), DIALECT))
                        .addStatement("return $T.<$T>asList(\n$L).iterator()", Arrays.class, DIALECT, instances)
                        .build())
                .build();
        return Map.ofEntries(file(INDEX, index), file(Types.FRAMINGS, FramingEmitter.builtIn(dialects)));
    }

    private static Map.Entry<String, String> file(ClassName name, TypeSpec type) {
        JavaFile file = JavaFile.builder(name.packageName(), type)
                .indent("    ")
                .skipJavaLangImports(true)
                .build();
        return Map.entry(name.canonicalName().replace('.', '/') + ".java", SourceText.finish(file.toString()));
    }
}
