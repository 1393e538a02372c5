package dev.nexus.sdk.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.logging.Log;

/** Opens a page in the browser of whoever sits at this machine. */
record Desktop(String system, Map<String, String> variables, Log log) {

    void open(String page) {
        List<String> command = new ArrayList<>(opener());
        if (command.isEmpty()) {
            return;
        }
        command.add(page);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
        } catch (IOException ex) {
            log.warn("No browser could be opened: " + ex.getMessage());
        }
    }

    /** Returns no command where there is no desktop. */
    List<String> opener() {
        if (has("CI") || has("SSH_CONNECTION")) {
            return List.of();
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        if (system.startsWith("Mac")) {
            return List.of("open");
        }
        return has("DISPLAY") || has("WAYLAND_DISPLAY") ? List.of("xdg-open") : List.of();
    }

    private boolean has(String variable) {
        return !variables.getOrDefault(variable, "").isBlank();
    }
}
