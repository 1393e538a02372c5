package dev.nexus.core.pipeline;

import dev.nexus.core.binding.Binders;
import dev.nexus.core.binding.MissingConverterException;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.binding.Wording;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.wiring.WiringProblems;
import io.micrometer.observation.ObservationRegistry;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds each operation's pipeline. Handler beans are looked up only once all singletons exist, so that they can depend
 * on transports that depend on this.
 */
public final class Pipelines implements SmartInitializingSingleton {

    private final Map<String, OperationPipeline> byId = new LinkedHashMap<>();
    private final Catalog catalog;
    private final JsonMapper mapper;
    private final BeanFactory beans;
    private final Workers workers;

    Pipelines(
            Catalog catalog,
            JsonMapper mapper,
            BeanFactory beans,
            Workers workers,
            Failures failures,
            Shutdown shutdown,
            ExecutionProperties properties) {
        this.catalog = catalog;
        this.mapper = mapper;
        this.beans = beans;
        this.workers = workers;
        ObservationRegistry registry =
                beans.getBeanProvider(ObservationRegistry.class).getIfUnique(() -> ObservationRegistry.NOOP);
        for (Operation operation : catalog.operations()) {
            byId.put(
                    operation.id(),
                    new OperationPipeline(
                            operation,
                            new CallObservation.Starter(registry, operation),
                            mapper,
                            new OperationFailures(operation, failures, mapper, workers),
                            shutdown,
                            properties.maxCollectedItems()));
        }
    }

    public OperationPipeline of(Operation operation) {
        return Objects.requireNonNull(byId.get(operation.id()), operation.id());
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (byId.isEmpty()) {
            return;
        }
        ValidatorFactory validators =
                beans.getBeanProvider(ValidatorFactory.class).getIfUnique(Validation::buildDefaultValidatorFactory);
        Binders binders = new Binders(
                mapper, catalog.types(), validators, beans.getBean(TextFormats.class), beans.getBean(Wording.class));
        List<StepSource> innermostFirst = beans.getBeanProvider(StepSource.class)
                .orderedStream()
                .sorted(Comparator.comparing(StepSource::stage).reversed())
                .toList();
        WiringProblems problems = new WiringProblems();
        Advice.Source adviceSource = beans.getBeanProvider(Advice.Source.class).getIfAvailable();
        Map<String, Advice> advice =
                adviceSource == null ? Map.of() : adviceSource.adviceFor(catalog.clientOperations(), problems);
        for (OperationPipeline pipeline : byId.values()) {
            Step step = handlerStep(pipeline.operation(), binders, problems);
            if (step != null) {
                for (StepSource source : innermostFirst) {
                    if (pipeline.operation().handler().facesClients()
                            || source.stage() == StepSource.Stage.MIDDLEWARE) {
                        step = source.wrap(pipeline.operation(), step);
                    }
                }
                pipeline.assemble(step, advice.get(pipeline.operation().id()));
            }
        }
        problems.throwIfAny();
    }

    private @Nullable Step handlerStep(Operation operation, Binders binders, WiringProblems problems) {
        Object bean = operation.handler().target().apply(beans);
        try {
            return new HandlerStep(operation, bean, binders, workers);
        } catch (ValidationException e) {
            problems.add(
                    operation.where(),
                    "Its constraints are declared wrongly: " + e.getMessage(),
                    "Correct the constraints.");
        } catch (MissingConverterException e) {
            problems.add(operation.where(), String.valueOf(e.getMessage()), e.remedy());
        } catch (IllegalStateException e) {
            problems.add(
                    operation.where(),
                    "The bean's proxy cannot pass a call on to this method. " + e.getMessage(),
                    "Make the method public and not final, and declare it in the bean's interface if the proxy is a JDK one.");
        }
        return null;
    }
}
