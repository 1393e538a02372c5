package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call, and what must come of it on each wire. JSON is written with single quotes. */
record Row(
        String name,
        String operation,
        String arguments,
        List<String> headers,
        String selection,
        Set<Wire> wires,
        Consumer<Outcome> expectation) {

    static Row of(String name, String operation, String arguments) {
        return new Row(name, operation, arguments.replace('\'', '"'), List.of(), "", EnumSet.allOf(Wire.class), null);
    }

    Row withHeaders(String... namesAndValues) {
        return new Row(name, operation, arguments, List.of(namesAndValues), selection, wires, expectation);
    }

    Row selecting(String fields) {
        return new Row(name, operation, arguments, headers, fields, wires, expectation);
    }

    Row except(Wire... unable) {
        Set<Wire> rest = EnumSet.copyOf(wires);
        rest.removeAll(List.of(unable));
        return new Row(name, operation, arguments, headers, selection, rest, expectation);
    }

    /** For a handler that has no streaming twin. */
    Row notStreamed() {
        return except(Wire.SSE, Wire.SUBSCRIPTION_OVER_SSE, Wire.SUBSCRIPTION_OVER_SOCKET, Wire.GRPC_STREAM);
    }

    /** For input that a protobuf message has no way to hold. */
    Row notInProtobuf() {
        return except(Wire.GRPC, Wire.GRPC_STREAM);
    }

    Row onlyInProtobuf() {
        return except(
                EnumSet.complementOf(EnumSet.of(Wire.GRPC, Wire.GRPC_STREAM)).toArray(Wire[]::new));
    }

    Row gives(String json) {
        return expecting(outcome -> assertThat(outcome.value())
                .as(outcome.raw())
                .isEqualTo(JsonMapper.shared().readTree(json.replace('\'', '"'))));
    }

    Row fails(ErrorCode code, String message) {
        return expecting(outcome -> {
            assertThat(outcome.code()).as(outcome.raw()).isEqualTo(code.name());
            assertThat(outcome.message()).contains(message);
        });
    }

    /** Adds to the expectation that the answer holds these pieces of JSON. */
    Row carrying(String... json) {
        return expecting(expectation.andThen(outcome ->
                Stream.of(json).forEach(piece -> assertThat(outcome.raw()).contains(piece.replace('\'', '"')))));
    }

    Row faults(String... paths) {
        return expecting(outcome -> {
            assertThat(outcome.code()).as(outcome.raw()).isEqualTo("INVALID_INPUT");
            assertThat(outcome.faults()).as(outcome.raw()).containsExactlyInAnyOrder(paths);
        });
    }

    private Row expecting(Consumer<Outcome> check) {
        return new Row(name, operation, arguments, headers, selection, wires, check);
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(arguments);
    }

    String[] headersAnd(String... more) {
        return Stream.concat(headers.stream(), Stream.of(more)).toArray(String[]::new);
    }

    @Override
    public String toString() {
        return name;
    }
}
