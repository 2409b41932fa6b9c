package fairdecide.model;

/** Private goods from a grid of values. For names and fractions, use {@link Instance#goodsBuilder()}. */
public final class Goods {
    private Goods() {}

    /** A row per player ({@code p1, p2, ...}) and a column per good ({@code g1, g2, ...}). */
    public static Instance of(int[][] values) {
        InstanceBuilder builder = Instance.goodsBuilder();
        int goods = values.length == 0 ? 0 : values[0].length;
        Names.numbered("p", values.length).forEach(builder::addPlayer);
        Names.numbered("g", goods).forEach(builder::addIssue);
        for (int i = 0; i < values.length; i++) {
            if (values[i].length != goods) {
                throw new InputException("Row " + (i + 1) + " has " + values[i].length + " values but row 1 has "
                        + goods + ". Give each player a value for each good.");
            }
            for (int g = 0; g < goods; g++) {
                builder.set(i, g, i, values[i][g]);
            }
        }
        return builder.build();
    }
}
