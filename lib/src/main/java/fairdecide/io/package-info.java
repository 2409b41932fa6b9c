//SOURCES Csv.java Format.java Inspection.java InstanceRows.java InstanceTables.java InstanceWriter.java
//SOURCES Json.java Limits.java Loaded.java Loader.java OutcomeFile.java ReadOptions.java Readers.java
//SOURCES ResultJson.java SafeFiles.java Version.java WhyJson.java formats/package-info.java
//SOURCES grid/package-info.java layout/package-info.java notebook/package-info.java

/** Reading and writing instances and outcomes. */
@NullMarked
package fairdecide.io;

import org.jspecify.annotations.NullMarked;
