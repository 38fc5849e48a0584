package dev.panelwire.framing;

/** Finds the end of a frame that has no length, and whose data runs until the last part, a constant, is seen. */
final class DelimitedData {
    private enum Fit {
        YES,
        NO,
        NOT_YET
    }

    private final FramePart[] parts;
    private final int index;
    private final FramePart data;
    private final int trailer;
    private final int stride;

    /** Takes the place of the data among the parts, and the number of bytes after it. */
    DelimitedData(FramePart[] parts, int index, int trailer) {
        this.parts = parts;
        this.index = index;
        this.trailer = trailer;
        data = parts[index];
        stride = data.notation().varies() ? 1 : data.width();
    }

    /** See {@link Framing#measure}. It is given where each part starts, up to the data. */
    int measure(byte[] buffer, int[] starts, int to) {
        FramePart last = parts[parts.length - 1];
        for (int end = starts[index]; end + trailer <= to; end += stride) {
            if (last.hasTextAt(buffer, end + trailer - last.width(), to)) {
                return settle(buffer, starts, end, to);
            }
            if (end + stride > to) {
                break;
            }
            if (end - starts[index] >= data.size().to() * data.width() || !isData(buffer, end)) {
                return Framing.NO_FRAME;
            }
        }
        return Framing.INCOMPLETE;
    }

    // What was seen may be a checksum or another byte before the end, so the longest reading that fits is taken.
    private int settle(byte[] buffer, int[] starts, int firstEnd, int to) {
        int fitting = 0;
        boolean pending = false;
        for (int end = firstEnd; end < firstEnd + trailer && end <= to; end += stride) {
            Fit fit = holds(end - starts[index]) ? trailerAt(buffer, starts, end, to) : Fit.NO;
            fitting = fit == Fit.YES ? end + trailer - starts[0] : fitting;
            pending |= fit == Fit.NOT_YET;
            if (end + stride > to || !isData(buffer, end)) {
                break;
            }
        }
        if (fitting > 0 || pending) {
            return fitting > 0 ? fitting : Framing.INCOMPLETE;
        }
        // A damaged frame is measured too, so that its reader can say what is wrong.
        return holds(firstEnd - starts[index]) ? firstEnd + trailer - starts[0] : Framing.NO_FRAME;
    }

    private Fit trailerAt(byte[] buffer, int[] starts, int endOfData, int to) {
        starts[index + 1] = endOfData;
        for (int i = index + 1; i < parts.length; i++) {
            FramePart part = parts[i];
            int width = FrameForm.measure(part, buffer, starts[i], to);
            if (width <= 0) {
                return width == Framing.INCOMPLETE ? Fit.NOT_YET : Fit.NO;
            }
            if (part.isChecksum() && part.notation().read(buffer, starts[i], width) != part.computed(buffer, starts)) {
                return Fit.NO;
            }
            starts[i + 1] = starts[i] + width;
        }
        return Fit.YES;
    }

    private boolean holds(int width) {
        return data.notation().varies()
                ? width >= data.size().from() && width <= data.size().to() * data.width()
                : data.size().contains(width / stride);
    }

    private boolean isData(byte[] buffer, int at) {
        return data.notation().varies()
                ? data.notation().isDigit(buffer[at]) || data.text().indexOf(buffer[at] & 0xFF) >= 0
                : FrameForm.dataByte(data, buffer, at) >= 0;
    }
}
