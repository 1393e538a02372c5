package dev.nexus.core.binding;

import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/** The bean that gives the converters and formatters of the application's controllers. */
public interface TextFormats {

    ConversionService service();

    /** Tells whether the application has a way of its own to read text as this type. */
    boolean isCustom(TypeDescriptor type);

    /** Returns a cookie's value as a controller gets it. */
    String cookie(String sent);
}
