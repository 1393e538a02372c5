package dev.nexus.core.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.ProblemDetail;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Turns what the application's mapper writes into maps, lists and scalars, which any mapper writes alike. */
public final class PlainJson {

    private static final ObjectReader OBJECTS = JsonMapper.shared()
            .readerFor(new TypeReference<LinkedHashMap<String, Object>>() {})
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private static final List<String> STANDARD = List.of("type", "title", "status", "detail", "instance", "properties");

    private PlainJson() {}

    public static Map<String, Object> object(byte[] json) {
        return OBJECTS.readValue(json);
    }

    /** Returns what a problem has beside its status and detail, without the members that have their defaults. */
    public static Map<String, Object> membersOf(ProblemDetail problem, JsonMapper mapper) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (problem.getType() != null && !problem.getType().toString().equals("about:blank")) {
            members.put("type", problem.getType().toString());
        }
        String title = problem.getTitle();
        if (title != null
                && !title.equals(ProblemDetail.forStatus(problem.getStatus()).getTitle())) {
            members.put("title", title);
        }
        if (problem.getInstance() != null) {
            members.put("instance", problem.getInstance().toString());
        }
        if (problem.getClass() != ProblemDetail.class) {
            Map<String, Object> ofSubclass = written(problem, mapper);
            STANDARD.forEach(ofSubclass::remove);
            members.putAll(ofSubclass);
        }
        if (problem.getProperties() != null) {
            members.putAll(written(problem.getProperties(), mapper));
        }
        return members;
    }

    private static Map<String, Object> written(Object value, JsonMapper mapper) {
        return object(
                mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE).writeValueAsBytes(value));
    }
}
