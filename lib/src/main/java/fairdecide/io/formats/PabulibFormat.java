package fairdecide.io.formats;

import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.Reading;
import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import fairdecide.model.rules.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A participatory budget from Pabulib (Faliszewski et al., IJCAI 2023): an issue per project, and a player per voter. */
public final class PabulibFormat implements PabulibSections.Visitor {
    private static final int FUND = 0;
    private static final int SKIP = 1;
    private static final List<String> VOTE_TYPES = List.of("approval", "choose-1", "cumulative", "scoring", "ordinal");
    private static final Pattern FURTHER_RULE = Pattern.compile("budget_per_.*|min_project_score_threshold");

    private final Reading reading;
    private final PabulibSections file;
    private final Map<String, String> meta = new LinkedHashMap<>();
    private final Map<String, Integer> projects = new LinkedHashMap<>();
    private final List<Constraint.Term> costs = new ArrayList<>();
    private final List<String> selected = new ArrayList<>();

    private final Set<String> repeating = new LinkedHashSet<>();
    private final Map<String, BigFraction> knownPoints = new HashMap<>();
    private BigFraction budget;
    private BigFraction defaultScore = BigFraction.ZERO;
    private String voteType = "";
    private boolean anyAgainst;
    private int voters;

    public PabulibFormat(Source source, Reading reading) {

        this.reading = reading;
        file = new PabulibSections(source);
        budget = Objects.requireNonNullElse(reading.options.budget, BigFraction.ZERO);
    }

    public static boolean recognises(Source source) {
        return source.opening().matches("(?is)\"?META\"?[;,\t ]*\n\\s*\"?key\\b.*")
                || (source.name.toLowerCase(Locale.ROOT).endsWith(".pb")
                        && source.opening().matches("(?is)(\"?(META|key|PROJECTS)\\b.*)?"));
    }

    public void read() {
        file.scan(this);
        reading.title = title();
        reading.currency = meta.getOrDefault("currency", "");
        reading.constraints.add(
                Constraint.named(Constraint.BUDGET).withTerms(costs).atMost(budget));
        reading.remarks.add("A funded project gives each voter who chose it " + worthInWords() + "."
                + (anyAgainst ? " Negative points count for skipping it, so equal-shares does not apply." : ""));
        reading.note(
                "Counted a project once where it comes twice, with any points added up, for %s", "voter", repeating);
        checkCount("num_projects", projects.size(), "project");
        checkCount("num_votes", voters, "vote");
        publish();
        List<String> further =
                meta.keySet().stream().filter(FURTHER_RULE.asMatchPredicate()).toList();
        if (!further.isEmpty()) {
            reading.warnings.add("The election also had " + String.join(" and ", further)
                    + ". Only the whole budget is applied here.");
        }
        if (voteType.equals("ordinal")
                && !meta.getOrDefault("scoring_fn", "borda").equalsIgnoreCase("borda")) {
            reading.warnings.add("The election scored its rankings by "
                    + Names.quoted(meta.getOrDefault("scoring_fn", "")) + ", which is not applied here.");
        }
    }

