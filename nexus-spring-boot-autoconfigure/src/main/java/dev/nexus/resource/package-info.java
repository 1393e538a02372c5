/** The databases, caches and queues behind the application, their health, and what uses them. */
@NullMarked
package dev.nexus.resource;

import org.jspecify.annotations.NullMarked;
