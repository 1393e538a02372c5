package dev.nexus.grpc.internal;

import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.util.StringUtils;

/** Finds the names in a file that protobuf cannot spell, or cannot tell apart. */
final class SymbolCheck {

    private static final String RENAME_TYPE = "Rename it, or give the type a @WireName.";
    private static final String RENAME_FIELD = "Rename it, in Java or with @JsonProperty or @Arg.";

    private final ProtoFile file;
    private final WiringProblems problems;

    SymbolCheck(ProtoFile file, WiringProblems problems) {
        this.file = file;
        this.problems = problems;
    }

    void run() {
        String top = "the gRPC package " + file.protoPackage();
        checkSpelling(top, StringUtils.stripFilenameExtension(file.protoPackage()), "Rename the module.");
        List<String> symbols = new ArrayList<>();
        for (ProtoFile.Service service : file.services()) {
            symbols.add(service.name());
            service.methods()
                    .forEach(method -> checkSpelling(
                            "the gRPC service " + service.name(), method.name(), "Give @AsGrpc another name."));
        }
        for (ProtoFile.Message message : file.messages()) {
            symbols.add(message.name());
            checkMessage(message);
        }
        for (ProtoFile.Enumeration enumeration : file.enums()) {
            symbols.add(enumeration.name());
            enumeration.constants().forEach(constant -> symbols.add(constant.name()));
        }
        checkScope(top, symbols, UnaryOperator.identity(), RENAME_TYPE);
    }

    private void checkMessage(ProtoFile.Message message) {
        String where = "the protobuf message " + file.protoPackage() + "." + message.name();
        List<String> names = new ArrayList<>();
        message.fields().forEach(field -> names.add(field.name()));
        if (message.fields().stream().anyMatch(field -> field.label() == ProtoFile.Label.VARIANT)) {
            names.add(ProtoFile.ONEOF);
        }
        // Generated code and protobuf's own JSON drop the underscores.
        checkScope(where, names, name -> name.replace("_", ""), RENAME_FIELD);
        for (ProtoFile.Field nulls : message.fields()) {
            if (nulls.name().equals(ProtoFile.NULL_FIELDS)) {
                checkNullFields(where, message, nulls);
            }
        }
    }

    private void checkNullFields(String where, ProtoFile.Message message, ProtoFile.Field nulls) {
        if (nulls.number() != ProtoFile.NULL_FIELDS_NUMBER) {
            problems.add(where, "The name '" + nulls.name() + "' is kept for the list of null fields.", RENAME_FIELD);
        } else if (message.fields().stream()
                        .filter(field -> field.number() == nulls.number())
                        .count()
                > 1) {
            problems.add(
                    where,
                    "The number " + nulls.number() + " is kept for " + nulls.name() + ".",
                    "Give @ProtoField another number.");
        }
    }

    private void checkScope(String where, List<String> names, UnaryOperator<String> key, String remedy) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            checkSpelling(where, name, remedy);
            String first = seen.putIfAbsent(key.apply(name), name);
            if (first != null) {
                problems.add(
                        where,
                        first.equals(name)
                                ? "Two of its members would be named '" + name + "'."
                                : "Protobuf cannot tell '" + first + "' from '" + name + "'.",
                        remedy);
            }
        }
    }

    private void checkSpelling(String where, String name, String remedy) {
        if (!ProtoNames.isIdentifier(name)) {
            problems.add(
                    where,
                    "Protobuf cannot spell '" + name
                            + "': a name has ASCII letters, digits and underscores, and starts with a letter.",
                    remedy);
        }
    }
}
