package org.respan.simulation;

/**
 * Some channels of a cross-connect, seen from one side.
 *
 * @param channels those on this side
 * @param onward those on the other
 * @param order what joined them
 */
record Joint(Channels channels, Channels onward, Order order) {
    Joint slice(long offset, long count) {
        return new Joint(channels.slice(offset, count), onward.slice(offset, count), order);
    }

    /** When one of its channels is switched. */
    long doneAt(long channel) {
        return order.doneAt(order.offset(channels.arc, channels.first + channel));
    }
}
