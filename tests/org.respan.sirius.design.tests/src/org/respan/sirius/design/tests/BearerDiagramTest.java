package org.respan.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.model.Allocation;
import org.respan.model.Link;
import org.respan.model.RespanFactory;
import org.respan.model.Scenario;
import org.respan.model.Setting;
import org.respan.model.TrafficType;
import org.respan.model.TransmissionSystem;
import org.respan.model.edit.ItemProviders;
import org.respan.sirius.design.internal.BearerServices;
import org.respan.sirius.design.internal.CaptionServices;
import org.respan.sirius.design.internal.ColourServices;
import org.respan.sirius.design.internal.DrawnLinks;
import org.respan.sirius.design.internal.LayerServices;
import org.respan.sirius.design.internal.TableServices;
import org.respan.sirius.design.internal.TrafficServices;
import org.respan.testing.Net;

/**
 * By hand: when link_1 fails, AB_1 finds 4 channels on link_2 (7 bearers less the 3 of AB_2) and 2 by way of NodeC
 * (link_3 has 19 bearers and 17 busy).
 */
class BearerDiagramTest {
    private final BearerServices bearers = new BearerServices();
    private final CaptionServices caption = new CaptionServices();
    private final TrafficServices traffic = new TrafficServices();
    private Sample sample = new Sample();

    /** Each column of a system with its cells, as the diagram reads. */
    private List<String> cells(EObject root, String system) {
        EObject diagram = Sample.diagram(root);
        return bearers.kinds(sample.get(TransmissionSystem.class, system)).stream().map(kind -> {
            List<String> cells = new ArrayList<>();
            bearers.keptCells(kind, diagram).forEach(cell -> cells.add(bearers.keptLabel(cell)));
            bearers.mergedKeptCells(kind, diagram).forEach(all -> cells.add(bearers.mergedKeptLabel(all, diagram)));
            bearers.movedCells(kind, diagram).forEach(cell -> cells.add(bearers.movedLabel(cell)));
            bearers.mergedMovedCells(kind, diagram).forEach(all -> cells.add(bearers.mergedMovedLabel(all, diagram)));
            bearers.vacantCells(kind, diagram).forEach(cell -> cells.add(bearers.vacantLabel(cell, diagram)));
            bearers.downCells(kind, diagram).forEach(cell -> cells.add(bearers.downLabel(cell, diagram)));
            return bearers.kindTitle(kind) + ": " + String.join(", ", cells);
        }).toList();
    }

    @Test
    void withNothingDownTrafficFillsTheBestBearersAndProtectionIsVacant() {
        Scenario normal = Sample.run(sample.scenario());
        assertEquals(List.of("link_1", "link_2", "link_3", "link_4"), Sample.ids(DrawnLinks.of(normal)));
        assertEquals(List.of("4 regular: AB_2 ×3, vacant ×1", "1 dedicated: vacant ×1", "2 protection: vacant ×2"),
                cells(normal, "System2.1"));
        assertEquals(List.of("2 regular: AC_1 ×2", "1 dedicated: AC_2 ×1"), cells(normal, "System3.2"));
        assertFalse(caption.hasWarnings(normal));
        assertEquals("Down: nothing\nAlgorithm: Shortest path", caption.outcome(normal));
    }

    @Test
    void aCutLinkIsDownAndItsTrafficIsNewOnOthers() {
        Scenario cut = Sample.run(sample.scenario("link_1"));
        EObject diagram = Sample.diagram(cut);
        assertEquals("link_1 (down)\nNodeA – NodeB, radio", bearers.linkTitle(sample.link("link_1"), diagram));
        assertEquals(List.of("3 regular: down ×3", "1 dedicated: down ×1", "1 protection: down ×1"),
                cells(cut, "System1.1"));
        assertEquals(List.of("4 regular: AB_2 ×3, ▶ AB_1 ×1", "1 dedicated: ▶ AB_1 ×1", "2 protection: ▶ AB_1 ×2"),
                cells(cut, "System2.1"));
        assertEquals(List.of("AB_1: 6 of 10 (60%)", "AB_2: 3 of 3 (100%)", "AC_1: 12 of 12 (100%)",
                "AC_2: 5 of 5 (100%)", "BC_1: 4 of 4 (100%)"),
                traffic.listedDemands(cut).stream().map(demand -> traffic.demandLabel(demand, diagram)).toList());
        assertEquals("Down: link_1\nAlgorithm: Shortest path\nRestored: 6 of 10 (60%)", caption.outcome(cut));
    }

    @ParameterizedTest
    @CsvSource({"link_1, 1, 2940", "link_3, 3, 2510", "link_1|link_3, none, 1320"})
    void theCaptionGivesTheTierAndTheObjectiveOfDspn(String down, String tier, String objective) {
        Scenario scenario = sample.scenario(down.split("\\|"));
        scenario.setAlgorithm("dspn");
        scenario.getOptions().clear();
        List<String> lines = caption.outcome(Sample.run(scenario)).lines().toList();
        assertTrue(lines.containsAll(List.of("Tier: " + tier, "Objective: " + objective)), lines.toString());
    }

