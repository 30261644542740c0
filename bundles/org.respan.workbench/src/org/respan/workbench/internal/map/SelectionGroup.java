package org.respan.workbench.internal.map;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.respan.model.Direction;
import org.respan.model.Failable;
import org.respan.model.FailureGroup;
import org.respan.model.Link;
import org.respan.model.RespanPackage;
import org.respan.model.internal.text.Words;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.session.DownElements;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.views.PropertiesView;
import org.respan.workbench.internal.widgets.MenuActions;

/** Makes a failure group of the selected nodes, links and systems. */
record SelectionGroup(WindowSession session) {
    List<Failable> members() {
        return session.document().selection().stream()
                .filter(element -> element instanceof Failable && !(element instanceof FailureGroup))
                .map(Failable.class::cast).toList();
    }

    /** The new group is selected, and Properties waits for its name. */
    void make(List<Failable> members) {
        session.document().create("Make a group", edits -> {
            FailureGroup group = (FailureGroup) edits.add(RespanPackage.Literals.NETWORK__GROUPS);
            members.forEach(member -> group.getMembers().add(DownElements.of(member, Direction.BOTH)));
            return group;
        });
        if (session.views().activate(WindowViews.PROPERTIES) instanceof PropertiesView properties) {
            properties.editId();
        }
    }

    /** A box takes nodes along with links, and a duct has none, so the links alone are offered too. */
    List<IAction> actions() {
        List<Failable> all = members();
        return Stream.of(all, all.stream().filter(Link.class::isInstance).toList()).distinct()
                .filter(some -> !some.isEmpty())
                .map(some -> MenuActions.action("Make a group of " + count(some), () -> make(some))).toList();
    }

    private static String count(List<Failable> members) {
        return members.stream().collect(Collectors.groupingBy(member -> Words.kind(member), TreeMap::new,
                Collectors.counting())).entrySet().stream().map(kind -> Words.count(kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(" and "));
    }
}
