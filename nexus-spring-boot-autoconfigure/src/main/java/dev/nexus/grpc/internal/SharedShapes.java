package dev.nexus.grpc.internal;

import dev.nexus.grpc.internal.ProtoFile.Field;
import dev.nexus.grpc.internal.ProtoFile.Message;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a class one message for both directions, or a second, {@code <Name>Input}, where the two differ. */
final class SharedShapes {

    /** Follows the name of an input type until its real name is known. No Java type's wire name has it. */
    static final String INPUT_MARK = "$";

    private final Set<String> apart = new HashSet<>();

    SharedShapes(List<Message> messages) {
        Map<String, Message> byName = messages.stream()
                .collect(Collectors.toMap(Message::name, message -> message, (first, second) -> first));
        int known;
        // Setting one type apart makes those that hold it differ too.
        do {
            known = apart.size();
            for (Message output : messages) {
                Message input = byName.get(output.name() + INPUT_MARK);
                if (input != null && !shapeOf(input).equals(shapeOf(output))) {
                    apart.add(output.name());
                }
            }
        } while (apart.size() > known);
    }

    /** Returns the messages under their real names, with those that are the same once. */
    List<Message> merge(List<Message> messages) {
        Set<List<Object>> seen = new HashSet<>();
        return messages.stream()
                .sorted(Comparator.comparing(Message::name))
                .map(message -> new Message(nameOf(message.name()), message.documentation(), rename(message.fields())))
                .filter(message -> seen.add(List.of(message.name(), shapeOf(message))))
                .toList();
    }

    List<Field> rename(List<Field> fields) {
        return fields.stream()
                .map(field -> new Field(
                        field.name(),
                        field.number(),
                        field.label(),
                        field.keyType(),
                        nameOf(field.type()),
                        field.documentation()))
                .toList();
    }

    private String nameOf(String marked) {
        int mark = marked.indexOf(INPUT_MARK);
        return mark < 0 ? marked : marked.replace(INPUT_MARK, apart.contains(marked.substring(0, mark)) ? "Input" : "");
    }

    private List<String> shapeOf(Message message) {
        return message.fields().stream()
                .map(field -> field.declaration(nameOf(field.type())) + " " + field.name() + " = " + field.number())
                .toList();
    }
}