    /** The paper's first tier gives up 2 channels of AC_1 and 1 of AC_2, which link_1 never carried. */
    @Test
    void theCaptionCountsTheTrafficThatIsDisplaced() {
        Scenario scenario = sample.scenario("link_1");
        scenario.setAlgorithm("dspn");
        scenario.getOptions().clear();
        String outcome = caption.outcome(Sample.run(scenario));
        assertTrue(outcome.endsWith("Restored: 9 of 10 (90%)\nNot hit, but displaced: 3"), outcome);
    }

    @Test
    void nothingInAKeptResultCanBeSetThroughItsProperties() {
        Scenario cut = Sample.run(sample.scenario("link_1"));
        Setting detail = RespanFactory.eINSTANCE.createSetting();
        cut.getResult().getDetails().add(detail);
        ItemProviders providers = new ItemProviders();
        Predicate<EObject> settable = object -> ((IItemPropertySource) providers.adapt(object,
                IItemPropertySource.class)).getPropertyDescriptors(object).stream()
                .anyMatch(property -> property.canSetProperty(object));
        assertFalse(settable.test(cut.getResult()));
        cut.getResult().eAllContents().forEachRemaining(part -> assertFalse(settable.test(part), part.toString()));
        assertTrue(settable.test(cut.getOptions().get(0)));
    }

    @Test
    void theDiagramOfOneLinkShowsTheScenarioInFocusAndOnlyItsOwnTraffic() {
        Sample.run(sample.scenario());
        Link link = sample.link("link_2");
        assertEquals(List.of(link), DrawnLinks.of(link));
        assertEquals(List.of("AB_2"), Sample.ids(traffic.listedDemands(link)));
        new LayerServices().showScenario(Sample.run(sample.scenario("link_1")));
        assertEquals(List.of("AB_1", "AB_2"), Sample.ids(traffic.listedDemands(link)));
    }

    @Test
    void aCellHasTheColourOfItsDemandAndNoOtherDemandHas() {
        ColourServices colours = new ColourServices();
        Function<EObject, List<Integer>> colour = each -> List.of(colours.trafficRed(each), colours.trafficGreen(each),
                colours.trafficBlue(each));
        assertEquals(5, sample.network.getTrafficTypes().stream().map(colour).distinct().count());
        assertEquals(List.of(0x77, 0xAA, 0xDD), colour.apply(sample.get(TrafficType.class, "AB_1")));
        for (Allocation cell : Sample.run(sample.scenario("link_1")).getResult().getAllocations()) {
            assertEquals(colour.apply(sample.get(TrafficType.class, cell.getDemand())), colour.apply(cell));
        }
    }

    @Test
    void aMissingOrStaleResultIsSaidOnTheDiagramAndInTheTable() {
        TableServices table = new TableServices();
        Scenario cut = sample.scenario("link_1");
        assertEquals("No result yet. Run the algorithm.", caption.warnings(cut));
        assertEquals("No result yet", table.warningRow(cut));
        assertEquals("4 regular: up ×4", cells(cut, "System2.1").get(0));
        Sample.run(cut);
        assertEquals(List.of(), table.warningRows(cut));
        sample.get(TrafficType.class, "AB_2").setChannels(2);
        assertTrue(caption.warnings(cut).startsWith("Stale result"));
        assertEquals("Stale result", table.warningRow(cut));
        assertFalse(caption.hasWarnings(Sample.run(cut)));
    }

    @Test
    void theTableHasARowForEachSystemAndDemand() {
        TableServices table = new TableServices();
        assertEquals(List.of("AB_1 1 1 2 4 4", "AB_2 3 0 0 3 0"), table.rows(Sample.run(sample.scenario("link_1")))
                .stream().filter(row -> row.getSystem().equals("System2.1"))
                .map(row -> String.join(" ", table.trafficCell(row), table.regularCell(row), table.dedicatedCell(row),
                        table.protectionCell(row), table.totalCell(row), table.movedCell(row))).toList());
    }

    @Test
    void aMillionLikeBearersAreOneCell() {
        sample = new Sample(Net.links(3_000_000, "A-B").demand("d", "A", "B", 1_000_000).model());
        assertEquals(List.of("3,000,000 regular: d ×1,000,000, vacant ×2,000,000"),
                cells(Sample.run(sample.scenario()), "A-B.1"));
    }

    @Test
    void separateDirectionsAreCountedAndFailApart() {
        sample = new Sample(Net.links(5, "A-B").separate().demand("back", "B", "A", 2).model());
        assertEquals(List.of("5 regular each way: back ← ×2, vacant ×3, down ×5"),
                cells(Sample.run(sample.scenario("A->B")), "A-B.1"));
    }

