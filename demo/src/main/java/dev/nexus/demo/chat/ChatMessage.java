package dev.nexus.demo.chat;

import dev.nexus.Describe;
import java.time.Instant;

public record ChatMessage(
        String room,
        @Describe("The sender's user id, or guest") String from,
        String text,
        Instant sentAt) {}
