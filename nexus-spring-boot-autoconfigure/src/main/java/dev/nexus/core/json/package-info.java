/** The mapper that Nexus reads and writes with, and what it knows of Lombok, Hibernate and Spring Data. */
@NullMarked
package dev.nexus.core.json;

import org.jspecify.annotations.NullMarked;
