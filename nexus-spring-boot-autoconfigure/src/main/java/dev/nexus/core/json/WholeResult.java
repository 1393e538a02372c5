package dev.nexus.core.json;

import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** An unpaged {@link Pageable} whose numbers are zero, where Spring Data's own throws. */
final class WholeResult implements Pageable {

    private final Pageable unpaged;

    WholeResult(Pageable unpaged) {
        this.unpaged = unpaged;
    }

    @Override
    public boolean isPaged() {
        return false;
    }

    @Override
    public int getPageNumber() {
        return 0;
    }

    @Override
    public int getPageSize() {
        return 0;
    }

    @Override
    public long getOffset() {
        return 0;
    }

    @Override
    public Sort getSort() {
        return unpaged.getSort();
    }

    @Override
    public Pageable next() {
        return this;
    }

    @Override
    public Pageable previousOrFirst() {
        return this;
    }

    @Override
    public Pageable first() {
        return this;
    }

    @Override
    public Pageable withPage(int pageNumber) {
        return unpaged.withPage(pageNumber);
    }

    @Override
    public boolean hasPrevious() {
        return false;
    }
}
