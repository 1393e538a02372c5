/** Spring Data's {@code Pageable} and {@code Sort} as parameters. It loads only with that library. Not API. */
@NullMarked
package dev.nexus.core.paging;

import org.jspecify.annotations.NullMarked;
