package org.towtank.portal.view;

import java.util.List;
import org.towtank.numerics.Refusal;

/**
 * One page of a list.
 *
 * @param page counted from 1
 * @param total the items on all pages
 */
public record Page<T>(List<T> items, int page, int size, long total) {

    public record Request(int page, int size) {
        public static final int LARGEST = 500;

        public Request {
            if (page < 1 || page > Integer.MAX_VALUE / LARGEST || size < 1 || size > LARGEST) {
                throw Refusal.of(
                        "There is no page %d of size %d. Pages count from 1 and hold 1 to %d items.",
                        page, size, LARGEST);
            }
        }

        /** This page of a list that is all in memory. */
        public <T> Page<T> cut(List<T> all) {
            return of(all.stream().skip(first()).limit(size).toList(), all.size());
        }

        int first() {
            return (page - 1) * size;
        }

        <T> Page<T> of(List<T> items, long total) {
            return new Page<>(items, page, size, total);
        }
    }
}
