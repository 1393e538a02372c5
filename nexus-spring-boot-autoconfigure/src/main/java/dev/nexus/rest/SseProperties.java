package dev.nexus.rest;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Settings for server-sent events.
 *
 * @param heartbeat Time between the comments that keep a stream open through proxies and reveal a client that has gone.
 */
@ConfigurationProperties("nexus.sse")
record SseProperties(@DefaultValue("15s") Duration heartbeat) {

    SseProperties {
        Assert.isTrue(heartbeat.toMillis() > 0, "nexus.sse.heartbeat must be above 0");
    }
}
