package dev.nexus.client.internal.compatibility;

import dev.nexus.core.types.Documentation;
import dev.nexus.grpc.internal.ProtoFile;
import dev.nexus.grpc.internal.ProtoFile.Constant;
import dev.nexus.grpc.internal.ProtoFile.Enumeration;
import dev.nexus.grpc.internal.ProtoFile.Field;
import dev.nexus.grpc.internal.ProtoFile.Label;
import dev.nexus.grpc.internal.ProtoFile.Message;
import dev.nexus.grpc.internal.ProtoFile.Rpc;
import dev.nexus.grpc.internal.ProtoFile.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Reads back a dumped {@code .proto} file, however it has been laid out since. Comments and options are dropped. */
final class ProtoReader {

    private static final Pattern TOKEN =
            Pattern.compile("//[^\\r\\n]*|/\\*[\\s\\S]*?\\*/|\"[^\"\\r\\n]*\"|[\\w.]+|[^\\s\\h\\uFEFF]");

    private final String text;
    private final List<MatchResult> tokens;
    private int next;
    private String protoPackage = "";

    private ProtoReader(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text)
                .results()
                .filter(token ->
                        !token.group().startsWith("//") && !token.group().startsWith("/*"))
                .toList();
    }

    /** Throws an {@link IllegalArgumentException} that names the line, if the text is not such a file. */
    static ProtoFile read(String text) {
        return new ProtoReader(text).file();
    }

    private ProtoFile file() {
        List<Service> services = new ArrayList<>();
        List<Message> messages = new ArrayList<>();
        List<Enumeration> enums = new ArrayList<>();
        while (next < tokens.size()) {
            switch (take()) {
                case "syntax", "import", "option" -> skipPast(";");
                case "package" -> {
                    protoPackage = take();
                    expect(";");
                }
                case "service" -> services.add(new Service(take(), Documentation.NONE, block(this::method)));
                case "message" -> messages.add(new Message(take(), Documentation.NONE, fields()));
                case "enum" -> enums.add(new Enumeration(take(), Documentation.NONE, block(this::constant)));
                default -> throw unexpected();
            }
        }
        return new ProtoFile(protoPackage, services, messages, enums);
    }

    private <T> List<T> block(Supplier<T> member) {
        List<T> members = new ArrayList<>();
        expect("{");
        while (!accept("}")) {
            if (accept("option")) {
                skipPast(";");
            } else {
                members.add(member.get());
            }
        }
        return members;
    }

    private Rpc method() {
        expect("rpc");
        String name = take();
        expect("(");
        String request = type();
        expect(")", "returns", "(");
        boolean streams = accept("stream");
        String response = type();
        expect(")");
        skipPast(accept("{") ? "}" : ";");
        return new Rpc(name, Documentation.NONE, request, response, streams);
    }

    private List<Field> fields() {
        return block(() -> {
                    if (!accept("oneof")) {
                        return List.of(field(Label.PLAIN));
                    }
                    take();
                    return block(() -> field(Label.VARIANT));
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Field field(Label unmarked) {
        if (accept("map")) {
            expect("<");
            String keyType = take();
            expect(",");
            String type = type();
            expect(">");
            return new Field(take(), number(), Label.MAP, keyType, type, Documentation.NONE);
        }
        Label label = accept("optional") ? Label.OPTIONAL : accept("repeated") ? Label.REPEATED : unmarked;
        String type = type();
        return new Field(take(), number(), label, null, type, Documentation.NONE);
    }

    private Constant constant() {
        return new Constant(take(), number(), Documentation.NONE);
    }

    private String type() {
        String name = take();
        String own = "." + protoPackage + ".";
        return name.startsWith(own) ? name.substring(own.length()) : name;
    }

    private int number() {
        expect("=");
        String digits = take();
        if (!digits.matches("\\d{1,9}")) {
            throw unexpected();
        }
        if (accept("[")) {
            skipPast("]");
        }
        expect(";");
        return Integer.parseInt(digits);
    }

    private void skipPast(String end) {
        while (!accept(end)) {
            take();
        }
    }

    private void expect(String... wanted) {
        for (String token : wanted) {
            if (!take().equals(token)) {
                throw unexpected();
            }
        }
    }

    private boolean accept(String wanted) {
        boolean there = next < tokens.size() && tokens.get(next).group().equals(wanted);
        next += there ? 1 : 0;
        return there;
    }

    private String take() {
        if (next == tokens.size()) {
            throw new IllegalArgumentException("it ends too early");
        }
        return tokens.get(next++).group();
    }

    private IllegalArgumentException unexpected() {
        MatchResult token = tokens.get(next - 1);
        return new IllegalArgumentException("line %d has an unexpected '%s'"
                .formatted(text.substring(0, token.end()).lines().count(), StringUtils.truncate(token.group())));
    }
}
