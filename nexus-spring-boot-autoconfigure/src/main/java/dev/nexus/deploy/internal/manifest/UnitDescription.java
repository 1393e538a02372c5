package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.AppModule;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.deploy.internal.file.Unit;
import dev.nexus.deploy.internal.file.UnitEnvironments;
import dev.nexus.deploy.internal.manifest.DeployManifest.Job;
import dev.nexus.jobs.AsCron;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Makes one unit's entry in the manifest. */
final class UnitDescription {

    private final UnitView view;
    private final UnitNeeds needs;

    UnitDescription(UnitView view) {
        this.view = view;
        this.needs = new UnitNeeds(view);
    }

    DeployManifest.DeployedUnit entry() {
        Integer port = UnitEnvironments.port(
                view.setting("server.port", needs.leavesOpen("port") ? "" : String.valueOf(Unit.DEFAULT_PORT)));
        return new DeployManifest.DeployedUnit(
                view.unit().name(),
                modules(),
                port,
                UnitEnvironments.port(view.setting("management.server.port", "")),
                UnitEnvironments.listeners(view.settings()).stream()
                        .map(one -> listener(one, port))
                        .toList(),
                view.path(view.setting("nexus.server.route-prefix", "")).replaceFirst("^/$", ""),
                new DeployManifest.Probes(view.path("/__nexus/health"), view.path("/__nexus/ready")),
                view.peers(),
                UnitRoutes.of(view),
                Stream.concat(jobs(false), subscribers())
                        .sorted(Comparator.comparing(job -> job.kind() + " " + job.name() + " " + job.topic()))
                        .toList(),
                jobs(true).toList(),
                needs.variables(),
                needs.services(),
                needs.volumes());
    }

    private List<String> modules() {
        return Stream.concat(
                        view.placement().beans().modules().keySet().stream(),
                        view.catalog().modules().stream().map(AppModule::name))
                .filter(module -> view.placement().runsIn(module, view.unit()))
                .distinct()
                .sorted()
                .toList();
    }

    private DeployManifest.Listener listener(Unit.Listener listener, @Nullable Integer main) {
        Integer port = listener.port();
        if (port == null && main != null && !needs.leavesOpen("listeners." + listener.name() + ".port")) {
            port = listener.portBeside(main);
        }
        return new DeployManifest.Listener(listener.name(), listener.scope(), listener.address(), port);
    }

    private Stream<Job> jobs(boolean atStartup) {
        return view.catalog().jobs().stream()
                .filter(job -> view.runs(job.beanName()) && (job.kind() instanceof AppJob.StartupTask) == atStartup)
                .map(this::job);
    }

    /** A schedule is read again, since the catalog has it with this machine's variables filled in. */
    private Job job(AppJob job) {
        String module = job.module().name();
        Job plain = new Job(job.name(), null, module, job.description(), null, null, null, null);
        AsCron declared = AnnotatedElementUtils.findMergedAnnotation(job.method(), AsCron.class);
        return job.kind()
                .match(
                        cron -> declared == null
                                ? plain
                                : new Job(
                                        job.name(),
                                        "cron",
                                        module,
                                        job.description(),
                                        filled(declared.schedule()),
                                        filled(declared.zone()),
                                        null,
                                        null),
                        worker -> new Job(
                                job.name(), "worker", module, job.description(), null, null, worker.restart(), null),
                        task -> plain);
    }

    private @Nullable String filled(String attribute) {
        String text = view.settings().resolvePlaceholders(attribute).strip().replaceAll("\\s+", " ");
        return text.isEmpty() ? null : text;
    }

    private Stream<Job> subscribers() {
        return view.catalog().exposed(Exposure.Subscriber.class).stream()
                .filter(found -> view.runs(found.operation().service().beanName()))
                .map(found -> new Job(
                        found.exposure().subscription(),
                        "subscriber",
                        found.operation().service().module().name(),
                        found.operation().documentation().description(),
                        null,
                        null,
                        null,
                        found.exposure().topic()));
    }
}