    @Test
    void aLargeNetworkIsCutDownToTheLinksThatChangedAndSaysSo() {
        Net ring = new Net();
        IntStream.range(0, 300).forEach(node -> ring.span("n" + node + "-n" + (node + 1) % 300, 1, 1));
        Scenario cut = Sample.run(new Sample(ring.model()).scenario("n299-n0"));
        // The cut link takes 4 of the 700 boxes, and each other one 6.
        assertEquals(117, DrawnLinks.of(cut).size());
        assertEquals("n299-n0", DrawnLinks.of(cut).get(0).getId());
        assertTrue(bearers.isCondensed(cut));
        assertTrue(note(cut).startsWith("Drawn: 117 of 300 links, the most changed first."), note(cut));
        assertEquals("n299-n0", traffic.listedDemands(cut).get(0).getId());
    }

    @Test
    void inALargeNetworkALinkWithOneColumnNamesItInItsHeadingAndHoldsItsCells() {
        Net ring = new Net();
        IntStream.range(0, 31).forEach(node -> ring.span("n" + node + "-n" + (node + 1) % 31, 1, 2));
        sample = new Sample(ring.model());
        Link twoSystems = sample.link("n5-n6");
        TransmissionSystem second = EcoreUtil.copy(twoSystems.getSystems().get(0));
        second.setId("second");
        twoSystems.getSystems().add(second);
        Scenario cut = Sample.run(sample.scenario("n0-n1"));
        EObject diagram = Sample.diagram(cut);
        assertEquals(List.of(twoSystems), bearers.nestedLinks(cut));
        assertEquals(30, bearers.plainLinks(cut).size());
        Link down = sample.link("n0-n1");
        Link up = sample.link("n1-n2");
        assertTrue(bearers.plainTitle(down, diagram).endsWith("\nn0-n1.1 (down): 3 regular"));
        assertTrue(bearers.isPlainDown(down, diagram));
        assertFalse(bearers.isPlainDown(up, diagram));
        assertEquals("down ×3", bearers.downLabel(bearers.downCells(down, diagram).get(0), diagram));
        assertEquals("▶ n0-n1 ×1", bearers.movedLabel(bearers.movedCells(up, diagram).get(0)));
        assertEquals(List.of(up), bearers.nestedLinks(up));
    }

    private String note(Scenario scenario) {
        return bearers.condensedNote(scenario).replace('\n', ' ');
    }

    /** A triangle with a tail. A-C and C-D carry 300 demands of one channel each, and A-B six of 1 to 6 channels. */
    private Scenario crowdWithAbDown() {
        Net net = Net.links(400, "C-D", "B-C", "A-C", "A-B");
        IntStream.rangeClosed(1, 6).forEach(size -> net.demand("ab" + size, "A", "B", size));
        IntStream.range(0, 300).forEach(number -> net.demand("ac" + number, "A", "C", 1));
        IntStream.range(0, 300).forEach(number -> net.demand("cd" + number, "C", "D", 1));
        sample = new Sample(net.model());
        return Sample.run(sample.scenario("A-B"));
    }

    @Test
    void inACrowdedNetworkOnlyTheLargestMovedDemandsHaveCellsOfTheirOwn() {
        Scenario cut = crowdWithAbDown();
        assertEquals(List.of("A-B", "B-C", "A-C", "C-D"), Sample.ids(DrawnLinks.of(cut)));
        assertTrue(note(cut).startsWith("Drawn: all 4 links,"), note(cut));
        assertEquals(List.of("400 regular: 300 demands ×300, ▶ ab6 ×6, ▶ ab5 ×5, ▶ ab4 ×4, ▶ 3 demands ×6, vacant ×79"),
                cells(cut, "A-C.1"));
        assertEquals("Channels carried\n6 of 606 demands moved or lost", traffic.trafficTitle(cut));
        assertEquals(6, traffic.listedDemands(cut).size());
    }

    @Test
    void theDiagramOfOneLinkNamesEveryDemandOnIt() {
        new LayerServices().showScenario(crowdWithAbDown());
        Link link = sample.link("A-C");
        assertFalse(bearers.isCondensed(link));
        assertEquals(300 + 6 + 1, cells(link, "A-C.1").get(0).split(", ").length);
    }

    @Test
    void inALargeTableTheDemandsThatStayedShareARow() {
        TableServices table = new TableServices();
        List<String> rows = table.rows(crowdWithAbDown()).stream().filter(row -> row.getSystem().equals("A-C.1"))
                .map(row -> String.join(" ", table.trafficCell(row), table.totalCell(row), table.movedCell(row)))
                .sorted().toList();
        assertEquals(List.of("300 demands 300 0", "ab1 1 1", "ab2 2 2", "ab3 3 3", "ab4 4 4", "ab5 5 5", "ab6 6 6"),
                rows);
    }
}
