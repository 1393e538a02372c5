/** Serves handlers as the methods of gRPC services. */
@NullMarked
package dev.nexus.grpc;

import org.jspecify.annotations.NullMarked;
