package dev.nexus.grpc.internal;

import dev.nexus.core.types.Documentation;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a file as {@code protoc} reads it. */
public final class ProtoText {

    private static final String STEP = "  ";
    private static final String DEPRECATED = "option deprecated = true;";

    private final ProtoFile file;
    private final StringBuilder text = new StringBuilder();
    private String indent = "";

    private ProtoText(ProtoFile file) {
        this.file = file;
    }

    public static String of(ProtoFile file) {
        return new ProtoText(file).write();
    }

    private String write() {
        line("syntax = \"proto3\";\n");
        line("package " + file.protoPackage() + ";\n");
        file.imports().forEach(name -> line("import \"" + name + "\";"));
        line((file.imports().isEmpty() ? "" : "\n") + "option java_multiple_files = true;");
        file.services()
                .forEach(service -> definition(
                        "service " + service.name(),
                        service.documentation(),
                        () -> service.methods().forEach(method -> method(service, method))));
        file.messages()
                .forEach(message ->
                        definition("message " + message.name(), message.documentation(), () -> fields(message)));
        file.enums()
                .forEach(one -> definition(
                        "enum " + one.name(),
                        one.documentation(),
                        () -> one.constants()
                                .forEach(constant ->
                                        numbered(constant.name(), constant.number(), constant.documentation()))));
        return text.toString();
    }

    private void definition(String head, Documentation documentation, Runnable body) {
        text.append('\n');
        comment(documentation);
        block(head, () -> {
            if (documentation.deprecation() != null) {
                line(DEPRECATED);
            }
            body.run();
        });
    }

    private void method(ProtoFile.Service service, ProtoFile.Rpc method) {
        Set<String> hidden = service.methods().stream().map(ProtoFile.Rpc::name).collect(Collectors.toSet());
        String head = "rpc %s(%s) returns (%s%s)"
                .formatted(
                        method.name(),
                        spell(method.request(), hidden),
                        method.streams() ? "stream " : "",
                        spell(method.response(), hidden));
        comment(method.documentation());
        if (method.documentation().deprecation() == null) {
            line(head + ";");
        } else {
            block(head, () -> line(DEPRECATED));
        }
    }

    private void fields(ProtoFile.Message message) {
        Runnable all = () -> message.fields()
                .forEach(field -> numbered(
                        field.declaration(spell(field.type(), Set.of())) + " " + field.name(),
                        field.number(),
                        field.documentation()));
        if (message.fields().stream().anyMatch(field -> field.label() == ProtoFile.Label.VARIANT)) {
            block("oneof " + ProtoFile.ONEOF, all);
        } else {
            all.run();
        }
    }

    /** Gives the full name where a method, a map's entry type or a keyword could hide the short one. */
    private String spell(String type, Set<String> hidden) {
        boolean own = !ProtoFile.SCALARS.contains(type) && !type.startsWith(ProtoFile.WELL_KNOWN);
        boolean ambiguous = hidden.contains(type) || type.endsWith("Entry") || Character.isLowerCase(type.charAt(0));
        return own && ambiguous ? "." + file.protoPackage() + "." + type : type;
    }

    private void numbered(String head, int number, Documentation documentation) {
        comment(documentation);
        line(head + " = " + number + (documentation.deprecation() == null ? ";" : " [deprecated = true];"));
    }

    private void comment(Documentation documentation) {
        String comment = documentation.text();
        if (comment != null) {
            comment.lines().forEach(part -> line(("// " + part.replaceAll("\\p{Cntrl}", " ")).stripTrailing()));
        }
    }

    private void block(String head, Runnable body) {
        String outer = indent;
        line(head + " {");
        indent = outer + STEP;
        body.run();
        indent = outer;
        line("}");
    }

    private void line(String content) {
        text.append(indent).append(content).append('\n');
    }
}
