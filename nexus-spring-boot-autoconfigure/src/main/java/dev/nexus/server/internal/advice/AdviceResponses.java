package dev.nexus.server.internal.advice;

import com.fasterxml.jackson.annotation.JsonView;
import dev.nexus.core.pipeline.Advice;
import dev.nexus.core.pipeline.PlainJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ServerWebExchange;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Makes a response of what an exception handler returned, as Spring does for a controller. */
final class AdviceResponses {

    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    private final JsonMapper mapper;

    AdviceResponses(JsonMapper mapper) {
        this.mapper = mapper;
    }

    static boolean isJson(MediaType type) {
        return type.isCompatibleWith(MediaType.APPLICATION_JSON) || "json".equals(type.getSubtypeSuffix());
    }

    static boolean mayBlock(@Nullable Object result) {
        return (result instanceof HttpEntity<?> entity ? entity.getBody() : result) instanceof Resource;
    }

    Advice.Response of(@Nullable Object result, AdviceMethod method, ServerWebExchange exchange) throws IOException {
        ResponseStatus annotated = method.status();
        String reason = annotated != null && StringUtils.hasText(annotated.reason()) ? annotated.reason() : null;
        HttpStatusCode status =
                annotated != null ? annotated.code() : exchange.getResponse().getStatusCode();
        HttpHeaders headers = new HttpHeaders();
        Object body = result;
        if (result instanceof HttpEntity<?> entity) {
            status = entity instanceof ResponseEntity<?> response ? response.getStatusCode() : status;
            headers.addAll(entity.getHeaders());
            body = entity.getBody();
        } else if (result instanceof ErrorResponse response) {
            status = response.getStatusCode();
            headers.addAll(response.getHeaders());
            body = response.getBody();
        } else if (result instanceof ProblemDetail problem) {
            status = HttpStatusCode.valueOf(problem.getStatus());
        } else if (result instanceof HttpHeaders only) {
            headers.addAll(only);
            body = null;
        }
        int code = status == null ? 200 : status.value();
        if (body == null) {
            return new Advice.Response(code, headers, new byte[0], reason, Map.of());
        }
        boolean text = body instanceof CharSequence;
        MediaType type = Stream.of(
                        headers.getContentType(),
                        exchange.getResponse().getHeaders().getContentType(),
                        method.produced()
                                .map(produced -> withCharset(produced, text))
                                .orElse(null))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(defaultType(body));
        headers.setContentType(type);
        if (body instanceof ProblemDetail problem) {
            return ofProblem(code, headers, problem);
        }
        byte[] bytes = bytes(body, type, method);
        String message = isJson(type) ? messageIn(bytes) : isSentence(body, type) ? body.toString() : null;
        return new Advice.Response(code, headers, bytes, message != null ? message : reason, Map.of());
    }

    private Advice.Response ofProblem(int status, HttpHeaders headers, ProblemDetail problem) {
        Map<String, Object> members = PlainJson.membersOf(problem, mapper);
        Map<String, Object> whole = new LinkedHashMap<>();
        if (problem.getType() != null) {
            whole.put("type", problem.getType().toString());
        }
        if (problem.getTitle() != null) {
            whole.put("title", problem.getTitle());
        }
        whole.put("status", problem.getStatus());
        if (problem.getDetail() != null) {
            whole.put("detail", problem.getDetail());
        }
        whole.putAll(members);
        String message = StringUtils.hasText(problem.getDetail()) ? problem.getDetail() : problem.getTitle();
        return new Advice.Response(status, headers, JsonMapper.shared().writeValueAsBytes(whole), message, members);
    }

    private static MediaType withCharset(MediaType type, boolean text) {
        return text && type.getCharset() == null ? new MediaType(type, StandardCharsets.UTF_8) : type;
    }

    private static MediaType defaultType(Object body) {
        if (body instanceof CharSequence) {
            return TEXT;
        }
        if (body instanceof byte[] || body instanceof Resource) {
            return MediaType.APPLICATION_OCTET_STREAM;
        }
        return body instanceof ProblemDetail ? MediaType.APPLICATION_PROBLEM_JSON : MediaType.APPLICATION_JSON;
    }

    private byte[] bytes(Object body, MediaType type, AdviceMethod method) throws IOException {
        if (body instanceof CharSequence text) {
            return text.toString().getBytes(Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8));
        }
        if (body instanceof byte[] raw) {
            return raw;
        }
        if (body instanceof Resource resource) {
            return resource.getContentAsByteArray();
        }
        Assert.state(
                isJson(type) && !(body instanceof Publisher<?>),
                () -> "Nexus cannot write a " + body.getClass().getName() + " as " + type);
        JsonView view = AnnotatedElementUtils.findMergedAnnotation(method.method(), JsonView.class);
        ObjectWriter writer =
                view == null || view.value().length == 0 ? mapper.writer() : mapper.writerWithView(view.value()[0]);
        return writer.writeValueAsBytes(body);
    }

    private static boolean isSentence(Object body, MediaType type) {
        return body instanceof CharSequence && type.isCompatibleWith(MediaType.TEXT_PLAIN);
    }

    private static @Nullable String messageIn(byte[] json) {
        try {
            JsonNode body = JsonMapper.shared().readTree(json);
            return body.path("detail").stringValue(body.path("message").stringValue(null));
        } catch (JacksonException notJson) {
            return null;
        }
    }
}
