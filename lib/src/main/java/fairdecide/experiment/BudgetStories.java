package fairdecide.experiment;

import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Origin;
import fairdecide.model.Seeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Made-up examples with budgets: none of these people, teams, places or prices is real. */
final class BudgetStories {
    /** How many in ten of each hamlet's people vote for a project. */
    private record Project(String name, int cost, List<Integer> support) {}

    private static final List<String> HAMLETS = List.of("Church End", "Mill Lane", "High Fold");
    private static final List<Integer> PEOPLE = List.of(120, 50, 30);

    private BudgetStories() {}

    /** The company trip, with team sizes, prices and two rules. */
    static Instance offsite() {
        Constraint budget = Constraint.named(Constraint.BUDGET)
                .term("City", "Lisbon", 9000)
                .term("City", "Oslo", 12_000)
                .term("City", "Prague", 6000)
                .term("Lodging", "City hotel", 11_000)
                .term("Lodging", "Cabins", 6000)
                .term("Dinner", "Street food", 1500)
                .term("Dinner", "Tasting menu", 6000)
                .term("Dinner", "Cook together", 1000)
                .term("Outing", "Sailing", 4000)
                .term("Outing", "Escape room", 2000)
                .term("Journey", "Fly", 8000)
                .term("Journey", "Night train", 5000)
                .term("Length", "Five days", 9000)
                .atMost(32_000);
        return Stories.offsite()
                .withWeights(Map.of("Design", 8, "Engineering", 20, "Sales", 10, "Support", 12))
                .with(budget)
                .withNeeds("Outing=Sailing,City=Lisbon,City=Oslo")
                .withNever("City=Lisbon,Journey=Night train");
    }

    /** Two hundred people in three hamlets vote on ten projects. The council funded those with the most votes that fitted. */
    static Instance village() {
        List<Project> projects = List.of(
                new Project("Village hall roof", 24_000, List.of(7, 1, 0)),
                new Project("Cricket pavilion", 18_000, List.of(6, 0, 0)),
                new Project("Church End playground", 8000, List.of(5, 0, 0)),
                new Project("Mill Lane footbridge", 9000, List.of(0, 8, 1)),
                new Project("Allotments", 5000, List.of(1, 4, 0)),
                new Project("High Fold bus shelter", 4000, List.of(0, 0, 8)),
                new Project("Grit bins", 2000, List.of(0, 1, 5)),
                new Project("Pond", 6000, List.of(2, 2, 0)),
                new Project("Street lights", 12_000, List.of(1, 3, 2)),
                new Project("Defibrillator", 2000, List.of(2, 1, 2)));
        InstanceBuilder builder = Instance.builder().budget(50_000);
        Map<String, String> groups = new HashMap<>();
        Map<String, String> published = new HashMap<>();
        for (Project project : projects) {
            builder.issue(project.name, "fund", "skip").cost(project.name, "fund", project.cost);
            published.put(project.name, published.size() < 3 ? "fund" : "skip");
        }
        Random random = Seeds.random(1);
        for (int hamlet = 0; hamlet < HAMLETS.size(); hamlet++) {
            for (int k = 0; k < PEOPLE.get(hamlet); k++) {
                String voter = String.valueOf(groups.size() + 1);
                groups.put(voter, HAMLETS.get(hamlet));
                for (Project project : projects) {
                    builder.utility(
                            voter,
                            project.name,
                            "fund",
                            random.nextInt(10) < project.support.get(hamlet) ? project.cost : 0);
                }
            }
        }
        return builder.build()
                .withOrigin(new Origin("", List.of(), Map.copyOf(groups), Map.of(), Map.copyOf(published), Map.of()));
    }
}
