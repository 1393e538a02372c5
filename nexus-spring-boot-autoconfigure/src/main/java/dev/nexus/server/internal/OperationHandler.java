package dev.nexus.server.internal;

import dev.nexus.core.catalog.Operation;
import org.springframework.web.server.WebHandler;

/** The handler of a route that calls one operation, which a host may show to the application's interceptors. */
public interface OperationHandler extends WebHandler {

    Operation operation();
}
