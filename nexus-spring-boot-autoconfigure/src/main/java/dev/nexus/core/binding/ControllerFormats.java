package dev.nexus.core.binding;

import java.time.temporal.Temporal;
import java.util.Date;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.env.Environment;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionService;

/** The controllers' conversion service. A second one holds only what the application added, to tell that apart. */
public final class ControllerFormats implements TextFormats {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    private final ConversionService service;
    private final FormattingConversionService added = new FormattingConversionService();
    private final boolean formatsTimes;
    private final UnaryOperator<String> cookies;

    private ControllerFormats(
            ConversionService service,
            Consumer<FormatterRegistry> additions,
            boolean formatsTimes,
            UnaryOperator<String> cookies,
            Environment environment) {
        this.cookies = cookies;
        this.service = service;
        this.formatsTimes = formatsTimes;
        added.setEmbeddedValueResolver(environment::resolvePlaceholders);
        additions.accept(added);
    }

    /**
     * Takes a host's service.
     *
     * @param properties the prefix of Boot's properties for the formats of dates and times
     * @param additions adds to a registry what the application adds to that service
     * @param cookies decodes the value of a cookie
     */
    public static TextFormats of(
            ApplicationContext context,
            String bean,
            String properties,
            Consumer<FormatterRegistry> additions,
            UnaryOperator<String> cookies) {
        if (!context.containsBean(bean)) {
            return ofBeans(context);
        }
        Environment environment = context.getEnvironment();
        boolean times = Stream.of("date", "time", "date-time")
                .anyMatch(kind -> environment.containsProperty(properties + "." + kind));
        return new ControllerFormats(
                context.getBean(bean, ConversionService.class), additions, times, cookies, environment);
    }

    /** For an application that has no controllers' service. */
    public static TextFormats ofBeans(ApplicationContext context) {
        FormattingConversionService service = new DefaultFormattingConversionService();
        ApplicationConversionService.addBeans(service, context);
        return new ControllerFormats(
                service,
                registry -> ApplicationConversionService.addBeans(registry, context),
                false,
                UnaryOperator.identity(),
                context.getEnvironment());
    }

    @Override
    public ConversionService service() {
        return service;
    }

    @Override
    public boolean isCustom(TypeDescriptor type) {
        Class<?> target = type.getType();
        boolean time = Temporal.class.isAssignableFrom(target) || target == Date.class;
        return (time && formatsTimes)
                || Stream.of(type.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getPackage() == DateTimeFormat.class.getPackage())
                || (added.canConvert(TEXT, type) && !added.canBypassConvert(TEXT, type));
    }

    @Override
    public String cookie(String sent) {
        return cookies.apply(sent);
    }
}
