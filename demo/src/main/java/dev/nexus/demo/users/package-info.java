/** Accounts and their profiles. */
@NexusModule(value = "users", description = "Accounts and their profiles", deployAs = "users-svc")
@NullMarked
package dev.nexus.demo.users;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
