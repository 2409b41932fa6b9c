package fairdecide.experiment;

import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Made-up examples: none of these people, teams or places is real. */
final class Stories {
    private Stories() {}

    /** Four teams score the options for a company trip. Three of them think alike. */
    static Instance offsite() {
        return Instance.builder()
                .players("Design", "Engineering", "Sales", "Support")
                .alternative("City", "Lisbon", 8, 6, 7, 0)
                .alternative("City", "Oslo", 3, 4, 2, 9)
                .alternative("City", "Prague", 4, 7, 5, 1)
                .alternative("Season", "Spring", 6, 5, 4, 0)
                .alternative("Season", "Autumn", 3, 2, 0, 8)
                .alternative("Lodging", "City hotel", 5, 3, 8, 1)
                .alternative("Lodging", "Cabins", 2, 5, 0, 7)
                .alternative("Dinner", "Street food", 7, 6, 3, 0)
                .alternative("Dinner", "Tasting menu", 4, 0, 9, 1)
                .alternative("Dinner", "Cook together", 2, 4, 1, 8)
                .alternative("Outing", "Sailing", 6, 3, 8, 0)
                .alternative("Outing", "Escape room", 3, 9, 2, 2)
                .alternative("Outing", "Forest walk", 2, 2, 0, 7)
                .alternative("Workshops", "Mornings", 0, 1, 5, 6)
                .alternative("Workshops", "Afternoons", 7, 8, 1, 0)
                .alternative("Journey", "Fly", 4, 5, 7, 0)
                .alternative("Journey", "Night train", 5, 2, 0, 6)
                .alternative("Length", "Three days", 1, 2, 3, 7)
                .alternative("Length", "Five days", 8, 6, 4, 0)
                .build();
    }

    /** Seven residents vote on ten proposals. The five from the centre outvote the two from the hills on each. */
    static Instance town() {
        List<List<String>> proposals = List.of(
                List.of("Bus line", "ring road", "hill route"), List.of("Library", "extend", "mobile van"),
                List.of("Market day", "Friday", "Sunday"), List.of("Old mill", "gallery", "workshops"),
                List.of("Playground", "square", "upper green"), List.of("Parking", "meters", "free"),
                List.of("Festival", "jazz", "harvest fair"), List.of("Repairs", "pavements", "lanes"),
                List.of("Lighting", "all night", "dark sky"), List.of("Clinic", "longer hours", "home visits"));
        InstanceBuilder builder = Instance.builder();
        for (int t = 0; t < proposals.size(); t++) {
            for (int i = 0; i < 7; i++) {
                boolean centre = i < 5;
                // Each resident skips one vote.
                builder.utility(
                        centre ? "Centre " + (i + 1) : "Hills " + (i - 4),
                        proposals.get(t).get(0),
                        proposals.get(t).get(centre ? 1 : 2),
                        i == t ? 0 : 1);
            }
        }
        return builder.build();
    }

    /** Three heirs spread 100 points each over seven things. */
    static Instance estate() {
        List<String> heirs = List.of("Amara", "Bruno", "Chen");
        List<String> things = List.of("Piano", "Painting", "Car", "Books", "Clock", "Desk", "Ring");
        int[][] points = {{35, 20, 10, 15, 5, 5, 10}, {30, 5, 32, 3, 12, 10, 8}, {25, 18, 15, 12, 8, 9, 13}};
        InstanceBuilder builder = Instance.goodsBuilder();
        for (int i = 0; i < heirs.size(); i++) {
            for (int g = 0; g < things.size(); g++) {
                builder.value(heirs.get(i), things.get(g), points[i][g]);
            }
        }
        return builder.build();
    }

    /** Two flatmates furnish a home. */
    static Instance flatmates() {
        return Instance.builder()
                .players("Ines", "Jonas")
                .alternative("Walls", "White", 8, 1)
                .alternative("Walls", "Sage", 6, 5)
                .alternative("Walls", "Orange", 0, 7)
                .alternative("Pet", "Cat", 9, 2)
                .alternative("Pet", "Fish", 5, 5)
                .alternative("Pet", "None", 0, 6)
                .alternative("Spare room", "Study", 7, 0)
                .alternative("Spare room", "Guests", 4, 6)
                .alternative("Spare room", "Gym", 1, 9)
                .alternative("Heating", "Warm", 5, 1)
                .alternative("Heating", "Cool", 0, 4)
                .alternative("Music", "Quiet", 6, 0)
                .alternative("Music", "Speakers", 2, 3)
                .alternative("Balcony", "Herbs", 3, 2)
                .alternative("Balcony", "Bicycles", 0, 8)
                .build();
    }

    /**
     * A thousand residents vote on twelve questions. Centre and Riverside agree on four and are opposed on eight. Three
     * passers-by answer one question each, against everyone else.
     */
    static Instance referendum() {
        List<String> agreed =
                List.of("Keep the library open", "Mend the bridge", "Hire a second doctor", "Clean the river");
        List<String> sites = List.of(
                "Bus terminus",
                "Playground",
                "Market",
                "Sports hall",
                "Nursery",
                "Post office",
                "Festival",
                "Youth club");
        InstanceBuilder builder = Instance.builder();
        Map<String, String> groups = new HashMap<>();
        for (int i = 1; i <= 997; i++) {
            String resident = String.valueOf(i);
            String quarter = i <= 600 ? "Centre" : "Riverside";
            groups.put(resident, quarter);
            agreed.forEach(issue -> builder.utility(resident, issue, "yes", 1));
            sites.forEach(issue -> builder.utility(resident, issue, quarter, 1));
        }
        for (int k = 0; k < 3; k++) {
            groups.put(String.valueOf(998 + k), "Passers-by");
            builder.utility(String.valueOf(998 + k), agreed.get(k), "no", 1);
        }
        builder.utility("1", agreed.get(3), "no", 0);
        return builder.build().withOrigin(new Origin("", List.of(), Map.copyOf(groups), Map.of()));
    }
}
