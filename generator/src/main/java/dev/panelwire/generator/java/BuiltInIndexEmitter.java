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

/** Emits the class through which the SDK finds its own dialects, with or without a services file. */
public final class BuiltInIndexEmitter {
    private static final ClassName INDEX = ClassName.get("dev.panelwire.dialect", "BuiltInDialects");
    private static final ClassName DIALECT = ClassName.get("dev.panelwire.descriptor", "Dialect");

    private BuiltInIndexEmitter() {}

    /** Returns the file by its path, or nothing unless the package is the SDK's own. */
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
        JavaFile file = JavaFile.builder(basePackage, index)
                .indent("    ")
                .skipJavaLangImports(true)
                .build();
        return Map.of(INDEX.canonicalName().replace('.', '/') + ".java", SourceText.finish(file.toString()));
    }
}
