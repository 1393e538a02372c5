package dev.nexus.resource;

import io.r2dbc.spi.ConnectionFactory;
import io.r2dbc.spi.ConnectionFactoryOptions;
import io.r2dbc.spi.Option;
import io.r2dbc.spi.Wrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads where an R2DBC connection factory leads. It is loaded only if R2DBC is there. */
final class R2dbcSettings {

    private R2dbcSettings() {}

    static Map<String, String> of(Object factory) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("product", ((ConnectionFactory) factory).getMetadata().getName());
        ConnectionFactoryOptions options = optionsOf(factory);
        if (options != null) {
            for (Option<?> option : List.of(
                    ConnectionFactoryOptions.HOST, ConnectionFactoryOptions.PORT, ConnectionFactoryOptions.DATABASE)) {
                if (options.hasOption(option)) {
                    settings.put(option.name(), String.valueOf(options.getValue(option)));
                }
            }
        }
        return settings;
    }

    /** Boot keeps the options on a wrapper of its own, which a pool wraps in turn. */
    private static @Nullable ConnectionFactoryOptions optionsOf(Object factory) {
        if (ConnectionSettings.property(factory, "options") instanceof ConnectionFactoryOptions options) {
            return options;
        }
        Object inner = factory instanceof Wrapped<?> wrapper ? wrapper.unwrap() : null;
        return inner == null || inner == factory ? null : optionsOf(inner);
    }
}
