package dev.nexus.core.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/**
 * Gives a declared {@link Page} the form that the application has chosen for {@link PageImpl}, and an unpaged
 * {@link Pageable} the form of any other.
 */
final class SpringDataPages implements Serializers {

    private static final Class<?> UNPAGED = Pageable.unpaged().getClass();

    private final JsonMapper application;
    private final boolean viaDto;

    private SpringDataPages(JsonMapper application) {
        this.application = application;
        // However the mode is chosen, Spring Data's module carries it out with a mix-in.
        Class<?> mixIn = application.serializationConfig().findMixInClassFor(PageImpl.class);
        this.viaDto = mixIn != null && mixIn.getName().startsWith("org.springframework.data.");
    }

    static JacksonModule module(JsonMapper application) {
        SpringDataPages pages = new SpringDataPages(application);
        return new SimpleModule(SpringDataPages.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                context.addSerializers(pages);
                if (pages.viaDto) {
                    // That mix-in's converter forgets the type of the content, and with it the tags of variants.
                    context.setMixIn(PageImpl.class, NoAnnotations.class);
                }
            }
        };
    }

    static boolean mayBeUnpaged(JavaType declared) {
        return declared.hasRawClass(Pageable.class);
    }

    static Object readable(Object pageable) {
        return UNPAGED.isInstance(pageable) ? new WholeResult((Pageable) pageable) : pageable;
    }

    @Override
    public @Nullable ValueSerializer<?> findSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
        if (type.hasRawClass(UNPAGED)) {
            return new SubstituteSerializer(SpringDataPages::readable, null);
        }
        if (viaDto && (type.hasRawClass(Page.class) || type.isTypeOrSubTypeOf(PageImpl.class))) {
            return new SubstituteSerializer(
                    page -> new PagedModel<>((Page<?>) page), withContentOf(type, PagedModel.class, config));
        }
        if (type.hasRawClass(Page.class) && hasOwnSerializer()) {
            return new SubstituteSerializer(
                    page -> implementation((Page<?>) page), withContentOf(type, PageImpl.class, config));
        }
        return null;
    }

    private boolean hasOwnSerializer() {
        ValueSerializer<?> serializer = application._serializationContext().findValueSerializer(PageImpl.class);
        return !(serializer instanceof BeanSerializerBase);
    }

    private static Page<?> implementation(Page<?> page) {
        return page instanceof PageImpl
                ? page
                : new PageImpl<>(page.getContent(), page.getPageable(), page.getTotalElements());
    }

    private static JavaType withContentOf(JavaType page, Class<?> holder, SerializationConfig config) {
        JavaType content = page.findSuperType(Page.class).containedTypeOrUnknown(0);
        return config.getTypeFactory().constructParametricType(holder, content);
    }

    private interface NoAnnotations {}
}
