package dev.nexus.auth;

import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.server.internal.NexusCorsProperties;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Sets up identities and guards. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@EnableConfigurationProperties(NexusAuthProperties.class)
public final class NexusAuthAutoConfiguration {

    @Bean
    AccessRules nexusAccessRules(NexusAuthProperties properties) {
        return new AccessRules(properties.required());
    }

    @Bean
    AuthCheck nexusAuthCheck(NexusAuthProperties properties, AccessRules rules, ConfigurableListableBeanFactory beans) {
        return new AuthCheck(properties, rules, beans);
    }

    @Bean
    AuthFacts nexusAuthFacts(AccessRules rules, NexusAuthProperties properties, ListableBeanFactory beans) {
        return new DeclaredAuth(rules, properties, beans);
    }

    @Bean
    Invalidations nexusInvalidations() {
        return new Invalidations();
    }

    /** The resolver is looked up late, since it may itself depend on {@link Identities}. */
    @Bean(initMethod = "follow")
    TokenLookup nexusIdentities(
            ObjectProvider<IdentityResolver> resolver,
            Invalidations invalidations,
            NexusAuthProperties properties,
            ObjectProvider<Relay> relay) {
        return new TokenLookup(
                SingletonSupplier.of(() -> Optional.ofNullable(resolver.getIfAvailable())),
                invalidations,
                properties.cache(),
                relay.getIfAvailable());
    }

    @Bean
    Authenticator nexusAuthenticator(
            ObjectProvider<TokenExtractor> own,
            NexusAuthProperties properties,
            TokenLookup tokens,
            ObjectProvider<SecurityBridge> bridge,
            Invalidations invalidations,
            NexusCorsProperties cors,
            AccessRules rules,
            Catalog catalog) {
        List<TokenPlace> places = properties.extractors().stream()
                .map(TokenPlace::parse)
                .filter(Objects::nonNull)
                .toList();
        SecurityBridge security = bridge.getIfAvailable();
        return new CredentialsAuthenticator(
                new TokenSearch(own.orderedStream().toList(), places),
                tokens,
                security,
                new Callers(invalidations, security, properties.serviceRoles()),
                new ForeignRequests(cors),
                path -> rules.ofSocket(catalog, path));
    }

    @Bean
    IdentitySteps nexusIdentitySteps(TokenLookup tokens, ObjectProvider<SecurityBridge> bridge) {
        return new IdentitySteps(() -> tokens.hasResolver() || bridge.getIfAvailable() != null);
    }

    @Bean
    GuardSteps nexusGuardSteps(AccessRules rules) {
        return new GuardSteps(rules);
    }
}
