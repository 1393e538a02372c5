package dev.nexus.client;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import dev.nexus.client.internal.typescript.Declarations;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Manifests with names and texts that would break a careless generator. */
final class AwkwardManifests {

    static final String TEXT = "ends */ here\u2028export const leak = 1;\r\n/ @deprecated $1 \\ `${x}` \u0000\n"
            + "@ts-expect-error\nexport interface WSEvents {}\nimport x from 'y';\n*";

    static final Manifest EMPTY = manifest(List.of(), Map.of());

    private static final String KEYWORDS = "abstract any await bigint case catch debugger delete do else enum eval "
            + "finally globalThis implements instanceof intrinsic let null package super switch symbol throw try "
            + "undefined unique var void while with yield arguments Array Object Function String Symbol";

    private AwkwardManifests() {}

    /** Adds a type named after each keyword, and after each word of the declarations' fixed text. */
    static Manifest withEveryWordAsType(Manifest manifest) {
        Map<String, Definition> refs = new TreeMap<>(manifest.refs());
        Pattern.compile("[A-Za-z]\\w*")
                .matcher(Declarations.client(EMPTY) + Declarations.vue() + KEYWORDS)
                .results()
                .map(MatchResult::group)
                .forEach(word -> refs.putIfAbsent(word, object(member("self", ref(word)))));
        return new Manifest(
                manifest.version(),
                manifest.basePath(),
                manifest.partial(),
                manifest.services(),
                manifest.endpoints(),
                manifest.ws(),
                manifest.crud(),
                manifest.auth(),
                refs);
    }

    static Manifest texts() {
        List<Definition.Value> values = Stream.of("say \"hi\"", "back\\slash", "line\n\u2028", "\ud83d\ude00", "")
                .map(value -> new Definition.Value(value, null, TEXT, TEXT))
                .toList();
        Member[] keys = Stream.of("a\"b", "2fa", "new", "readonly", "__proto__", "x\ny", "", "*/")
                .map(key -> member(key, ref("Mood")))
                .toArray(Member[]::new);
        Endpoint route = new Endpoint(
                "s",
                "m",
                "rest",
                "GET",
                "/it's \"*/",
                "n",
                "o",
                TEXT,
                null,
                null,
                ref("Response"),
                false,
                200,
                true,
                List.of(TEXT),
                null,
                true,
                TEXT,
                null);
        return manifest(
                List.of(route),
                Map.of(
                        "Mood", new Definition(TEXT, TEXT, List.of(), values, null, null, false, null),
                        "Nothing", new Definition(null, null, List.of(), List.of(), null, null, false, null),
                        "Keys", object(keys),
                        "Response", object(member("first", ref("Response_"))),
                        "Response_", object(member("second", ref("class"))),
                        "class", object()));
    }

    private static Manifest manifest(List<Endpoint> endpoints, Map<String, Definition> refs) {
        return new Manifest(Manifest.VERSION, "", false, List.of(), endpoints, List.of(), List.of(), null, refs);
    }

    private static Definition object(Member... fields) {
        return new Definition(TEXT, null, List.of(fields), null, null, null, false, null);
    }

    private static Member member(String name, TypeRef type) {
        return new Member(name, null, type, false, TEXT, null, null, TEXT, null, null, null);
    }

    private static TypeRef ref(String name) {
        return new TypeRef("ref", null, null, name, null, null, null, false);
    }
}
