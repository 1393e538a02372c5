package dev.nexus.core.types;

import java.util.stream.Stream;
import tools.jackson.databind.JavaType;

/** Leaves the description of one value, so that its problem is noted and the rest can go on. */
final class UndescribableTypeException extends RuntimeException {

    private final String remedy;

    UndescribableTypeException(String what, String remedy) {
        super(what);
        this.remedy = remedy;
    }

    UndescribableTypeException(JavaType type, String reason, String remedy) {
        this("The type " + type.toCanonical() + " cannot be described: " + reason + ".", remedy);
    }

    String remedy() {
        return remedy;
    }

    /** Refuses platform and reactive classes that Jackson would take apart as if they were data. */
    static void checkIsData(JavaType type) {
        String name = type.getRawClass().getName();
        if (Stream.of(
                        "java.",
                        "javax.",
                        "reactor.",
                        "org.reactivestreams.",
                        "org.springframework.core.io.",
                        "org.springframework.http.codec.",
                        "org.springframework.web.server.")
                .anyMatch(name::startsWith)) {
            throw new UndescribableTypeException(
                    type, "it is not data", "Use a record, or hide the property with @JsonIgnore.");
        }
    }
}
