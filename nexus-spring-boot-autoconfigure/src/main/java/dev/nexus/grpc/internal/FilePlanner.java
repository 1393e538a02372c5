package dev.nexus.grpc.internal;

import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Catalog.Exposed;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.grpc.internal.ProtoFile.Field;
import dev.nexus.grpc.internal.ProtoFile.Message;
import dev.nexus.grpc.internal.ProtoFile.Rpc;
import dev.nexus.grpc.internal.ProtoFile.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;

/** Plans the services of each package, and the messages that their methods take and give. */
public final class FilePlanner {

    private final Catalog catalog;
    private final List<Exposed<Exposure.Grpc>> methods;
    private final TypePlanner types;

    private FilePlanner(Catalog catalog, List<Exposed<Exposure.Grpc>> methods, WiringProblems problems) {
        this.catalog = catalog;
        this.methods = methods;
        this.types = new TypePlanner(catalog.types(), problems);
    }

    /** Returns the files of a catalog that has been checked, sorted by package. */
    public static List<ProtoFile> filesOf(Catalog catalog) {
        WiringProblems problems = new WiringProblems();
        List<ProtoFile> files = filesOf(catalog, problems);
        problems.throwIfAny();
        return files;
    }

    /** Plans as much as it can, and notes what protobuf would refuse. */
    public static List<ProtoFile> filesOf(Catalog catalog, WiringProblems problems) {
        Map<String, List<Exposed<Exposure.Grpc>>> byPackage = catalog.exposed(Exposure.Grpc.class).stream()
                .sorted(Comparator.comparing(method -> method.exposure().fullName()))
                .collect(Collectors.groupingBy(
                        method -> method.exposure().protoPackage(), TreeMap::new, Collectors.toList()));
        List<ProtoFile> files = new ArrayList<>();
        byPackage.forEach((name, methods) -> files.add(new FilePlanner(catalog, methods, problems).plan(name)));
        files.forEach(file -> new SymbolCheck(file, problems).run());
        return files;
    }

    private ProtoFile plan(String protoPackage) {
        List<Draft> drafts = methods.stream().map(this::draft).toList();
        SharedShapes shapes = new SharedShapes(types.messages());
        List<Message> named = shapes.merge(types.messages());
        Set<String> taken = named.stream().map(Message::name).collect(Collectors.toSet());

        List<Message> messages = new ArrayList<>();
        Map<String, List<Rpc>> services = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            Operation operation = draft.method().operation();
            Exposure.Grpc exposure = draft.method().exposure();
            String request = ownName(draft.method(), "Request", taken);
            messages.add(new Message(request, Documentation.NONE, shapes.rename(draft.request())));
            String response = draft.response();
            if (response == null) {
                response = ownName(draft.method(), "Response", taken);
                messages.add(new Message(response, Documentation.NONE, draft.responseFields()));
            }
            services.computeIfAbsent(exposure.service(), service -> new ArrayList<>())
                    .add(new Rpc(
                            exposure.method(),
                            operation.documentationWithErrors(),
                            request,
                            response,
                            operation.result().isStream()));
        }
        messages.addAll(named);
        return new ProtoFile(
                protoPackage,
                services.entrySet().stream()
                        .map(service -> new Service(service.getKey(), about(service.getKey()), service.getValue()))
                        .toList(),
                messages.stream().distinct().toList(),
                types.enums());
    }

    /** An object or a union is the response itself, and any other result is its one field. */
    private Draft draft(Exposed<Exposure.Grpc> method) {
        Operation operation = method.operation();
        List<Field> request = types.request(operation, catalog);
        Described value = operation.result().value();
        if (value == null) {
            return new Draft(method, request, ProtoFile.EMPTY, List.of());
        }
        if (value.use().type() instanceof WireType.Ref ref
                && !(catalog.types().resolve(ref) instanceof NamedType.EnumType)) {
            return new Draft(method, request, types.nameOf(ref, ResolvableType.NONE), List.of());
        }
        boolean optional = operation.result().isStream() && value.use().nullable();
        Field only = types.result(value.use(), resolvable(operation.result().type()), optional, operation.where());
        return new Draft(method, request, null, List.of(only));
    }

    private static ResolvableType resolvable(JavaType type) {
        if (type.isArrayType()) {
            return ResolvableType.forArrayComponent(resolvable(type.getContentType()));
        }
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        return arguments.isEmpty() || arguments.size() != type.getRawClass().getTypeParameters().length
                ? ResolvableType.forClass(type.getRawClass())
                : ResolvableType.forClassWithGenerics(
                        type.getRawClass(),
                        arguments.stream().map(FilePlanner::resolvable).toArray(ResolvableType[]::new));
    }

    /** Puts the service's name in front where the method's alone would not do. */
    private String ownName(Exposed<Exposure.Grpc> method, String suffix, Set<String> taken) {
        String name = method.exposure().method();
        boolean shared = methods.stream()
                .anyMatch(other -> other.exposure().method().equals(name)
                        && !other.operation().id().equals(method.operation().id()));
        return (shared || taken.contains(name + suffix) ? method.exposure().service() : "") + name + suffix;
    }

    private Documentation about(String service) {
        return catalog.services().stream()
                .filter(one -> one.name().equals(service))
                .map(AppService::documentation)
                .findFirst()
                .orElse(Documentation.NONE);
    }

    /** A method before its messages have names. The response is null if it is made of {@code responseFields}. */
    private record Draft(
            Exposed<Exposure.Grpc> method,
            List<Field> request,
            @Nullable String response,
            List<Field> responseFields) {}
}
