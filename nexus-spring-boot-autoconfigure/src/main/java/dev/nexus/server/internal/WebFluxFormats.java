package dev.nexus.server.internal;

import dev.nexus.core.binding.TextFormats;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.stream.Stream;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** The controllers' conversion service. A second one holds only what the application added, to tell that apart. */
final class WebFluxFormats implements TextFormats {

    private static final String BEAN = "webFluxConversionService";
    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    private final ConversionService service;
    private final FormattingConversionService added = new FormattingConversionService();
    private final boolean formatsTimes;

    WebFluxFormats(ApplicationContext context) {
        added.setEmbeddedValueResolver(context.getEnvironment()::resolvePlaceholders);
        if (context.containsBean(BEAN)) {
            this.service = context.getBean(BEAN, ConversionService.class);
            context.getBeanProvider(WebFluxConfigurer.class).orderedStream().forEach(own -> own.addFormatters(added));
        } else {
            FormattingConversionService plain = new DefaultFormattingConversionService();
            ApplicationConversionService.addBeans(plain, context);
            ApplicationConversionService.addBeans(added, context);
            this.service = plain;
        }
        this.formatsTimes = Stream.of("date", "time", "date-time")
                .anyMatch(kind -> context.getEnvironment().containsProperty("spring.webflux.format." + kind));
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
}
