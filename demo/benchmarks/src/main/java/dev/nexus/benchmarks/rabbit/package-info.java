/** Throughput and faults of topics, on a RabbitMQ that each run starts for itself. */
@NullMarked
package dev.nexus.benchmarks.rabbit;

import org.jspecify.annotations.NullMarked;
