package dev.nexus.auth.security.internal;

import dev.nexus.Identity;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.util.StringUtils;

/** How Spring Security sees an identity that came from an {@code IdentityResolver}. */
final class IdentityAuthentication extends AbstractAuthenticationToken {

    private final Identity identity;

    IdentityAuthentication(Identity identity) {
        super(AuthorityUtils.createAuthorityList(Stream.concat(
                        identity.roles().stream(), identity.scopes().stream().map(Authentications.SCOPE_PREFIX::concat))
                .filter(StringUtils::hasText)
                .distinct()
                .toList()));
        this.identity = identity;
        setAuthenticated(true);
    }

    @Override
    public String getName() {
        return identity.id();
    }

    @Override
    public Identity getPrincipal() {
        return identity;
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }
}
