package org.lodeline.survey;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The channels that a scratch survey keeps as they are, in place of chunks, while there is room. Their ids are
 * negative.
 */
final class HeldChannels {
    private final IdentityHashMap<Channel.Values, Long> ids = new IdentityHashMap<>();
    private final Map<List<Long>, Channel.Values> values = new HashMap<>();
    private long bytesLeft;

    HeldChannels(long bytes) {
        bytesLeft = bytes;
    }

    /** Returns the id that stands for a channel's chunks, if it is held. */
    synchronized Optional<Long> hold(Channel channel) {
        long bytes = (long) channel.length() * Double.BYTES;
        if (!ids.containsKey(channel.values()) && channel.isHeld() && bytes < bytesLeft) {
            bytesLeft -= bytes;
            long id = -1L - ids.size();
            ids.put(channel.values(), id);
            values.put(List.of(id), channel.values());
        }
        return Optional.ofNullable(ids.get(channel.values()));
    }

    synchronized Optional<Channel.Values> of(Descriptor.Column column) {
        return values.isEmpty() ? Optional.empty() : Optional.ofNullable(values.get(column.chunks()));
    }
}
