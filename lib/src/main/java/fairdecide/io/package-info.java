//SOURCES Csv.java Format.java InstanceRows.java InstanceTables.java InstanceWriter.java Json.java
//SOURCES Limits.java Loaded.java Loader.java OutcomeFile.java ReadOptions.java ResultJson.java
//SOURCES SafeFiles.java formats/package-info.java grid/package-info.java layout/package-info.java
//SOURCES notebook/package-info.java

/** Reading and writing instances and outcomes. */
@NullMarked
package fairdecide.io;

import org.jspecify.annotations.NullMarked;
