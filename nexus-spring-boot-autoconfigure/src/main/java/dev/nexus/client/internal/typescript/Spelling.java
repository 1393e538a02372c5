package dev.nexus.client.internal.typescript;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How the application's names and values are spelled in TypeScript. */
final class Spelling {

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_$][A-Za-z0-9_$]*");

    private static final String KEYWORDS = """
            abstract accessor any arguments as assert asserts async await bigint boolean break case catch class const
            constructor continue debugger declare default defer delete do else enum eval export extends false finally
            for from function get global globalThis if implements import in infer instanceof interface intrinsic is
            keyof let module namespace never new null number object of out override package private protected public
            readonly require return satisfies set static string super switch symbol this throw true try type typeof
            undefined unique unknown using var void while with yield
            """;

    /** Those that the declarations use, and those that importing a type of the same name would hide. */
    private static final String GLOBALS = """
            AbortSignal Array AsyncIterable Blob Error Exclude Extract NonNullable Omit Partial Pick Promise Readonly
            Record Ref Response WebSocket fetch
            """;

    /** Of client.js and vue.js both, since the barrel joins them. */
    private static final String EXPORTS = """
            AuthFlows AuthNamespace CallOptions CrudHandle CrudResources ExtractRestMethod ExtractRestPath GraphqlOps
            GraphqlResult GraphqlSelect GraphqlTypes NexusClient NexusClientOptions NexusError NexusErrorCode
            NexusErrors NexusFailure NexusManifest NexusTypes RestEndpoints SseEndpoints TokenStore WSEnvelope WSEvents
            WSHandle WSMessages WSResults localStorageTokenStore memoryTokenStore
            UseAuth UseCrud UseMutation UseQuery UseWS setNexus useAuth useCrud useGqlMutation useGqlQuery useMutation
            useNexus useQuery useWS
            """;

    private static final Set<String> RESERVED =
            Set.of((KEYWORDS + GLOBALS + EXPORTS).strip().split("\\s+"));

    private Spelling() {}

    /** Adds {@code _} to a reserved name, until none of the application's types has that name. */
    static String typeName(String name, Set<String> all) {
        if (!RESERVED.contains(name)) {
            return name;
        }
        String renamed = name + "_";
        while (all.contains(renamed)) {
            renamed += "_";
        }
        return renamed;
    }

    static String key(String name) {
        return IDENTIFIER.matcher(name).matches() ? name : literal(name);
    }

    /** Returns a string literal in printable ASCII. */
    static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().forEach(unit -> {
            if (unit == '"' || unit == '\\') {
                literal.append('\\').append((char) unit);
            } else if (unit < ' ' || unit > '~') {
                literal.append(String.format(Locale.ROOT, "\\u%04x", unit));
            } else {
                literal.append((char) unit);
            }
        });
        return literal.append('"').toString();
    }
}
