package dev.nexus.crud.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** A page that starts at any row, where Spring Data's own start at a multiple of their size. */
public final class OffsetPage extends PageRequest {

    private final int offset;

    public OffsetPage(int offset, int limit, Sort sort) {
        super(offset / limit, limit, sort);
        this.offset = offset;
    }

    @Override
    public long getOffset() {
        return offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OffsetPage page && offset == page.offset && super.equals(page);
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + offset;
    }
}
