package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.pipeline.CurrentJob;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.pipeline.OnBehalf;
import io.micrometer.observation.Observation;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import reactor.core.Disposable;
import reactor.core.publisher.BaseSubscriber;
import reactor.util.context.Context;

/** Calls a job through its bean's proxy, and waits on this thread for its end, whether it is plain or reactive. */
final class JobMethod {

    private static final int MAX_ERROR_LENGTH = 1000;

    private final AppJob job;
    private volatile @Nullable Callable<@Nullable Object> invocation;

    JobMethod(AppJob job) {
        this.job = job;
    }

    /** Returns false if a call would not reach the bean behind its proxy. */
    boolean bindTo(Object bean) {
        if (AopUtils.isCglibProxy(bean) && Modifier.isFinal(job.method().getModifiers())) {
            return false;
        }
        try {
            Method method = AopUtils.selectInvocableMethod(job.method(), bean.getClass());
            ReflectionUtils.makeAccessible(method);
            invocation = () -> method.invoke(bean);
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    /** Returns a failure as lists of jobs show it. */
    static String describe(Throwable failure) {
        return StringUtils.truncate(failure.toString(), MAX_ERROR_LENGTH);
    }

    AppJob job() {
        return job;
    }

    /**
     * Returns what the job failed with, or null.
     *
     * @param subscription is given the means to cancel a reactive job
     */
    @SuppressWarnings("try")
    @Nullable
    Throwable call(Observation observation, Disposable.Swap subscription) {
        try (Observation.Scope scope = observation.openScope()) {
            CurrentJob.<@Nullable Object>during(job, () -> {
                Future<?> end = endOf(Objects.requireNonNull(invocation).call(), observation, subscription);
                return end == null ? null : end.get();
            });
            return null;
        } catch (InvocationTargetException | ExecutionException e) {
            return Objects.requireNonNullElse(e.getCause(), e);
        } catch (Throwable e) {
            return e;
        } finally {
            subscription.update(null);
        }
    }

    private @Nullable Future<?> endOf(@Nullable Object result, Observation observation, Disposable.Swap subscription) {
        ReactiveAdapter adapter = result == null
                ? null
                : ReactiveAdapterRegistry.getSharedInstance().getAdapter(null, result);
        if (adapter == null) {
            return result instanceof Future<?> future ? future : null;
        }
        End end = new End(OnBehalf.OF_ITSELF.addTo(contextOf(observation)));
        // It can be cancelled before it subscribes, since a publisher may do all its work within that call.
        subscription.update(end);
        FatalErrors.flux(adapter.toPublisher(result)).subscribe(end);
        return end.reached;
    }

    /**
     * {@code Observation.NOOP} opens no scope, so automatic context propagation would close that of whichever call
     * signals the job, as by emitting to a sink.
     */
    private Context contextOf(Observation observation) {
        Context context = Context.of(AppJob.class, job);
        return Observation.NOOP.equals(observation)
                ? context
                : context.put(ObservationThreadLocalAccessor.KEY, observation);
    }

    private static final class End extends BaseSubscriber<Object> {

        private final CompletableFuture<Boolean> reached = new CompletableFuture<>();
        private final Context context;

        End(Context context) {
            this.context = context;
        }

        @Override
        public Context currentContext() {
            return context;
        }

        @Override
        protected void hookOnComplete() {
            reached.complete(true);
        }

        @Override
        protected void hookOnError(Throwable failure) {
            reached.completeExceptionally(failure);
        }

        @Override
        protected void hookOnCancel() {
            reached.cancel(false);
        }
    }
}
