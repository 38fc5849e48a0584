package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.panelwire.generator.api.Member;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.ValueType;
import java.util.List;

/** One way to give a message's required fields: with numbers or, where fields have named values, with names. */
record Signature(List<Member> members, boolean byName) {
    static List<Signature> of(Message message) {
        Signature plain = new Signature(message.required(), false);
        boolean named = message.required().stream().anyMatch(member -> member.type() == ValueType.NUMBER_OR_NAME);
        return named ? List.of(plain, new Signature(message.required(), true)) : List.of(plain);
    }

    boolean takesName(Member member) {
        return byName && member.type() == ValueType.NUMBER_OR_NAME;
    }

    List<ParameterSpec> parameters(Types types) {
        return members.stream()
                .map(member -> ParameterSpec.builder(
                                takesName(member) ? types.choices(member.field()) : types.value(member), member.name())
                        .build())
                .toList();
    }

    CodeBlock arguments() {
        return Literals.arguments(members.stream().map(member -> CodeBlock.of("$L", member.name())));
    }

    Javadoc document(Javadoc doc) {
        for (Member member : members) {
            String text = Javadoc.escape(takesName(member) ? member.field().doc() : Javadoc.describe(member.field()));
            if (!text.isBlank()) {
                doc.tag("@param " + member.name() + " " + text);
            }
        }
        return doc;
    }
}
