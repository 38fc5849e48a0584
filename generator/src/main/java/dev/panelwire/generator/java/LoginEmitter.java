package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelwire.generator.model.Login;
import java.util.List;
import java.util.stream.Stream;

/** Writes the calls that describe a dialect's login. */
final class LoginEmitter {
    private LoginEmitter() {}

    static void addFacts(Login login, MethodSpec.Builder method) {
        login.steps().forEach(step -> addRow("steps", step, method));
        login.otherwise().forEach(step -> addRow("otherwise", step, method));
        if (!login.refusals().isEmpty()) {
            addRow("refusals", new Login.Step("expect", login.refusals()), method);
        }
        if (login.optional()) {
            method.addStatement("facts.login($S)", "optional");
        }
        if (login.takesEmpty()) {
            method.addStatement("facts.login($S)", "takes-empty");
        }
    }

    private static void addRow(String key, Login.Step step, MethodSpec.Builder method) {
        List<CodeBlock> row = Stream.concat(
                        Stream.of(key, step.kind()),
                        step.branches().stream()
                                .flatMap(branch -> Stream.of(branch.text(), branch.outcome(), branch.sentence())))
                .map(cell -> CodeBlock.of("$S", cell))
                .toList();
        method.addStatement("facts.login($L)", CodeBlock.join(row, ",$W"));
    }
}
