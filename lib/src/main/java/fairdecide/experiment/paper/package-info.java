//SOURCES ExampleClaims.java PaperInstances.java SampledClaims.java

/** The paper's instances, and the checks of its claims. Not API. */
@NullMarked
package fairdecide.experiment.paper;

import org.jspecify.annotations.NullMarked;
