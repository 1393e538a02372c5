/** What GraphQL needs of Spring MVC. */
@NullMarked
package dev.nexus.host.servlet.graphql;

import org.jspecify.annotations.NullMarked;
