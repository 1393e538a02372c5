/** Topics: typed events that one bean publishes and others receive at least once. */
@NullMarked
package dev.nexus.pubsub;

import org.jspecify.annotations.NullMarked;
