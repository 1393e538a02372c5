package dev.nexus.core.pipeline;

import dev.nexus.Middleware;
import dev.nexus.core.catalog.Operation;
import org.springframework.beans.factory.BeanFactory;

/** Puts each operation's middleware beans into its pipeline. */
final class MiddlewareSteps implements StepSource {

    private final BeanFactory beans;

    MiddlewareSteps(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Stage stage() {
        return Stage.MIDDLEWARE;
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        Step chain = next;
        for (int i = operation.middleware().size() - 1; i >= 0; i--) {
            Middleware middleware = beans.getBean(operation.middleware().get(i), Middleware.class);
            Step inner = chain;
            chain = call -> FatalErrors.mono(() -> middleware.around(call, FatalErrors.mono(() -> inner.run(call))));
        }
        return chain;
    }
}
