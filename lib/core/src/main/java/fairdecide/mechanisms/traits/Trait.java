package fairdecide.mechanisms.traits;

/** A fact that a mechanism declares in its constructor. Other code asks for it with {@code Mechanisms.has}. */
public enum Trait {
    /** It maximises something and gives margins, so a page lists its closest calls. */
    HAS_OBJECTIVE,
    /** Multiplying one player's utilities by a constant changes none of its optima, provided that everyone gets something. */
    IGNORES_SCALES,
    /** It explains each project by a ledger, so a page gives each losing project its reason. */
    KEEPS_LEDGERS,
    /** It heeds an order of the players, so commands accept {@code --order} for it. */
    TAKES_ORDER,
    /** It can record its steps, so commands accept {@code --trace} for it. */
    TAKES_TRACE,
    /** It seldom finishes on an election with many voters, so a comparison runs it there only on request. */
    SLOW_ON_ELECTIONS,
    /** It would overturn any majority to give one more player something, so reports warn when that has happened. */
    SERVES_AT_ANY_COST
}
