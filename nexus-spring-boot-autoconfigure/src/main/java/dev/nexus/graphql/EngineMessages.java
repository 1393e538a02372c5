package dev.nexus.graphql;

import graphql.i18n.I18n;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.LogFactory;

/**
 * The engine reads its message bundles from its jar when a request first goes wrong, which would block an event loop.
 */
final class EngineMessages {

    /** The languages that the engine has. Any other falls back to one of them with no reading. */
    private static final List<Locale> LANGUAGES =
            List.of(Locale.ROOT, Locale.ENGLISH, Locale.GERMAN, Locale.forLanguageTag("nl"));

    private EngineMessages() {}

    static void load() {
        try {
            for (I18n.BundleType bundle : I18n.BundleType.values()) {
                LANGUAGES.forEach(language -> I18n.i18n(bundle, language));
            }
        } catch (LinkageError changed) {
            LogFactory.getLog(EngineMessages.class)
                    .debug("The engine will read its messages when it needs them", changed);
        }
    }
}
