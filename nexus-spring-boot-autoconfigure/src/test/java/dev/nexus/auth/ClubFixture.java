package dev.nexus.auth;

import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;

/** One running {@link Club} for all the tests that extend this. */
@OnBothHosts
abstract class ClubFixture {

    static final RunningApp APP = RunningApp.start(
            Club.SOURCES,
            "nexus.auth.extractors=bearer, Cookie: session ,apikey:X-API-Key",
            "nexus.auth.required=true",
            "nexus.auth.cache.ttl=1h",
            "nexus.ws.auth-timeout=3s",
            "nexus.ws.allowed-origins=https://partner.example",
            "nexus.cors.allowed-origins=https://shop.example",
            "nexus.cors.allow-credentials=true");

    final Http http = APP.http();
    final Club.Tokens tokens = APP.bean(Club.Tokens.class);
    final Identities identities = APP.bean(Identities.class);

    static String[] bearer(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }
}
