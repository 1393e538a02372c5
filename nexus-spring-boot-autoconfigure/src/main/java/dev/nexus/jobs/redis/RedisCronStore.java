package dev.nexus.jobs.redis;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.jobs.internal.CronStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import net.javacrumbs.shedlock.core.LockConfiguration;
import net.javacrumbs.shedlock.core.LockProvider;
import net.javacrumbs.shedlock.core.SimpleLock;
import net.javacrumbs.shedlock.provider.redis.spring.RedisLockProvider;
import net.javacrumbs.shedlock.support.KeepAliveLockProvider;
import net.javacrumbs.shedlock.support.LockException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import tools.jackson.databind.json.JsonMapper;

/** Claims ticks and runs with ShedLock, and keeps pauses and results in Redis. Without Redis nothing can be claimed. */
final class RedisCronStore implements CronStore, AutoCloseable {

    /** Far above any difference between the replicas' clocks. */
    private static final Duration TICK_LOCK = Duration.ofMinutes(10);
    /** It is renewed while the run lasts, so this is how long a crashed replica holds its cron up. */
    private static final Duration RUN_LOCK = Duration.ofSeconds(30);

    private static final Duration HISTORY_LIFETIME = Duration.ofDays(400);

    private final StringRedisTemplate redis;
    private final String prefix;
    private final RedisLockProvider ticks;
    private final LockProvider runs;
    private final ScheduledExecutorService renewals;
    private final Map<String, State> lastKnown = new ConcurrentHashMap<>();

    RedisCronStore(RedisLink link) {
        this.redis = new StringRedisTemplate(new LinkConnections(link));
        this.prefix = link.prefix() + "cron";
        this.ticks = new RedisLockProvider.Builder(redis)
                .keyPrefix(prefix)
                .environment("tick")
                .build();
        CustomizableThreadFactory threads = new CustomizableThreadFactory("nexus-cron-lock-");
        threads.setDaemon(true);
        this.renewals = Executors.newSingleThreadScheduledExecutor(threads);
        RedisLockProvider running = new RedisLockProvider.Builder(redis)
                .keyPrefix(prefix)
                .environment("run")
                .safeUpdate(true)
                .build();
        this.runs = new KeepAliveLockProvider(lock -> running.lock(lock).map(Persistent::new), renewals);
    }

    /** Without Redis, this is the state that was last read. */
    @Override
    public State state(String cron) {
        try {
            List<Result> history =
                    Objects.requireNonNull(redis.opsForList().range(history(cron), 0, HISTORY - 1)).stream()
                            .map(json -> JsonMapper.shared().readValue(json, Result.class))
                            .toList();
            lastKnown.put(cron, new State(isPaused(cron), redis.hasKey(prefix + ":run:" + cron), history));
        } catch (DataAccessException e) {
            lastKnown.putIfAbsent(cron, new State(false, false, List.of()));
        }
        return Objects.requireNonNull(lastKnown.get(cron));
    }

    @Override
    public void setPaused(String cron, boolean paused) {
        asking(() -> paused
                ? redis.opsForSet().add(prefix + ":paused", cron)
                : redis.opsForSet().remove(prefix + ":paused", cron));
    }

    @Override
    public Optional<Claim> claim(String cron, @Nullable Instant tick) {
        if (tick != null && Duration.between(tick, Instant.now()).compareTo(TICK_LOCK.dividedBy(2)) > 0) {
            // A process that was suspended cannot tell whether another has run this tick, whose lock may be gone.
            return Optional.empty();
        }
        return asking(
                () -> { // The tick's lock is never given back, so that a replica whose clock is behind finds it taken.
                    if (tick != null
                            && (ticks.lock(lock(cron + ":" + tick.getEpochSecond(), TICK_LOCK))
                                            .isEmpty()
                                    || isPaused(cron))) {
                        return Optional.empty();
                    }
                    return runs.lock(lock(cron, RUN_LOCK)).map(held -> result -> finish(cron, held, result));
                });
    }

    private void finish(String cron, SimpleLock held, Result result) {
        try {
            redis.opsForList().leftPush(history(cron), JsonMapper.shared().writeValueAsString(result));
            redis.expire(history(cron), HISTORY_LIFETIME);
            redis.opsForList().trim(history(cron), 0, HISTORY - 1);
        } finally {
            held.unlock();
        }
    }

    private boolean isPaused(String cron) {
        return Boolean.TRUE.equals(redis.opsForSet().isMember(prefix + ":paused", cron));
    }

    private String history(String cron) {
        return prefix + ":history:" + cron;
    }

    private static LockConfiguration lock(String name, Duration atMost) {
        return new LockConfiguration(Instant.now(), name, atMost, Duration.ZERO);
    }

    private static <T> T asking(Supplier<T> request) {
        try {
            return request.get();
        } catch (DataAccessException | LockException e) {
            throw new NexusException(ErrorCode.UNAVAILABLE, "Redis, which holds the crons' state, is unavailable", e);
        }
    }

    @Override
    public void close() {
        renewals.shutdownNow();
    }

    /** Outlives a renewal that fails, after which ShedLock would never try another. */
    private record Persistent(SimpleLock lock) implements SimpleLock {

        @Override
        public void unlock() {
            lock.unlock();
        }

        @Override
        public Optional<SimpleLock> extend(Duration atMost, Duration atLeast) {
            try {
                return lock.extend(atMost, atLeast).map(Persistent::new);
            } catch (DataAccessException | LockException e) {
                return Optional.of(this);
            }
        }
    }
}
