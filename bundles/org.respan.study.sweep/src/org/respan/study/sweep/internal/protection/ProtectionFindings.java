package org.respan.study.sweep.internal.protection;

import java.util.List;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.table.Formats;
import org.respan.study.sweep.protection.ProtectionLinks;

/**
 * What stays down without and with the protection-only links, in channels.
 *
 * @param terminating those that end at a failed node, which are the same either way
 * @param unprotected those of the class {@code none}, likewise
 */
record ProtectionFindings(ProtectionLinks links, long lostWithout, long lostWith, long terminating, long unprotected) {
    /**
     * The sentences on the busy channels and on the loss. A loss that the links don't prevent comes first.
     *
     * @param lead says which cuts the loss is of, such as "Over all cuts"
     */
    List<Notice> around(Notice busy, String lead) {
        long anyway = terminating + unprotected;
        if (lostWithout + lostWith + anyway == 0) {
            return List.of(busy, Notice.of("No " + UnroutedTraffic.of(links.network()).qualifier()
                    + "traffic stays down either way."));
        }
        long with = lostWith + anyway;
        Notice loss = Notice.of(lead + ", " + Phrases.count(with, "channel") + Phrases.verb(with, " stays", " stay")
                + " down with " + Phrases.some(links.ids()) + ", and " + Formats.count(lostWithout + anyway)
                + " without." + (anyway == 0 ? ""
                        : " Either way, " + DownTraffic.beyondReach(terminating, unprotected) + ".")
                + " Traffic that is down keeps fewer channels busy.");
        return with > 0 ? List.of(loss, busy) : List.of(busy, loss);
    }
}
