package dev.nexus.demo.chat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps the latest messages of all rooms together, and forgets the oldest when it is full. */
@Component
class Transcript {

    private static final int MAX_MESSAGES = 200;

    private final Deque<ChatMessage> messages = new ArrayDeque<>();

    synchronized void add(ChatMessage message) {
        if (messages.size() == MAX_MESSAGES) {
            messages.removeFirst();
        }
        messages.addLast(message);
    }

    synchronized List<ChatMessage> of(String room) {
        return messages.stream().filter(message -> message.room().equals(room)).toList();
    }
}
