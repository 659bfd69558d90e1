package org.towtank.portal.pages;

import org.towtank.portal.view.Page;

/**
 * Where a page lies in its list.
 *
 * @param previous that page's number, or 0 if there is none; so too {@code next}
 */
record Pager(long first, long last, long total, int previous, int next) {

    static Pager of(Page<?> page) {
        long before = (page.page() - 1L) * page.size();
        long last = before + page.items().size();
        return new Pager(before + 1, last, page.total(), page.page() - 1, last < page.total() ? page.page() + 1 : 0);
    }

    public boolean needed() {
        return previous > 0 || next > 0;
    }
}
