package dev.nexus.core.binding;

import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the text of a path, query or form again for the arguments that the application has a converter or a format for.
 * Text that these refuse keeps the meaning that its wire type gives it, which is what generated clients send.
 */
final class OwnTexts {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final TextFormats formats;
    private final Variants variants;
    private final List<Entry> entries = new ArrayList<>();

    OwnTexts(Operation operation, TextFormats formats, Variants variants) {
        this.formats = formats;
        this.variants = variants;
        List<Slot> slots = operation.signature().slots();
        for (int i = 0; i < slots.size(); i++) {
            int index = i;
            slots.get(i)
                    .visit(
                            named -> add(
                                    List.of(),
                                    named.argument(),
                                    named.binding().converted() ? null : custom(operation.parameterType(index)),
                                    named.binding().place().holdsText(),
                                    List.of()),
                            header -> {},
                            flattened -> addProperties(List.of(), flattened.object(), List.of()),
                            composed -> {},
                            patch -> {},
                            upload -> {},
                            supplied -> {},
                            caller -> {},
                            headers -> {},
                            parent -> {});
        }
    }

    /** Returns the reader of a type that the application has its own text for, or else null. */
    @Nullable
    TextReader custom(TypeDescriptor declared) {
        TextReader reader = TextReader.of(formats.service(), declared);
        return formats.isCustom(reader.item()) ? reader : null;
    }

    private void add(
            List<String> holder,
            Property property,
            @Nullable TextReader own,
            boolean annotated,
            List<NamedType> visited) {
        List<String> path =
                Stream.concat(holder.stream(), Stream.of(property.name())).toList();
        boolean list = property.use().type() instanceof WireType.ListOf;
        if (own != null || (annotated && (list || property.defaultValue() != null))) {
            entries.add(new Entry(String.join(".", path), path, property, own, annotated));
        }
        List<NamedType.ObjectType> shapes = variants.of(property.use().type());
        if (!list && shapes.size() == 1 && !visited.contains(shapes.get(0)) && path.size() < 4) {
            addProperties(path, shapes.get(0), visited);
        }
    }

    private void addProperties(List<String> holder, NamedType.ObjectType object, List<NamedType> visited) {
        List<NamedType> inside =
                Stream.concat(visited.stream(), Stream.of(object)).toList();
        for (Property property : object.properties()) {
            Field field = ViolationPaths.fieldOf(object, property);
            boolean direct = field != null && property.javaPath().size() == 1;
            add(holder, property, field != null && direct ? custom(new TypeDescriptor(field)) : null, false, inside);
        }
    }

    void apply(Sources sources) {
        for (Entry entry : entries) {
            List<String> texts = sources.texts().get(entry.key());
            JsonNode holder = sources.arguments();
            for (String name : entry.path().subList(0, entry.path().size() - 1)) {
                holder = holder.path(name);
            }
            if (texts != null && holder instanceof ObjectNode object) {
                entry.apply(texts, object);
            }
        }
    }

    /** Returns the value of one text as a node that binding passes through, or null if it is none. */
    static @Nullable JsonNode read(TextReader reader, @Nullable String text) {
        try {
            Object value = text == null ? null : reader.read(text);
            return value == null ? null : value instanceof String same ? NODES.stringNode(same) : NODES.pojoNode(value);
        } catch (TextReader.Unreadable e) {
            return null;
        }
    }

    /** With one of Spring's annotations, an empty value takes the default, and commas part a list of strings too. */
    private record Entry(
            String key,
            List<String> path,
            Property property,
            @Nullable TextReader own,
            boolean annotated) {

        void apply(List<String> texts, ObjectNode holder) {
            String only = texts.size() == 1 ? texts.get(0) : null;
            if (annotated && texts.size() == 1 && !StringUtils.hasLength(only) && property.defaultValue() != null) {
                holder.remove(property.name());
            } else if (property.use().type() instanceof WireType.ListOf list) {
                boolean strings = list.element().type() == Scalar.STRING;
                List<String> items = only != null && (annotated || !strings)
                        ? List.of(StringUtils.tokenizeToStringArray(only, ",", true, false))
                        : texts;
                if (own != null || strings) {
                    applyToList(items, holder);
                }
            } else if (own != null) {
                JsonNode value = read(own, only);
                if (value != null) {
                    holder.set(property.name(), value);
                }
            }
        }

        private void applyToList(List<String> items, ObjectNode holder) {
            ArrayNode array = NODES.arrayNode(items.size());
            for (String item : items) {
                JsonNode value = own == null ? NODES.stringNode(item == null ? "" : item) : read(own, item);
                if (value == null) {
                    return;
                }
                array.add(value);
            }
            holder.set(property.name(), array);
        }
    }
}
