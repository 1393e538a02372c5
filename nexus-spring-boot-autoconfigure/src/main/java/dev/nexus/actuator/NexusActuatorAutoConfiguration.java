package dev.nexus.actuator;

import dev.nexus.actuator.internal.ApiDescription;
import dev.nexus.actuator.internal.ArchitectureMap;
import dev.nexus.actuator.internal.AuthEndpoint;
import dev.nexus.actuator.internal.CronsEndpoint;
import dev.nexus.actuator.internal.LatencyBuckets;
import dev.nexus.actuator.internal.NexusEndpoint;
import dev.nexus.actuator.internal.OperationMeters;
import dev.nexus.actuator.internal.PeerTraces;
import dev.nexus.actuator.internal.RateLimitsEndpoint;
import dev.nexus.actuator.internal.StatsEndpoint;
import dev.nexus.actuator.internal.TopicsEndpoint;
import dev.nexus.actuator.internal.TracesEndpoint;
import dev.nexus.actuator.internal.UnitMap;
import dev.nexus.auth.Identities;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.auth.internal.CachedIdentities;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.WholeApplication;
import dev.nexus.core.meters.ReadableMeters;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.peers.Peer;
import dev.nexus.deploy.internal.peers.Peers;
import dev.nexus.graphql.internal.GraphQlPath;
import dev.nexus.jobs.BackgroundWorkers;
import dev.nexus.jobs.Crons;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.resource.BackingResources;
import dev.nexus.resource.internal.Architecture;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.trace.internal.TraceBuffer;
import dev.nexus.trace.internal.TraceSource;
import dev.nexus.trace.internal.recording.TraceConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** Sets up the endpoints, and the recording that feeds them. Actuator decides which of them it serves. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@Conditional(OnInspectionCondition.class)
@Import(TraceConfiguration.class)
public final class NexusActuatorAutoConfiguration {

    @Bean
    static LatencyBuckets nexusLatencyBuckets() {
        return new LatencyBuckets();
    }

    @Bean
    @Lazy(false)
    ReadableMeters nexusReadableMeters(
            ObjectProvider<MeterRegistry> meters,
            ObjectProvider<ObservationRegistry> observations,
            LatencyBuckets buckets) {
        return ReadableMeters.of(
                meters.getIfUnique(CompositeMeterRegistry::new),
                observations.getIfUnique(() -> ObservationRegistry.NOOP),
                OperationMeters.TIMERS,
                buckets);
    }

    @Bean
    OperationMeters nexusOperationMeters(ReadableMeters meters) {
        return new OperationMeters(meters.forReading());
    }

    @Bean
    ApiDescription nexusApiDescription(Catalog catalog, AuthFacts auth, RateLimits limits, Environment environment) {
        return new ApiDescription(catalog, auth, limits, GraphQlPath.of(environment));
    }

    @Bean
    ArchitectureMap nexusArchitectureMap(Architecture architecture, Catalog catalog) {
        return new ArchitectureMap(architecture, catalog);
    }

    @Bean
    UnitMap nexusUnitMap(
            Catalog catalog,
            ObjectProvider<WholeApplication> whole,
            ObjectProvider<Placement> placement,
            ObjectProvider<Peers> peers) {
        return new UnitMap(whole.getIfAvailable(() -> () -> catalog).catalog(), placement.getIfAvailable(), all(peers));
    }

    @Bean
    PeerTraces nexusPeerTraces(ObjectProvider<Peers> peers) {
        return new PeerTraces(all(peers));
    }

    private static Supplier<List<Peer>> all(ObjectProvider<Peers> peers) {
        return () -> peers.stream().flatMap(units -> units.all().stream()).toList();
    }

    @Bean
    NexusEndpoint nexusEndpoint(
            Catalog catalog,
            ApiDescription api,
            ArchitectureMap map,
            UnitMap units,
            BackingResources resources,
            BackgroundWorkers workers,
            ListableBeanFactory beans) {
        return new NexusEndpoint(catalog, api, map, units, resources, workers, beans);
    }

    @Bean
    StatsEndpoint nexusStatsEndpoint(Catalog catalog, OperationMeters meters, TraceBuffer buffer) {
        return new StatsEndpoint(catalog, meters, buffer);
    }

    @Bean
    TracesEndpoint nexusTracesEndpoint(TraceBuffer buffer, List<TraceSource> sources, Environment environment) {
        return new TracesEndpoint(buffer, sources, DeployFile.of(environment).splitUnit());
    }

    @Bean
    CronsEndpoint nexusCronsEndpoint(Crons crons) {
        return new CronsEndpoint(crons);
    }

    @Bean
    RateLimitsEndpoint nexusRateLimitsEndpoint(RateLimits limits, Catalog catalog) {
        return new RateLimitsEndpoint(limits, catalog);
    }

    @Bean
    AuthEndpoint nexusAuthEndpoint(Identities identities, CachedIdentities cache, TraceBuffer buffer) {
        return new AuthEndpoint(identities, cache, buffer);
    }

    @Bean
    TopicsEndpoint nexusTopicsEndpoint(Catalog catalog, Subscriptions subscriptions, OperationMeters meters) {
        return new TopicsEndpoint(catalog, subscriptions, meters);
    }
}
