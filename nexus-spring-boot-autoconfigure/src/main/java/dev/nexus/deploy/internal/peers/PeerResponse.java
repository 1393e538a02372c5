package dev.nexus.deploy.internal.peers;

/** A unit's answer. */
@SuppressWarnings("ArrayRecordComponent")
public record PeerResponse(int status, byte[] body) {}
