/** Lets the replicas of an application run each cron once, through Redis. */
@NullMarked
package dev.nexus.jobs.redis;

import org.jspecify.annotations.NullMarked;
