package org.respan.workbench.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.respan.model.Annotated;
import org.respan.model.Direction;
import org.respan.model.Failable;
import org.respan.model.FailureGroup;
import org.respan.model.Network;
import org.respan.model.RespanPackage;
import org.respan.model.edit.Labels;
import org.respan.model.internal.attribute.UserColumns;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.workbench.Document;
import org.respan.workbench.internal.session.DownElements;

/** The edits of the user's own columns of one sheet, each a step that can be undone. */
public record UserColumnEdits(Document document, ElementSheet<?> sheet) {
    /** Whether the sheet can have such columns. */
    public boolean areAllowed() {
        return UserColumns.areOn(sheet.type());
    }

    /** The name of the user's column at an index of the sheet; none if the column is Respan's. */
    public Optional<String> at(int column) {
        List<String> names = UserColumns.headings(document.network(), sheet.type());
        int rank = column - sheet.fields().size();
        return rank >= 0 && rank < names.size() ? Optional.of(names.get(rank)) : Optional.empty();
    }

    /** Why a column can't be given a heading, if it can't. */
    public Optional<String> objection(String heading) {
        String name = UserColumns.unmarked(heading);
        if (name.isEmpty()) {
            return Optional.of("A column needs a heading.");
        }
        return sheet.fields(document.network()).stream().anyMatch(field -> field.isCalled(heading))
                || UserColumns.headings(document.network(), sheet.type()).contains(name)
                        ? Optional.of("The table has a column " + Words.quoted(name) + " already.") : Optional.empty();
    }

    /** Why no column can be added at all, if none can. */
    public Optional<String> fullness() {
        return UserColumns.headings(document.network(), sheet.type()).size() < UserColumns.MOST ? Optional.empty()
                : Optional.of("A table has at most " + UserColumns.MOST + " columns of your own.");
    }

    /** Adds an empty column after the others. */
    public void add(String heading) {
        document.edit("Add column", edits -> addTo(edits.network(), heading));
    }

    /** Does so within an edit that is under way, and gives the column's name. */
    String addTo(Network network, String heading) {
        objection(heading).or(this::fullness).ifPresent(reason -> {
            throw new InputException(reason);
        });
        EClass type = sheet.type();
        UserColumns.headings(network, type).forEach(each -> UserColumns.add(network, type, each));
        UserColumns.add(network, type, UserColumns.unmarked(heading));
        return UserColumns.unmarked(heading);
    }

    /** Takes a heading to which there is no {@link #objection}. */
    public void rename(String name, String heading) {
        document.edit("Rename column",
                edits -> UserColumns.rename(edits.network(), sheet.type(), name, UserColumns.unmarked(heading)));
    }

    /** The nodes or links under each name in a column. A cell may list several, with bars between them. */
    public Map<String, List<Failable>> membersByName(String column) {
        Map<String, List<Failable>> members = new LinkedHashMap<>();
        for (Annotated element : UserColumns.elements(document.network(), sheet.type())) {
            if (element instanceof Failable member) {
                Stream.of(UserColumns.get(element, column).split("\\|")).map(String::strip)
                        .filter(name -> !name.isEmpty()).distinct()
                        .forEach(name -> members.computeIfAbsent(name, any -> new ArrayList<>()).add(member));
            }
        }
        return members;
    }

    /** Makes a failure group of each name in a column, and selects them. A group of that name gets these members. */
    public void makeGroups(String column) {
        List<EObject> made = new ArrayList<>();
        document.edit("Make groups", edits -> {
            Map<String, FailureGroup> known = new HashMap<>();
            edits.network().getGroups().forEach(group -> known.put(Labels.text(group), group));
            membersByName(column).forEach((name, members) -> {
                FailureGroup group = known.computeIfAbsent(name,
                        any -> (FailureGroup) edits.add(RespanPackage.Literals.NETWORK__GROUPS));
                group.setId(name);
                group.getMembers().clear();
                members.forEach(member -> group.getMembers().add(DownElements.of(member, Direction.BOTH)));
                made.add(group);
            });
        });
        document.select(made);
    }

    /** Deletes a column with its cells. */
    public void delete(String name) {
        document.edit("Delete column", edits -> UserColumns.remove(edits.network(), sheet.type(), name));
    }
}
