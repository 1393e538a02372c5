package dev.nexus.auth;

import dev.nexus.core.bytes.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Stands for a token wherever one is kept, so that no table or heap dump holds the token itself. */
record TokenKey(String sha256) {

    static TokenKey of(String token) {
        return new TokenKey(Base64.getEncoder().encodeToString(Sha256.of(token.getBytes(StandardCharsets.UTF_8))));
    }
}
