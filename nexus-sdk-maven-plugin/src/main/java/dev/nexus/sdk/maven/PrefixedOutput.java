package dev.nexus.sdk.maven;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies a process's output line by line, each behind a prefix. The bytes stay as they are, whatever their encoding.
 *
 * @param onReady gets the URL from the launcher's own line, which is not copied
 */
record PrefixedOutput(InputStream from, String prefix, PrintStream to, Consumer<String> onReady) implements Runnable {

    /** A longer line is broken there. */
    static final int MAX_LINE = 64 * 1024;

    private static final Pattern READY = Pattern.compile("nexus-sdk:ready:(https?://\\S+)\\s*$");

    @Override
    public void run() {
        StringBuilder line = new StringBuilder();
        try (InputStream in = new BufferedInputStream(from)) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n' || line.length() == MAX_LINE) {
                    pass(line.toString());
                    line.setLength(0);
                }
                if (next != '\n') {
                    line.append((char) next);
                }
            }
        } catch (IOException ex) {
            line.append(" (no more output can be read: ")
                    .append(ex.getMessage())
                    .append(')');
        }
        if (!line.isEmpty()) {
            pass(line.toString());
        }
    }

    private void pass(String line) {
        Matcher ready = READY.matcher(line);
        boolean marked = ready.find();
        if (!marked || ready.start() > 0) {
            String text = marked ? line.substring(0, ready.start()) : line;
            to.writeBytes((prefix + text + "\n").getBytes(StandardCharsets.ISO_8859_1));
            to.flush();
        }
        if (marked) {
            onReady.accept(ready.group(1));
        }
    }
}
