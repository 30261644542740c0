package org.respan.sirius.design.internal;

import java.util.List;
import org.respan.model.Element;
import org.respan.model.Link;

/** The links of a bearer diagram, in the order in which they are arranged. */
public final class DrawnLinks {
    private DrawnLinks() {
    }

    /** The link that the diagram is drawn for, or those of its scenario's network that it has room for. */
    public static List<Link> of(Element root) {
        return Picture.of(root).excerpt(root).links();
    }
}
