package dev.nexus.demo.catalog;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import java.util.regex.Pattern;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Notes who changed the catalog, and over which transport. */
@Component
class AuditLog implements Middleware {

    private static final Log logger = LogFactory.getLog(AuditLog.class);
    private static final Pattern WRITES = Pattern.compile("\\.(create|update|delete)");

    @Override
    public Mono<Object> around(Call call, Mono<Object> next) {
        if (!WRITES.matcher(call.operation()).find()) {
            return next;
        }
        String who = call.identity().map(Identity::id).orElse("nobody");
        return next.doOnSuccess(
                result -> logger.info(who + " called " + call.operation() + " over " + call.transport()));
    }
}
