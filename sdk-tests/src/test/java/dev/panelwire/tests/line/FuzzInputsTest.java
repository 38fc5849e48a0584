package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the kept inputs of the fuzz targets without Jazzer's agent, which would slow every other test. */
class FuzzInputsTest {
    @TestFactory
    List<DynamicTest> everyKeptInputPasses() throws Exception {
        List<DynamicTest> tests = new ArrayList<>();
        for (Object targets : List.of(new ScannerFuzzTest(), new CodecFuzzTest())) {
            Class<?> type = targets.getClass();
            Path folder =
                    Path.of(type.getResource(type.getSimpleName() + "Inputs").toURI());
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path input : files.filter(Files::isRegularFile).sorted().toList()) {
                    Method target = type.getDeclaredMethod(
                            input.getParent().getFileName().toString(), byte[].class);
                    tests.add(dynamicTest(
                            folder.relativize(input).toString(),
                            () -> target.invoke(targets, Files.readAllBytes(input))));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }
}
