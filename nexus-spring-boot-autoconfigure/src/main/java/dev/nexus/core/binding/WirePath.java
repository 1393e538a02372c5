package dev.nexus.core.binding;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A place in the arguments, such as {@code address.zip} or {@code tags[2]}. It is spelled out only if something is
 * wrong there.
 *
 * @param key a property or a map's key; null for an element
 */
record WirePath(@Nullable WirePath parent, @Nullable String key, int index) {

    static final WirePath ROOT = new WirePath(null, "", 0);

    private static final int MAX_LENGTH = 300;

    WirePath key(String name) {
        return new WirePath(this, name, 0);
    }

    WirePath element(int position) {
        return new WirePath(this, null, position);
    }

    /** Spells the path, cut short if it is long: its keys come from the caller. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        spell(text);
        return StringUtils.truncate(text, MAX_LENGTH);
    }

    private void spell(StringBuilder text) {
        if (parent == null) {
            return;
        }
        parent.spell(text);
        if (text.length() > MAX_LENGTH) {
            return;
        }
        if (key == null) {
            text.append('[').append(index).append(']');
        } else {
            text.append(parent.parent == null ? "" : ".").append(key, 0, Math.min(key.length(), MAX_LENGTH + 1));
        }
    }
}
