package org.respan.algorithm.twoprong.internal;

import org.jspecify.annotations.Nullable;

/**
 * The nodes that a forwarded request has behind it, the latest first.
 *
 * @param address the latest
 * @param earlier the rest; null if there are none
 * @param length how many there are
 * @param residues a bit for each address modulo 64, which rules most nodes out without a search
 * @param highest the highest address; below 64, the bits leave nothing to search for
 */
record Trail(int address, @Nullable Trail earlier, int length, long residues, int highest) {
    static Trail of(int address) {
        return new Trail(address, null, 1, 1L << address, address);
    }

    Trail then(int next) {
        return new Trail(next, this, length + 1, residues | 1L << next, Math.max(highest, next));
    }

    boolean contains(int node) {
        if ((node | highest) < Long.SIZE) {
            return (residues & 1L << node) != 0;
        }
        for (Trail at = this; at != null && (at.residues & 1L << node) != 0; at = at.earlier) {
            if (at.address == node) {
                return true;
            }
        }
        return false;
    }
}
