/** What Spring Data JDBC lacks: SQLite, and columns that hold JSON. */
@NullMarked
package dev.nexus.crud.internal.dialect;

import org.jspecify.annotations.NullMarked;
