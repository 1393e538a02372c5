package dev.nexus.core.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.web.PagedModel;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.module.SimpleModule;

/** Reads a page back from either of its forms, for the module that asked for it. Neither form holds its order. */
public final class PageReaders extends Deserializers.Base {

    private PageReaders() {}

    public static JacksonModule module() {
        return new SimpleModule(PageReaders.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                context.addDeserializers(new PageReaders());
            }
        };
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return List.of(Page.class, PageImpl.class, Slice.class, PagedModel.class)
                .contains(type);
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        if (!hasDeserializerFor(config, type.getRawClass())) {
            return null;
        }
        JavaType items = config.getTypeFactory().constructCollectionType(List.class, type.containedTypeOrUnknown(0));
        return new ValueDeserializer<Object>() {
            @Override
            public Object deserialize(JsonParser parser, DeserializationContext context) {
                JsonNode page = context.readTree(parser);
                if (!page.has("content")) {
                    return context.reportInputMismatch(type, "The page has no content");
                }
                return read(type, page, context.readTreeAsValue(page.get("content"), items));
            }
        };
    }

    private static Object read(JavaType type, JsonNode page, List<Object> content) {
        JsonNode figures = page.has("page") ? page.get("page") : page;
        int size = figures.path("size").asInt(0);
        Pageable position = size == 0 || page.at("/pageable/unpaged").asBoolean(false)
                ? Pageable.unpaged()
                : PageRequest.of(figures.path("number").asInt(0), size);
        // The application's naming strategy may spell it otherwise.
        JsonNode total = figures.properties().stream()
                .filter(entry -> entry.getKey().replaceAll("[^A-Za-z]", "").equalsIgnoreCase("totalElements"))
                .map(entry -> entry.getValue())
                .findFirst()
                .orElse(null);
        if (total == null) {
            return new SliceImpl<>(content, position, !page.path("last").asBoolean(true));
        }
        Page<Object> whole = new PageImpl<>(content, position, total.asLong());
        return type.hasRawClass(PagedModel.class) ? new PagedModel<>(whole) : whole;
    }
}
