/** What topics share with their transports and with other features. */
@NullMarked
package dev.nexus.pubsub.internal;

import org.jspecify.annotations.NullMarked;
