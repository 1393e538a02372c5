package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.wiring.WiringProblems;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Joins the catalog's jobs to their beans. That waits until all beans exist, since one of them may inject
 * {@link Crons}.
 */
final class Jobs implements SmartInitializingSingleton {

    private final List<JobMethod> methods;
    private final BeanFactory beans;

    Jobs(Catalog catalog, BeanFactory beans) {
        this.methods = catalog.jobs().stream().map(JobMethod::new).toList();
        this.beans = beans;
    }

    List<JobMethod> methods() {
        return methods;
    }

    @Override
    public void afterSingletonsInstantiated() {
        WiringProblems problems = new WiringProblems();
        for (JobMethod method : methods) {
            AppJob job = method.job();
            if (!method.bindTo(beans.getBean(job.beanName()))) {
                problems.add(
                        job.where(),
                        "The " + job + " cannot be called through the proxy of its bean.",
                        "Make sure that the method is not final, and for a JDK proxy that an interface declares it.");
            }
        }
        problems.throwIfAny();
    }
}
