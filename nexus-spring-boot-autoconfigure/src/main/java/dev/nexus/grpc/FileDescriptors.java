package dev.nexus.grpc;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumValueDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.MethodDescriptorProto;
import com.google.protobuf.DescriptorProtos.ServiceDescriptorProto;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.DurationProto;
import com.google.protobuf.EmptyProto;
import com.google.protobuf.StructProto;
import com.google.protobuf.TimestampProto;
import dev.nexus.core.types.Documentation;
import dev.nexus.grpc.internal.ProtoFile;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Builds the descriptor that {@code protoc} would make of a file's text. */
final class FileDescriptors {

    private static final List<FileDescriptor> WELL_KNOWN = List.of(
            DurationProto.getDescriptor(),
            EmptyProto.getDescriptor(),
            StructProto.getDescriptor(),
            TimestampProto.getDescriptor());

    private final ProtoFile file;

    private FileDescriptors(ProtoFile file) {
        this.file = file;
    }

    static FileDescriptor of(ProtoFile file) {
        FileDescriptor[] imports = WELL_KNOWN.stream()
                .filter(known -> file.imports().contains(known.getName()))
                .toArray(FileDescriptor[]::new);
        try {
            return FileDescriptor.buildFrom(new FileDescriptors(file).build(), imports);
        } catch (DescriptorValidationException e) {
            throw new IllegalStateException("Protobuf refuses " + file.name() + ": " + e.getMessage(), e);
        }
    }

    private FileDescriptorProto build() {
        FileDescriptorProto.Builder built = FileDescriptorProto.newBuilder()
                .setName(file.name())
                .setPackage(file.protoPackage())
                .setSyntax("proto3")
                .addAllDependency(file.imports());
        built.getOptionsBuilder().setJavaMultipleFiles(true);
        file.services().forEach(service -> add(service, built.addServiceBuilder()));
        file.messages().forEach(message -> add(message, built.addMessageTypeBuilder()));
        file.enums().forEach(enumeration -> add(enumeration, built.addEnumTypeBuilder()));
        return built.build();
    }

    private void add(ProtoFile.Service service, ServiceDescriptorProto.Builder built) {
        built.setName(service.name());
        ifDeprecated(service.documentation(), () -> built.getOptionsBuilder().setDeprecated(true));
        for (ProtoFile.Rpc rpc : service.methods()) {
            MethodDescriptorProto.Builder method = built.addMethodBuilder()
                    .setName(rpc.name())
                    .setInputType(fullName(rpc.request()))
                    .setOutputType(fullName(rpc.response()));
            if (rpc.streams()) {
                method.setServerStreaming(true);
            }
            ifDeprecated(rpc.documentation(), () -> method.getOptionsBuilder().setDeprecated(true));
        }
    }

    private void add(ProtoFile.Enumeration enumeration, EnumDescriptorProto.Builder built) {
        built.setName(enumeration.name());
        ifDeprecated(
                enumeration.documentation(), () -> built.getOptionsBuilder().setDeprecated(true));
        for (ProtoFile.Constant constant : enumeration.constants()) {
            EnumValueDescriptorProto.Builder value =
                    built.addValueBuilder().setName(constant.name()).setNumber(constant.number());
            ifDeprecated(
                    constant.documentation(), () -> value.getOptionsBuilder().setDeprecated(true));
        }
    }

    private void add(ProtoFile.Message message, DescriptorProto.Builder built) {
        built.setName(message.name());
        ifDeprecated(message.documentation(), () -> built.getOptionsBuilder().setDeprecated(true));
        for (ProtoFile.Field planned : message.fields()) {
            FieldDescriptorProto.Builder field = addField(built, planned.name(), planned.number(), planned.type());
            ifDeprecated(
                    planned.documentation(), () -> field.getOptionsBuilder().setDeprecated(true));
            switch (planned.label()) {
                case PLAIN -> {}
                case REPEATED -> field.setLabel(FieldDescriptorProto.Label.LABEL_REPEATED);
                case OPTIONAL -> {
                    field.setProto3Optional(true).setOneofIndex(built.getOneofDeclCount());
                    built.addOneofDeclBuilder().setName("_" + planned.name());
                }
                case VARIANT -> {
                    field.setOneofIndex(0);
                    built.clearOneofDecl().addOneofDeclBuilder().setName(ProtoFile.ONEOF);
                }
                case MAP -> {
                    String name = StringUtils.capitalize(field.getJsonName()) + "Entry";
                    DescriptorProto.Builder entry = built.addNestedTypeBuilder().setName(name);
                    entry.getOptionsBuilder().setMapEntry(true);
                    addField(entry, "key", 1, Objects.requireNonNull(planned.keyType()));
                    addField(entry, "value", 2, planned.type());
                    field.setLabel(FieldDescriptorProto.Label.LABEL_REPEATED)
                            .setType(FieldDescriptorProto.Type.TYPE_MESSAGE)
                            .setTypeName(fullName(message.name() + "." + name));
                }
            }
        }
    }

    private FieldDescriptorProto.Builder addField(DescriptorProto.Builder owner, String name, int number, String type) {
        String camel =
                Stream.of(name.split("_", -1)).map(StringUtils::capitalize).collect(Collectors.joining());
        FieldDescriptorProto.Builder field = owner.addFieldBuilder()
                .setName(name)
                .setJsonName(StringUtils.uncapitalize(camel))
                .setNumber(number)
                .setLabel(FieldDescriptorProto.Label.LABEL_OPTIONAL);
        if (ProtoFile.SCALARS.contains(type)) {
            return field.setType(FieldDescriptorProto.Type.valueOf("TYPE_" + type.toUpperCase(Locale.ROOT)));
        }
        return field.setTypeName(fullName(type))
                .setType(
                        file.enumeration(type) != null
                                ? FieldDescriptorProto.Type.TYPE_ENUM
                                : FieldDescriptorProto.Type.TYPE_MESSAGE);
    }

    private String fullName(String type) {
        return "." + (type.startsWith(ProtoFile.WELL_KNOWN) ? type : file.protoPackage() + "." + type);
    }

    private static void ifDeprecated(Documentation documentation, Runnable mark) {
        if (documentation.deprecation() != null) {
            mark.run();
        }
    }
}
