package dev.nexus.core.catalog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ComponentScans;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Warns of classes in the scanned packages that have handlers, but that nothing would ever make a bean. It reads class
 * files beside the main thread, and loads none.
 */
final class StrayHandlers {

    private static final Log logger = LogFactory.getLog(StrayHandlers.class);

    /** By name, since the features that have some of these are above the core. */
    private static final Pattern HANDLER =
            Pattern.compile("dev\\.nexus\\.(As\\w+|jobs\\.As\\w+|pubsub\\.AsSubscriber)");

    private final Set<String> packages = new TreeSet<>();
    private final Set<String> beanClasses = new HashSet<>();
    private final Collection<TypeExcludeFilter> excluded;
    private final ResourcePatternResolver resources;
    private final Map<String, AnnotationMetadata> classes = new TreeMap<>();

    private StrayHandlers(ConfigurableListableBeanFactory beanFactory, Collection<Class<?>> beanTypes) {
        this.resources = new PathMatchingResourcePatternResolver(beanFactory.getBeanClassLoader());
        this.excluded = beanFactory
                .getBeansOfType(TypeExcludeFilter.class, false, false)
                .values();
        beanTypes.forEach(type -> beanClasses.add(type.getName()));
        for (String name : beanFactory.getBeanDefinitionNames()) {
            if (beanFactory.getBeanDefinition(name) instanceof AnnotatedBeanDefinition bean
                    && bean.getFactoryMethodMetadata() == null) {
                AnnotationMetadata type = bean.getMetadata();
                type.getMergedRepeatableAnnotationAttributes(ComponentScan.class, ComponentScans.class, true)
                        .forEach(scan -> packages.addAll(packagesOf(scan, type)));
            }
        }
    }

    static void lookFor(ConfigurableListableBeanFactory beanFactory, Collection<Class<?>> beanTypes) {
        StrayHandlers search = new StrayHandlers(beanFactory, beanTypes);
        if (!search.packages.isEmpty()) {
            Thread thread = new Thread(search::warn, "nexus-stray-handlers");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static List<String> packagesOf(AnnotationAttributes scan, AnnotationMetadata declarer) {
        List<String> named = new ArrayList<>();
        for (String list : scan.getStringArray("basePackages")) {
            named.addAll(List.of(StringUtils.tokenizeToStringArray(
                    list, ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS)));
        }
        Stream.of(scan.getStringArray("basePackageClasses"))
                .forEach(type -> named.add(ClassUtils.getPackageName(type)));
        return named.isEmpty() ? List.of(ClassUtils.getPackageName(declarer.getClassName())) : named;
    }

    private void warn() {
        try {
            read();
            Set<String> made = namedAsBeans();
            Set<String> accounted = new HashSet<>();
            classes.values().stream()
                    .filter(type -> couldBeBean(type, made))
                    .flatMap(this::withSupertypes)
                    .forEach(type -> accounted.add(type.getClassName()));
            List<String> strays = classes.values().stream()
                    .filter(type -> type.isConcrete() && type.isIndependent())
                    .filter(type -> !accounted.contains(type.getClassName()))
                    .filter(type -> withSupertypes(type).anyMatch(StrayHandlers::declaresHandler))
                    .map(AnnotationMetadata::getClassName)
                    .toList();
            if (!strays.isEmpty()) {
                logger.warn("These classes have handlers that are never called, since they are not beans: "
                        + String.join(", ", strays)
                        + ". Annotate each with @Component or @NexusModule, or return it from a @Bean method.");
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            logger.debug("Cannot look for handlers outside beans", e);
        }
    }

    private void read() throws IOException {
        MetadataReaderFactory readers = MetadataReaderFactory.create(resources);
        for (String name : packages) {
            String folder = ClassUtils.convertClassNameToResourcePath(name);
            for (Resource file : resources.getResources("classpath*:" + folder + "/**/*.class")) {
                MetadataReader reader = readers.getMetadataReader(file);
                classes.put(reader.getClassMetadata().getClassName(), reader.getAnnotationMetadata());
                for (TypeExcludeFilter filter : excluded) {
                    if (filter.match(reader, readers)) {
                        beanClasses.add(reader.getClassMetadata().getClassName());
                    }
                }
            }
        }
    }

    /** Returns what {@code @Bean} methods and imports name, whether or not a condition or this unit left it out. */
    private Set<String> namedAsBeans() {
        Set<String> named = new HashSet<>();
        for (AnnotationMetadata type : classes.values()) {
            type.getAnnotatedMethods(Bean.class.getName()).forEach(method -> named.add(method.getReturnTypeName()));
            type.getAnnotations().stream(Import.class)
                    .map(found -> found.asAnnotationAttributes(MergedAnnotation.Adapt.CLASS_TO_STRING))
                    .forEach(imports -> named.addAll(List.of(imports.getStringArray("value"))));
        }
        return named;
    }

    private boolean couldBeBean(AnnotationMetadata type, Set<String> made) {
        return beanClasses.contains(type.getClassName())
                || type.isAnnotated(Component.class.getName())
                || type.isAnnotated(Conditional.class.getName())
                || withSupertypes(type).map(AnnotationMetadata::getClassName).anyMatch(made::contains);
    }

    /** Returns a class, and those of its supertypes that are in the scanned packages. */
    private Stream<AnnotationMetadata> withSupertypes(AnnotationMetadata type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperClassName()), Stream.of(type.getInterfaceNames()))
                        .flatMap(name -> Stream.ofNullable(classes.get(name)))
                        .flatMap(this::withSupertypes));
    }

    private static boolean declaresHandler(AnnotationMetadata type) {
        return type.getDeclaredMethods().stream()
                .flatMap(method -> method.getAnnotations().stream())
                .anyMatch(found -> HANDLER.matcher(found.getType().getName()).matches());
    }
}
