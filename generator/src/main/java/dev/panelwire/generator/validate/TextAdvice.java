package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import java.util.stream.Stream;

/** How to write a field of each kind so that its bytes are text. */
final class TextAdvice implements FieldKind.Visitor<String> {
    static final String CHARACTER = "Write the code of a character, like 0x30 for \"0\".";

    private static final String UNCOUNTED = "Remove 'counted', which is a binary byte";

    @Override
    public String numeric(FieldKind.Numeric kind) {
        if (kind.scales().stream().anyMatch(Scale::isSigned)) {
            return "Digits have no sign, so give it 'encoding: ascii' with an 'offset', or make it text.";
        }
        int highest = Stream.concat(
                        kind.scales().stream().map(scale -> scale.toWire(scale.max())),
                        kind.choices().stream()
                                .flatMap(type -> type.values().stream())
                                .map(EnumType.Value::code))
                .reduce(0, Math::max);
        return "For digits, give it 'encoding: ascii' and 'bytes: "
                + String.valueOf(highest).length() + "'.";
    }

    @Override
    public String enumerated(FieldKind.Enumerated kind) {
        return "Write the codes of characters, like 0x30 for \"0\", or with 'bytes: 2' 0x3031 for \"01\".";
    }

    @Override
    public String inCode(FieldKind.InCode kind) {
        return CHARACTER;
    }

    @Override
    public String listed(FieldKind.Listed kind) {
        return kind.counted() ? UNCOUNTED + ", and give each value the code of a character." : CHARACTER;
    }

    @Override
    public String flags(FieldKind.Flags kind) {
        return "Make each flag an enum of characters, or give the data 'as: hex'.";
    }

    @Override
    public String text(FieldKind.Text kind) {
        if (kind.dottedHex()) {
            return "Remove 'encoding'.";
        }
        if (kind.padded()) {
            return "Give it a range, like text: 1.." + kind.longest() + ", or a 'default' of " + kind.longest()
                    + " visible characters.";
        }
        return kind.counted() ? UNCOUNTED + "." : "For text with spaces, give the data 'as: byte'.";
    }

    @Override
    public String address(FieldKind.Address kind) {
        return "Give it 'encoding: ascii', or make it text.";
    }

    @Override
    public String date(FieldKind.Date kind) {
        return "Make each of its parts a number with 'encoding: ascii'.";
    }

    @Override
    public String filler(FieldKind.Filler kind) {
        return CHARACTER + " For a space, give the data 'as: byte'.";
    }
}
