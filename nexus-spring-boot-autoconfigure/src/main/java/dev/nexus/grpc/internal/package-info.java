/** Derives protobuf files from the catalog, without the protobuf library or a server. */
@NullMarked
package dev.nexus.grpc.internal;

import org.jspecify.annotations.NullMarked;
