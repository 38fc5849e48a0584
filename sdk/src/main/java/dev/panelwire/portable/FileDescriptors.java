package dev.panelwire.portable;

/** How many of a fleet's lines may be open at once. */
final class FileDescriptors {
    private FileDescriptors() {}

    static int allowance(int lines) {
        return dev.panelwire.transport.FileDescriptors.allowance(lines);
    }
}
