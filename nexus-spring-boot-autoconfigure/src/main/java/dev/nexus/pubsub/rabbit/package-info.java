/** Keeps the messages of topics in RabbitMQ. */
@NullMarked
package dev.nexus.pubsub.rabbit;

import org.jspecify.annotations.NullMarked;
