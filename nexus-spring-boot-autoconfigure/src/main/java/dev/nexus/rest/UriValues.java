package dev.nexus.rest;

import dev.nexus.core.binding.TextInput;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.habits.Place;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.types.Property;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;

/** Puts one route's query over the arguments from the body, and its path over both. */
final class UriValues {

    private final Signature signature;
    private final TextInput text;
    private final Set<String> onlyInBody;
    private final List<String> onlyInOtherPaths;

    UriValues(Signature signature, Exposure.Http route, TextInput text) {
        this.signature = signature;
        this.text = text;
        // The properties of a DELETE's object may come in the query, as not every client can send it a body.
        boolean strict = !route.method().equals(HttpMethod.DELETE) || signature.body() != null;
        this.onlyInBody = signature.arguments().stream()
                .filter(argument -> strict && signature.placeOf(argument.name()) == Place.BODY)
                .flatMap(argument -> Stream.concat(Stream.of(argument.name()), argument.aliases().stream()))
                .collect(Collectors.toSet());
        this.onlyInOtherPaths = signature.arguments().stream()
                .map(Property::name)
                .filter(name -> signature.placeOf(name) == Place.PATH
                        && !route.path().variables().contains(name))
                .toList();
    }

    Input addTo(Input input, @Nullable String rawQuery, Map<String, String> variables) {
        Map<String, List<String>> texts = input.texts();
        if (rawQuery != null) {
            Map<String, List<String>> query =
                    UrlEncoded.parse(rawQuery.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
            if (!onlyInBody.isEmpty()) {
                query.keySet().removeIf(key -> onlyInBody.contains(key) || onlyInBody.contains(argumentOf(key)));
            }
            text.fill(signature, query, input.arguments());
            texts = over(texts, query);
        }
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            Map<String, List<String>> one = Map.of(variable.getKey(), List.of(variable.getValue()));
            input.arguments().remove(variable.getKey());
            text.fill(signature, one, input.arguments());
            texts = over(texts, one);
        }
        onlyInOtherPaths.forEach(input.arguments()::remove);
        if (!onlyInOtherPaths.isEmpty()) {
            texts = new HashMap<>(texts);
            onlyInOtherPaths.forEach(texts::remove);
        }
        return new Input(input.arguments(), texts, input.uploads(), null);
    }

    /** Returns {@code address} for {@code address.zip}, and {@code tags} for {@code tags[]}. */
    private static String argumentOf(String key) {
        return key.split("[.\\[]", 2)[0];
    }

    private static Map<String, List<String>> over(Map<String, List<String>> below, Map<String, List<String>> above) {
        if (below.isEmpty()) {
            return above;
        }
        Map<String, List<String>> both = new HashMap<>(below);
        both.keySet().removeIf(key -> above.containsKey(argumentOf(key)));
        both.putAll(above);
        return both;
    }
}
