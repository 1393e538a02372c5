package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * Settings for every HTTP transport.
 *
 * @param routePrefix Path that all REST, SSE, GraphQL and WebSocket routes are served under, such as /api.
 * @param maxBodySize Largest JSON or form body, and the most text in a multipart one.
 * @param maxUploadSize Largest multipart body, files included.
 * @param trustedProxies CIDR blocks or addresses of the proxies whose X-Forwarded-For or Forwarded header is believed.
 */
@ConfigurationProperties("nexus.server")
public record NexusServerProperties(
        @DefaultValue("") String routePrefix,
        @DefaultValue("4MB") DataSize maxBodySize,
        @DefaultValue("100MB") DataSize maxUploadSize,
        @DefaultValue List<String> trustedProxies) {

    public NexusServerProperties {
        PathTemplate prefix = PathTemplate.parse(routePrefix);
        Assert.isTrue(prefix.variables().isEmpty(), "nexus.server.route-prefix cannot have variables");
        Assert.isTrue(
                maxBodySize.toBytes() > 0 && maxBodySize.toBytes() < Integer.MAX_VALUE,
                "nexus.server.max-body-size must be above 0 and below 2GB");
        Assert.isTrue(maxUploadSize.toBytes() > 0, "nexus.server.max-upload-size must be above 0");
        routePrefix = prefix.segments().isEmpty() ? "" : prefix.toString();
    }
}
