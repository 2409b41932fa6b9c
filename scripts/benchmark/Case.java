package scripts.benchmark;

import fairdecide.model.Instance;

/** An instance of the benchmark. */
public record Case(String name, Instance instance) {}
