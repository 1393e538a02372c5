package dev.nexus.core.binding;

import dev.nexus.NexusException;
import jakarta.validation.ConstraintViolation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** What is wrong with one call's input, by wire path. The empty path stands for the input as a whole. */
final class Faults {

    static final int MAX_PATHS = 100;

    private @Nullable Map<String, List<String>> messages;
    private Set<WirePath> unreadable = Set.of();
    private Set<WirePath> absent = Set.of();

    /** Long paths may be cut to the same text, so the messages cannot count them. */
    private Set<WirePath> noted = Set.of();

    /**
     * Notes a value that is missing or cannot be read. Constraints on it, and on anything in it, are then not reported.
     */
    void unreadable(WirePath path, String message) {
        if (!isFull() && !isUnreadable(path)) {
            hide(path);
            add(path, message);
        }
    }

    /** Notes a value that was dropped for a fault inside it, so that it is not reported as missing too. */
    void hide(WirePath path) {
        if (path.parent() != null) {
            unreadable = unreadable.isEmpty() ? new HashSet<>() : unreadable;
            unreadable.add(path);
        }
    }

    void violated(WirePath path, String message) {
        if (!isFull() && !isUnreadable(path)) {
            add(path, message);
        }
    }

    /** A constraint on a value that is missing has the application's own words for that, which replace ours. */
    void violated(WirePath path, ConstraintViolation<?> violation) {
        List<String> said =
                messages == null || violation.getInvalidValue() != null ? null : messages.get(path.toString());
        if (said != null && (said.removeIf(Wording::isAboutAbsence) || absent.contains(path))) {
            absent = absent.isEmpty() ? new HashSet<>() : absent;
            absent.add(path);
            add(path, violation.getMessage());
        } else {
            violated(path, violation.getMessage());
        }
    }

    private boolean isUnreadable(WirePath path) {
        for (WirePath at = path; at != null; at = at.parent()) {
            if (!unreadable.isEmpty() && unreadable.contains(at)) {
                return true;
            }
        }
        return false;
    }

    private void add(WirePath path, String message) {
        noted = noted.isEmpty() ? new HashSet<>() : noted;
        noted.add(path);
        messages = messages == null ? new TreeMap<>() : messages;
        List<String> atPath = messages.computeIfAbsent(path.toString(), key -> new ArrayList<>());
        if (!atPath.contains(message)) {
            atPath.add(message);
            Collections.sort(atPath);
        }
    }

    boolean isEmpty() {
        return messages == null;
    }

    boolean isFull() {
        return noted.size() >= MAX_PATHS;
    }

    void throwIfAny(Wording wording) {
        if (messages != null) {
            throw refusal(wording);
        }
    }

    NexusException refusal(Wording wording) {
        Locale locale = LocaleContextHolder.getLocale();
        Objects.requireNonNull(messages).forEach((path, said) -> {
            if (isOurs(path)) {
                said.replaceAll(message -> wording.of(message, locale));
            }
        });
        return NexusException.invalid("Invalid input: " + summary(), messages);
    }

    private boolean isOurs(String path) {
        return unreadable.stream()
                .anyMatch(at -> !absent.contains(at) && at.toString().equals(path));
    }

    String summary() {
        Map<String, List<String>> all = messages == null ? Map.of() : messages;
        String first = all.entrySet().stream()
                .limit(3)
                .map(fault -> (fault.getKey() + " " + String.join(" and ", fault.getValue())).strip())
                .collect(Collectors.joining("; "));
        return all.size() > 3 ? first + "; and " + (all.size() - 3) + " more" : first;
    }
}
