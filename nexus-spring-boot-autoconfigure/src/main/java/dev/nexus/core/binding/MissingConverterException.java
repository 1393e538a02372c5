package dev.nexus.core.binding;

/** A parameter can only be text, and nothing reads text as its type. */
public final class MissingConverterException extends RuntimeException {

    private final String type;

    MissingConverterException(String argument, Class<?> type) {
        super("'%s' is text, and nothing converts text to a %s.".formatted(argument, type.getName()));
        this.type = type.getSimpleName();
    }

    public String remedy() {
        return "Add a Converter<String, %s> or Formatter bean, or give the class a static valueOf(String)."
                .formatted(type);
    }
}
