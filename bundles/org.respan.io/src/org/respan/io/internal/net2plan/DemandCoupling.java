package org.respan.io.internal.net2plan;

import java.util.List;

/**
 * A link that one demand carries, in a lower layer or in its own.
 *
 * @param link its scoped id
 * @param scope that of the demand's layer
 * @param demand its id within that scope
 */
record DemandCoupling(String link, String scope, String demand) {
    static List<DemandCoupling> of(Net2PlanDesign design) {
        return design.root().all("layerCoupling", "layerCouplingDemand", "sameLayerCouplingDemand").stream()
                .map(item -> new DemandCoupling(
                        design.scope(item.get("upperLayerId")) + item.get("upperLayerLinkId", "layerLinkId").text(),
                        design.scope(item.get("lowerLayerId")), item.get("lowerLayerDemandId", "layerDemandId").text()))
                .toList();
    }

    String scopedDemand() {
        return scope + demand;
    }
}
