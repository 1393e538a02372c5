package dev.nexus.core.catalog;

import dev.nexus.Call;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.Transport;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.json.JsonMapper;

/** Reads the catalog from bean definitions. It creates none of the beans that it reads. */
public final class CatalogReader {

    private final JsonMapper mapper;
    private final List<SpecialParameter> specials;
    private final List<CatalogSource> sources;
    private final List<CatalogCheck> checks;

    public CatalogReader(JsonMapper mapper, List<SpecialParameter> specials, List<CatalogCheck> checks) {
        this(mapper, specials, List.of(), checks);
    }

    public CatalogReader(
            JsonMapper mapper,
            List<SpecialParameter> specials,
            List<CatalogSource> sources,
            List<CatalogCheck> checks) {
        this.mapper = mapper;
        this.specials = Stream.concat(
                        Stream.of(Call.class, Identity.class)
                                .map(type -> SpecialParameter.supplied(type, Transport.values())),
                        specials.stream())
                .toList();
        this.sources = sources;
        this.checks =
                Stream.concat(Stream.of(new ExposureCheck()), checks.stream()).toList();
    }

    /** Returns the catalog, or throws a {@link WiringException} with every problem that was found. */
    public Catalog read(ConfigurableListableBeanFactory beanFactory) {
        WiringProblems problems = new WiringProblems();
        List<DefinedBean> beans = DefinedBean.all(beanFactory);
        Modules modules = new Modules(beans, problems);
        CatalogDraft draft =
                new CatalogDraft(beanFactory, new TypeDescriber(mapper, problems), modules, specials, problems);
        for (HandlerScanner.Scanned scanned : new HandlerScanner(modules, problems).scan(beans)) {
            draft.add(scanned.service());
            scanned.handlers().forEach(draft::add);
            scanned.events().forEach((emits, place) -> draft.add(event(scanned.service(), emits, place, draft)));
        }
        sources.forEach(source -> source.addTo(draft));

        Catalog catalog = draft.build();
        checks.forEach(check -> check.check(catalog, problems));
        problems.throwIfAny();
        return catalog;
    }

    private static EmittedEvent event(AppService service, Emits emits, AnnotatedElement place, CatalogDraft draft) {
        String where = place instanceof Method method
                ? HandlerScanner.where(service.type(), method)
                : service.type().getName();
        // A handler's own guards say who may cause the event, not who may hear it.
        List<AnnotatedElement> annotated = place instanceof Method method && !ExposureReader.isHandler(method)
                ? List.of(service.type(), method)
                : List.of(service.type());
        TypeDescriber types = draft.types();
        TypeUse payload = emits.payload() == void.class
                ? null
                : types.output(types.javaType(ResolvableType.forClass(emits.payload())), Declaration.NOT_NULL, where)
                        .use();
        return new EmittedEvent(
                service,
                ExposureReader.fixedPath(emits.path(), where, draft.problems()),
                emits.type().strip(),
                payload,
                annotated,
                where);
    }
}
