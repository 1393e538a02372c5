package dev.nexus.core.json;

import tools.jackson.databind.json.JsonMapper;

/**
 * The application's mapper, with what Nexus adds to it. It is a copy, and no {@link JsonMapper} bean itself, so that
 * the application's own code and controllers see no change.
 */
public final class WireMapper {

    private final JsonMapper application;
    private final JsonMapper mapper;

    public WireMapper(JsonMapper application) {
        this.application = application;
        this.mapper = rebuild()
                .addModules(new LombokDefaults(), ImmutableFlags.module(false))
                .build();
    }

    public JsonMapper mapper() {
        return mapper;
    }

    /**
     * Returns a new mapper for calling a handler, which writes arguments and reads results. It fills in no defaults,
     * since a key that a result lacks stands for null.
     */
    public JsonMapper forCallers() {
        return rebuild().addModule(ImmutableFlags.module(true)).build();
    }

    private JsonMapper.Builder rebuild() {
        JsonMapper.Builder builder = application.rebuild();
        if (Substitutes.HIBERNATE && !hasHibernateModule()) {
            builder.addModule(HibernateProxies.module());
        }
        if (Substitutes.SPRING_DATA) {
            builder.addModule(SpringDataPages.module(application));
        }
        return builder;
    }

    /** With Jackson's own module, the application has chosen what becomes of a proxy. */
    private boolean hasHibernateModule() {
        return application.registeredModules().stream()
                .anyMatch(module -> module.getClass().getName().startsWith("tools.jackson.datatype.hibernate"));
    }
}
