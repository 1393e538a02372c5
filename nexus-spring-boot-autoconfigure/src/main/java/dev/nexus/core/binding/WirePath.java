package dev.nexus.core.binding;

import org.jspecify.annotations.Nullable;

/**
 * A place in the arguments, such as {@code address.zip} or {@code tags[2]}. It is spelled out only if something is
 * wrong there.
 *
 * @param key a property or a map's key; null for an element
 */
record WirePath(@Nullable WirePath parent, @Nullable String key, int index) {

    static final WirePath ROOT = new WirePath(null, "", 0);

    WirePath key(String name) {
        return new WirePath(this, name, 0);
    }

    WirePath element(int position) {
        return new WirePath(this, null, position);
    }

    @Override
    public String toString() {
        if (parent == null) {
            return "";
        }
        if (key == null) {
            return parent + "[" + index + "]";
        }
        return parent.parent == null ? key : parent + "." + key;
    }
}
