package dev.nexus.grpc;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import dev.nexus.grpc.internal.ProtoFile;
import dev.nexus.grpc.internal.ProtoNames;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells the path of a fault with the fields of the request, as in {@code delivery.courier.zip_code}. */
final class FieldPaths {

    private static final Pattern STEP = Pattern.compile("\\.?([^.\\[]+)|\\[(\\d{1,9})]");

    private final StringBuilder spelled = new StringBuilder();

    /** A message, a repeated field's list, or anything else where the request has no more to say. */
    private @Nullable Object at;

    private FieldPaths(Message request) {
        this.at = request;
    }

    /** What the request has no field for, such as a header or a key of raw JSON, stays as it is. */
    static String of(String wirePath, Message request) {
        FieldPaths path = new FieldPaths(request);
        Matcher step = STEP.matcher(wirePath);
        int done = 0;
        while (step.region(done, wirePath.length()).lookingAt()
                && (step.group(1) != null ? path.key(step.group(1)) : path.element(Integer.parseInt(step.group(2))))) {
            done = step.end();
        }
        return path.spelled + wirePath.substring(done);
    }

    private boolean key(String name) {
        if (at instanceof List<?> entries) {
            at = entries.stream()
                    .filter(entry -> entry instanceof Message message && name.equals(String.valueOf(part(message, 1))))
                    .findFirst()
                    .map(entry -> part((Message) entry, 2))
                    .orElse(null);
            spelled.append('.').append(name);
            return true;
        }
        if (!(at instanceof Message message)
                || message.getDescriptorForType().getFullName().startsWith(ProtoFile.WELL_KNOWN)) {
            return false;
        }
        for (OneofDescriptor oneof : message.getDescriptorForType().getRealOneofs()) {
            FieldDescriptor chosen = message.getOneofFieldDescriptor(oneof);
            if (chosen == null) {
                spelled.append('.').append(oneof.getName());
                at = null;
                return true;
            }
            enter(message, chosen);
            // A name that is no field of the variant is the key that wraps it in JSON.
            key(name);
            return true;
        }
        FieldDescriptor field = message.getDescriptorForType().findFieldByName(ProtoNames.snake(name));
        if (field != null) {
            enter(message, field);
            return true;
        }
        return enterContent(message) && key(name);
    }

    private boolean element(int index) {
        if (at instanceof Message message) {
            enterContent(message);
        }
        if (at instanceof List<?> elements && index < elements.size()) {
            at = elements.get(index);
            spelled.append('[').append(index).append(']');
            return true;
        }
        return false;
    }

    /** Steps into a message that only holds a list or a map, which JSON has no key for. */
    private boolean enterContent(Message message) {
        List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
        String name = message.getDescriptorForType().getName();
        boolean holder =
                fields.size() == 1 && fields.get(0).isRepeated() && (name.endsWith("List") || name.endsWith("Map"));
        if (holder) {
            enter(message, fields.get(0));
        }
        return holder;
    }

    private void enter(Message message, FieldDescriptor field) {
        spelled.append(spelled.isEmpty() ? "" : ".").append(field.getName());
        at = message.getField(field);
    }

    private static @Nullable Object part(Message entry, int number) {
        FieldDescriptor field = entry.getDescriptorForType().findFieldByNumber(number);
        return field == null ? null : entry.getField(field);
    }
}