    /** The description, with the place and the year where it does not name them. */
    private String title() {
        String description = meta.getOrDefault("description", "");
        return Stream.concat(
                        Stream.of(description),
                        Stream.of("unit", "subunit", "instance")
                                .map(key -> meta.getOrDefault(key, ""))
                                .filter(part -> !description.contains(part)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private boolean hasPoints() {
        return voteType.equals("cumulative") || voteType.equals("scoring");
    }

    private String worthInWords() {
        if (hasPoints() || voteType.equals("ordinal")) {
            return hasPoints()
                    ? "the points that they gave it"
                    : "1 point if they ranked it last, 2 if next to last, and so on";
        }
        reading.use("--worth");
        if ("vote".equals(reading.options.worth)) {
            return "1 winning vote";
        }
        reading.notes.add(
                "With --worth vote, a funded project would count as 1 for each of its voters, whatever it costs.");
        return "a benefit as large as the project's cost";
    }

    private void checkCount(String key, int count, String noun) {
        String stated = meta.get(key);
        if (stated != null && !stated.equals(String.valueOf(count))) {
            reading.warnings.add("The file says that " + key + " is " + Names.quoted(stated) + ", but has "
                    + Names.counted(count, noun) + ". It may be cut short or edited.");
        }
    }

    private void publish() {
        if (selected.stream().allMatch(String::isEmpty)) {
            return;
        }
        List<String> special = new ArrayList<>();
        for (int t = 0; t < selected.size(); t++) {
            reading.published.put(costs.get(t).issue(), selected.get(t).matches("0?") ? "skip" : "fund");
            if (!selected.get(t).matches("[01]?")) {
                special.add(costs.get(t).issue());
            }
        }
        if (!special.isEmpty()) {
            reading.warnings.add(
                    "Counted as funded in the published outcome, though selected in a way that the file's comment explains: "
                            + Reading.listed(special) + ".");
        }
    }

    @Override
    public void start(String section) {
        if (section.equals("PROJECTS")) {
            for (String key : List.of("budget", "vote_type")) {
                if (!meta.containsKey(key) && !(key.equals("budget") && reading.options.budget != null)) {
                    throw new InputException("the section META above has no " + key + ". Add a line for it"
                            + (key.equals("budget") ? ", or give --budget." : "."));
                }
            }
        } else if (section.equals("VOTES")) {
            reading.use("--group-column", "--weight-column");
            Stream.of(
                            "voter_id",
                            "vote",
                            hasPoints() ? "points" : null,
                            reading.options.groupColumn,
                            reading.options.weightColumn)
                    .filter(Objects::nonNull)
                    .forEach(file::column);
            if (file.has("weight") && reading.options.weightColumn == null) {
                reading.warnings.add(
                        "\"weight\" was not read as the voters' weights. If it is, give --weight-column weight.");
            }
        }
    }

    @Override
    public void visit(String section, Row row) {
        switch (section) {
            case "META" -> readMeta(row);
            case "PROJECTS" -> readProject(row);
            default -> readVote(row);
        }
    }

    private void readMeta(Row row) {
        String key = Names.fold(row.cell(0));
        String earlier = row.cell(1).isEmpty() ? null : meta.put(key, row.cell(1));
        if (earlier != null
                && !earlier.equals(row.cell(1))
                && List.of("budget", "vote_type").contains(key)) {
            throw file.error(row, 1, "this is a second " + key + ". Keep one of the two.");
        }
        switch (row.cell(1).isEmpty() ? "" : key) {
            case "budget" -> budget = file.amount(row, 1);
            case "default_score" -> defaultScore = file.number(row, 1, row.cell(1));
            case "vote_type" -> voteType = VOTE_TYPES.get(Names.indexOf("vote_type", row.cell(1), VOTE_TYPES));
            default -> {}
        }
    }

    private void readProject(Row row) {
        int idColumn = file.column("project_id");
        String id = row.cell(idColumn);
        if (id.isEmpty() || projects.putIfAbsent(id, projects.size()) != null) {
            throw file.error(
                    row,
                    idColumn,
                    (id.isEmpty() ? "the id is blank" : Names.quoted(id) + " is listed twice")
                            + ". Give each project an id of its own.");
        }
        String name = reading.distinctWording(id, file.has("name") ? row.cell(file.column("name")) : "", "id ");
        int issue = reading.issue(name);
        reading.ids.put(id, name);
        reading.alternative(issue, "fund");
        reading.alternative(issue, "skip");
        costs.add(reading.term(issue, FUND, file.amount(row, file.column("cost"))));
        String mark = file.has("selected") ? row.cell(file.column("selected")) : "";
        if (!mark.matches("\\d?")) {
            throw file.error(
                    row,
                    file.column("selected"),
                    Names.quoted(mark) + " is not a digit. Write 1 for a funded project and 0 for any other.");
        }
        selected.add(mark);
    }

    private void readVote(Row row) {
        int idColumn = file.column("voter_id");
        String id = row.cell(idColumn);
        if (id.isEmpty() || reading.player(id) < voters) {
            throw file.error(
                    row,
                    idColumn,
                    (id.isEmpty() ? "the id is blank" : Names.quoted(id) + " votes twice")
                            + ". Give each voter one row, and an id of her own.");
        }
        int player = voters++;
        if (reading.options.groupColumn != null) {
            reading.group(player, row.cell(file.column(reading.options.groupColumn)));
        }
        if (reading.options.weightColumn != null) {
            int column = file.column(reading.options.weightColumn);
            reading.weights.put(player, Weights.checked(id, file.number(row, column, row.cell(column))));
        }
        ballot(row, id).forEach((project, worth) -> {
            anyAgainst |= worth.signum() < 0;
            reading.set(player, project, worth.signum() < 0 ? SKIP : FUND, worth.abs());
        });
    }

    /** What funding each project is worth to a voter. */
    private Map<Integer, BigFraction> ballot(Row row, String voter) {
        int voteColumn = file.column("vote");
        List<String> ids = items(row.cell(voteColumn));
        int pointsColumn = hasPoints() ? file.column("points") : voteColumn;
        List<String> points = hasPoints() ? items(row.cell(pointsColumn)) : ids;
        if (points.size() != ids.size()) {
            throw file.error(
                    row,
                    pointsColumn,
                    "there " + (points.size() == 1 ? "is " : "are ") + Names.counted(points.size(), "number") + " for "
                            + Names.counted(ids.size(), "project") + ". Give one for each.");
        }
        long ranked = voteType.equals("ordinal") ? ids.stream().distinct().count() : 0;
        Map<Integer, BigFraction> worths = new HashMap<>();
        for (int k = 0; k < ids.size(); k++) {
            Integer project = projects.get(ids.get(k));
            if (project == null) {
                throw file.error(
                        row,
                        voteColumn,
                        "the vote is for the project " + Names.quoted(ids.get(k))
                                + ", which is not listed under PROJECTS. List it, or take it out of the vote.");
            }
            if (worths.containsKey(project)) {
                repeating.add(voter);
            }
            if (hasPoints()) {
                worths.merge(
                        project,
                        knownPoints.computeIfAbsent(points.get(k), text -> file.number(row, pointsColumn, text)),
                        BigFraction::add);
            } else {
                worths.putIfAbsent(
                        project,
                        ranked > 0
                                ? BigFraction.of(ranked - worths.size())
                                : "vote".equals(reading.options.worth)
                                        ? BigFraction.ONE
                                        : costs.get(project).amount());
            }
        }
        if (voteType.equals("scoring") && defaultScore.signum() != 0) {
            projects.values().forEach(project -> worths.putIfAbsent(project, defaultScore));
        }
        return worths;
    }

    private static List<String> items(String cell) {
        return Stream.of(cell.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
