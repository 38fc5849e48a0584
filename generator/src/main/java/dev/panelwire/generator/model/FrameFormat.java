package dev.panelwire.generator.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A framing as the spec describes it.
 *
 * @param name that of a built-in framing, or nothing
 * @param tables the forms as they were written, with their markers: request, reply, then the variants
 * @param forms the same without markers. Of those that fit a frame, the first is used
 * @param escapes the bytes that are replaced between the first part and the last
 * @param getData what ends the data of a get, where that tells it from a set
 * @param detectOrder its place among the framings that detection tries, if it has one
 */
public record FrameFormat(
        String name,
        String doc,
        List<FrameForm> tables,
        List<FrameForm> forms,
        Addresses addresses,
        List<Escape> escapes,
        boolean isText,
        @Nullable List<Integer> getData,
        @Nullable Integer detectOrder,
        @Nullable FrameFormat withoutGroup) {

    /**
     * How displays are addressed.
     *
     * @param offset what is added to an id on the wire
     * @param broadcast the id of all displays, or -1
     * @param defaultGroup 1 where the group is half of an address, otherwise 0
     */
    public record Addresses(
            int minId,
            int maxId,
            int offset,
            int broadcast,
            int broadcastOnWire,
            boolean broadcastAnswered,
            int defaultGroup) {}

    /** A byte that is sent as two others. */
    public record Escape(int plain, int lead, int second) {}

    /** Returns how the requests or the replies are read as lines, if they are. */
    public Optional<FramePart.Line> lines(boolean isRequest) {
        return Optional.ofNullable(tables.get(isRequest ? 0 : 1).end().line());
    }

    /** Returns some bytes from between a frame's first part and its last as they are sent. */
    public List<Integer> escaped(List<Integer> bytes) {
        return bytes.stream()
                .flatMap(next -> escapes.stream()
                        .filter(escape -> escape.plain() == next)
                        .findFirst()
                        .map(escape -> Stream.of(escape.lead(), escape.second()))
                        .orElse(Stream.of(next)))
                .toList();
    }

    /** Returns the request that no variant has changed. */
    public FrameForm request() {
        return tables.get(0);
    }

    /** Returns the forms that could carry a frame to or from one display, the one that is sent first. */
    public Stream<FrameForm> formsOf(boolean isRequest, boolean read, int code) {
        return forms.stream()
                .filter(form ->
                        form.isRequest() == isRequest && !form.broadcast() && form.allows(read) && form.allows(code));
    }

    /** Returns whether a get differs from a set in more than its code, so that they can share one. */
    public boolean marksGets() {
        return getData != null
                || forms.stream().anyMatch(form -> form.isRequest() && form.mode() == FrameForm.Mode.READ);
    }

    /** Returns whether a refusal is a frame of its own kind, and not a status reply. */
    public boolean marksRefusals() {
        return forms.stream().anyMatch(FrameForm::refusal);
    }

    /** Returns whether codes are letters. */
    public boolean hasLetterCodes() {
        return request()
                .part(FramePart.Role.CODE)
                .filter(code -> code.notation().digit() == FramePart.Digit.TEXT)
                .isPresent();
    }

    /** Returns a code as the manual writes it. */
    public String codeText(int code) {
        StringBuilder letters = new StringBuilder();
        for (int rest = code; rest > 0; rest >>= Byte.SIZE) {
            letters.insert(0, (char) (rest & 0xFF));
        }
        return hasLetterCodes() && letters.toString().matches("\\p{Alnum}+") ? letters.toString() : Hex.code(code);
    }

    /** Returns bytes as an example gives them. */
    public String frameText(List<Integer> bytes) {
        return isText ? Hex.text(bytes) : Hex.bytes(bytes);
    }
}
