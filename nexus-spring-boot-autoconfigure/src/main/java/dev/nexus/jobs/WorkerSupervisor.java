package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.pipeline.Phases;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadFactory;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.SmartLifecycle;

/** Starts and stops the workers with the application. */
final class WorkerSupervisor implements BackgroundWorkers, SmartLifecycle {

    private static final Log logger = LogFactory.getLog(BackgroundWorkers.class);

    private final SortedMap<String, SupervisedWorker> workers = new TreeMap<>();
    private final ThreadFactory threads;
    private final Duration patience;
    private volatile boolean running;

    WorkerSupervisor(Jobs jobs, NexusJobsProperties properties, ThreadFactory threads, Duration patience) {
        this.threads = threads;
        this.patience = patience;
        for (JobMethod method : jobs.methods()) {
            if (method.job().kind() instanceof AppJob.Worker worker) {
                workers.put(method.job().name(), new SupervisedWorker(method, worker.restart(), properties));
            }
        }
    }

    @Override
    public List<Entry> list() {
        return workers.values().stream().map(SupervisedWorker::entry).toList();
    }

    @Override
    public void start() {
        running = true;
        workers.values().forEach(worker -> worker.start(threads));
    }

    @Override
    public void stop() {
        running = false;
        List<JobThread> started = workers.values().stream()
                .flatMap(worker -> worker.thread().stream())
                .toList();
        started.forEach(JobThread::cancel);
        JobThread.await(started, patience)
                .forEach(late ->
                        logger.warn("The " + late + " ignored its interruption, and shutdown goes on without it"));
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Phases.WORKERS;
    }
}
