package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.CatalogDraft;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.types.Documentation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.PropertyResolver;
import org.springframework.scheduling.annotation.Async;

/** Adds crons, workers and start-up tasks to the catalog. */
final class JobSource implements CatalogSource {

    private static final List<Class<? extends Annotation>> KINDS =
            List.of(AsCron.class, AsWorker.class, AsStartupTask.class);
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]{0,99}");

    private final PropertyResolver placeholders;

    JobSource(PropertyResolver placeholders) {
        this.placeholders = placeholders;
    }

    private static List<Method> jobMethods(DefinedBean bean) {
        return bean.methods().stream()
                .filter(method -> KINDS.stream().anyMatch(kind -> AnnotatedElementUtils.hasAnnotation(method, kind)))
                .toList();
    }

    @Override
    public void addTo(CatalogDraft draft) {
        Map<String, AppJob> named = new HashMap<>();
        for (DefinedBean bean : DefinedBean.all(draft.beans())) {
            for (Method method : SourceOrder.sort(jobMethods(bean))) {
                new Reading(bean, method, draft, named).read();
            }
        }
    }

    /** The reading of one method, which may be a job of each kind. */
    private final class Reading {

        private final DefinedBean bean;
        private final Method method;
        private final CatalogDraft draft;
        private final Map<String, AppJob> named;

        Reading(DefinedBean bean, Method method, CatalogDraft draft, Map<String, AppJob> named) {
            this.bean = bean;
            this.method = method;
            this.draft = draft;
            this.named = named;
        }

        void read() {
            checkMethod();
            find(AsCron.class).ifPresent(cron -> add(cron.name(), cron(cron)));
            find(AsWorker.class).ifPresent(worker -> add(worker.name(), new AppJob.Worker(worker.restart())));
            find(AsStartupTask.class)
                    .ifPresent(task -> add(
                            task.name(),
                            new AppJob.StartupTask(findHereOrOnClass(Order.class)
                                    .map(Order::value)
                                    .orElse(Ordered.LOWEST_PRECEDENCE))));
        }

        private void checkMethod() {
            if (Modifier.isStatic(method.getModifiers()) || Modifier.isPrivate(method.getModifiers())) {
                problem(
                        "A job cannot be static or private, since it is called through its bean.",
                        "Make it a public instance method.");
            }
            if (method.getParameterCount() > 0) {
                problem(
                        "A job takes no parameters, since it has no caller.",
                        "Take what it needs in the bean's constructor.");
            }
            if (findHereOrOnClass(Async.class).isPresent() && !Future.class.isAssignableFrom(method.getReturnType())) {
                problem(
                        "With @Async the job returns at once, so its end and its failure would go unseen.",
                        "Remove @Async, or return a CompletableFuture.");
            }
        }

        private AppJob.Cron cron(AsCron declared) {
            Optional<String> schedule =
                    resolve("schedule", declared.schedule()).map(text -> text.replaceAll("\\s+", " "));
            ZoneId zone = resolve("zone", declared.zone())
                    .filter(id -> !id.isEmpty())
                    .flatMap(this::zone)
                    .orElse(null);
            AppJob.Cron cron = new AppJob.Cron(schedule.orElse(declared.schedule()), zone);
            if (schedule.isPresent()) {
                try {
                    CronSchedule.of(cron);
                } catch (IllegalArgumentException e) {
                    problem(
                            String.valueOf(e.getMessage()),
                            "Write minute, hour, day of month, month and day of week, as in \"30 2 * * MON-FRI\". A sixth field, for seconds, goes first.");
                }
            }
            return cron;
        }

        private Optional<ZoneId> zone(String id) {
            try {
                return Optional.of(ZoneId.of(id));
            } catch (DateTimeException e) {
                String example = ZoneId.getAvailableZoneIds().stream()
                        .filter(id::equalsIgnoreCase)
                        .findFirst()
                        .orElse("Europe/Paris");
                problem("'" + id + "' is not a time zone.", "Use an id such as " + example + ".");
                return Optional.empty();
            }
        }

        private void add(String declaredName, AppJob.Kind kind) {
            String name = resolve("name", declaredName)
                    .filter(text -> !text.isEmpty())
                    .orElse(method.getName());
            if (!NAME.matcher(name).matches()) {
                problem(
                        "'" + name + "' is not a name for a " + kind.noun() + ".",
                        "Use up to 100 letters, digits, dots, - and _, starting with a letter or a digit.");
            }
            AppJob job = new AppJob(
                    name,
                    kind,
                    bean.name(),
                    draft.moduleOf(bean.beanClass()),
                    method,
                    Documentation.of(method).description(),
                    bean.where(method));
            AppJob other = named.putIfAbsent(job.toString(), job);
            if (other != null) {
                problem(
                        "The %s is also declared by %s on the bean '%s'."
                                .formatted(job, other.where(), other.beanName()),
                        "Give each a name of its own.");
            }
            draft.add(job);
        }

        private Optional<String> resolve(String attribute, String text) {
            try {
                return Optional.of(
                        placeholders.resolveRequiredPlaceholders(text).strip());
            } catch (IllegalArgumentException e) {
                problem(
                        "Its %s '%s' names a property that is not set.".formatted(attribute, text),
                        "Set the property, or give a default, as in ${name:default}.");
                return Optional.empty();
            }
        }

        private <A extends Annotation> Optional<A> find(Class<A> kind) {
            return Optional.ofNullable(AnnotatedElementUtils.findMergedAnnotation(method, kind));
        }

        private <A extends Annotation> Optional<A> findHereOrOnClass(Class<A> kind) {
            return find(kind)
                    .or(() -> Optional.ofNullable(AnnotatedElementUtils.findMergedAnnotation(bean.beanClass(), kind)));
        }

        private void problem(String what, String remedy) {
            draft.problems().add(bean.where(method), what, remedy);
        }
    }
}
