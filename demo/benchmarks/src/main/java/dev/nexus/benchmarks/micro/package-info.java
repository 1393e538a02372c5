/** JMH benchmarks of the parts of one call, with no network. */
@NullMarked
package dev.nexus.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
