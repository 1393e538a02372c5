package dev.nexus.dashboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.StringUtils;

/**
 * The dashboard at /__nexus. With no token, permission or outside guard, only this machine may open it.
 *
 * @param enabled Whether the dashboard and its API are served.
 * @param name What its header shows; the application's name by default.
 * @param token Secret that opens the dashboard from anywhere. A blank one counts as none.
 * @param requires Permissions that open the dashboard to an identity of the application which has them all.
 * @param externallyGuarded Whether a filter of the application's own, or a proxy, decides who may open it.
 */
@ConfigurationProperties("nexus.dashboard")
record NexusDashboardProperties(
        @DefaultValue("false") boolean enabled,
        @Nullable String name,
        @Nullable String token,
        @DefaultValue List<String> requires,
        @DefaultValue("false") boolean externallyGuarded) {

    NexusDashboardProperties {
        token = StringUtils.hasText(token) ? token.strip() : null;
        requires = requires.stream()
                .filter(StringUtils::hasText)
                .map(String::strip)
                .toList();
    }

    @Override
    public String toString() {
        return "NexusDashboardProperties[enabled=" + enabled + ", requires=" + requires + "]";
    }
}
