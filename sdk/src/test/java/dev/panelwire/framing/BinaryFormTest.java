package dev.panelwire.framing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.FramingBuilder.Digit;
import dev.panelwire.framing.FramingBuilder.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fast way through a form must agree with the way that goes part by part. */
class BinaryFormTest {
    private static final Notation BYTE = new Notation(Digit.BYTE, 1, 1, 1);
    private static final List<Role> CHECKSUMS = List.of(Role.SUM, Role.INVERTED_SUM, Role.NEGATED_SUM, Role.XOR);

    private final Random random = new Random(1);

    @Test
    void writesAndReadsRandomFormsAsTheirPartsDo() {
        int compared = 0;
        for (int round = 0; round < 3000; round++) {
            FrameForm form = randomForm();
            Addressing addressing = new Addressing(1, 200, random.nextInt(3), 0, 0xFE, false);
            Frame frame = randomFrame();
            int wireId = addressing.toWire(frame.id());
            if (form.binary == null) {
                continue;
            }
            byte[] bytes;
            try {
                bytes = form.writeEachPart(frame, wireId);
            } catch (InvalidValueException doesNotFit) {
                assertThat(form.binary.write(frame, wireId)).isNull();
                continue;
            }
            assertThat(form.binary.write(frame, wireId)).isEqualTo(bytes);
            for (byte[] received : withDamage(bytes)) {
                assertThat(form.binary.read(received, addressing))
                        .isEqualTo(new FormReader(form, received).read(addressing));
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(500);
    }

    private FrameForm randomForm() {
        List<Role> roles = new ArrayList<>(List.of(Role.ID, Role.CODE));
        for (Role optional : List.of(Role.GROUP, Role.LENGTH, Role.LENGTH, Role.CONSTANT, Role.CONSTANT)) {
            if (random.nextBoolean()) {
                roles.add(optional);
            }
        }
        Collections.shuffle(roles, random);
        int data = roles.size();
        roles.add(Role.DATA);
        for (Role optional : List.of(CHECKSUMS.get(random.nextInt(CHECKSUMS.size())), Role.CONSTANT)) {
            if (random.nextBoolean()) {
                roles.add(optional);
            }
        }
        List<FramePart> parts = new ArrayList<>();
        for (Role role : roles) {
            int first = random.nextInt(data + 1);
            int last = role == Role.LENGTH ? data + random.nextInt(roles.size() - data) : data;
            String text = role == Role.CONSTANT ? "\u00A6\u0003".substring(random.nextInt(2)) : "";
            parts.add(
                    role == Role.DATA
                            ? new FramePart("data", role, BYTE, "", random.nextInt(2), 254)
                            : new FramePart(role.name(), role, BYTE, text, first, last));
        }
        return new FrameForm(
                new FrameForm.Purpose(
                        Direction.REQUEST, Frame.Mode.WRITE, random.nextBoolean(), random.nextInt(5) == 0, List.of()),
                parts);
    }

    private Frame randomFrame() {
        byte[] data = new byte[random.nextInt(8) == 0 ? 245 + random.nextInt(15) : random.nextInt(20)];
        random.nextBytes(data);
        int id = random.nextInt(4) == 0 ? 0 : random.nextInt(270);
        return Frame.of(id, random.nextInt(256), Frame.Mode.WRITE, random.nextInt(270), data);
    }

    private List<byte[]> withDamage(byte[] bytes) {
        List<byte[]> variants = new ArrayList<>();
        for (int at = 0; at < bytes.length; at++) {
            byte[] flipped = bytes.clone();
            flipped[at] ^= (byte) (1 << random.nextInt(8));
            variants.add(flipped);
            variants.add(Arrays.copyOf(bytes, at));
        }
        variants.add(bytes);
        variants.add(Arrays.copyOf(bytes, bytes.length + 1));
        return variants;
    }
}
