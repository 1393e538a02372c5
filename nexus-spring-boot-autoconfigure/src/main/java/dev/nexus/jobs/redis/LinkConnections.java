package dev.nexus.jobs.redis;

import dev.nexus.cluster.internal.RedisLink;
import io.lettuce.core.api.StatefulRedisConnection;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.redis.RedisConnectionFailureException;
import org.springframework.data.redis.connection.RedisClusterConnection;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.RedisSentinelConnection;
import org.springframework.data.redis.connection.lettuce.LettuceConnection;
import org.springframework.data.redis.connection.lettuce.LettuceExceptionConverter;

/**
 * Lends the link's connection to Spring Data and ShedLock. The application's own would wait a minute for a Redis that
 * is down.
 */
record LinkConnections(RedisLink link) implements RedisConnectionFactory {

    private static final long TIMEOUT_MILLIS = 2_000;

    @Override
    public RedisConnection getConnection() {
        StatefulRedisConnection<byte[], byte[]> redis = link.connection();
        if (redis == null) {
            throw new RedisConnectionFailureException("Redis is unavailable");
        }
        return new LettuceConnection(redis, TIMEOUT_MILLIS, link.client());
    }

    @Override
    public boolean getConvertPipelineAndTxResults() {
        return true;
    }

    @Override
    public RedisClusterConnection getClusterConnection() {
        throw new InvalidDataAccessApiUsageException("This is no connection to a Redis Cluster");
    }

    @Override
    public RedisSentinelConnection getSentinelConnection() {
        throw new InvalidDataAccessApiUsageException("This is no connection to a Sentinel");
    }

    @Override
    public @Nullable DataAccessException translateExceptionIfPossible(RuntimeException failure) {
        return new LettuceExceptionConverter().convert(failure);
    }
}
