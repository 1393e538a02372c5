package dev.nexus.demo.users;

import dev.nexus.Describe;
import java.time.Instant;

@Describe("A signed-in visit")
public record Session(@Describe("Send it as a bearer token") String token, Instant expiresAt, User user) {

    /** Keeps the token out of logs. */
    @Override
    public String toString() {
        return "Session of " + user.id();
    }
}
