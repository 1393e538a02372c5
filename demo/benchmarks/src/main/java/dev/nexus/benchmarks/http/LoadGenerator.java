package dev.nexus.benchmarks.http;

import java.io.IOException;

/** Keeps a number of requests open to one application, and fails if any request does. */
interface LoadGenerator {

    Wrk.Run run(int connections, int seconds) throws IOException, InterruptedException;
}
