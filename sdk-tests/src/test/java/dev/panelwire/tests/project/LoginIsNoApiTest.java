package dev.panelwire.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectBuilder;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.login.Login;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoginIsNoApiTest {
    @Test
    void theLinkCanReadALoginAndAUsersProgramCannot() {
        assertThat(Login.of(Dialects.named("pjlink"))).isPresent();
        assertThat(Login.of(Dialects.named("sicp-1.88"))).isEmpty();

        assertThat(Stream.of(Dialect.class, DialectBuilder.class).flatMap(type -> Stream.of(type.getDeclaredMethods())))
                .filteredOn(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filteredOn(method -> method.getReturnType() != DialectBuilder.class)
                .map(Method::toGenericString)
                .isNotEmpty()
                .noneMatch(signature -> signature.matches("(?i).*login.*"));
    }
}
