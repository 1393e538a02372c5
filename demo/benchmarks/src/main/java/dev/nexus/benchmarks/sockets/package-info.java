/** Many open sockets, across replicas. */
@NullMarked
package dev.nexus.benchmarks.sockets;

import org.jspecify.annotations.NullMarked;
