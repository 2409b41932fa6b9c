//SOURCES Fair.java cli/package-info.java experiment/package-info.java io/package-info.java
//SOURCES report/package-info.java ../../../../core/src/main/java/fairdecide/axioms/package-info.java
//SOURCES ../../../../core/src/main/java/fairdecide/mechanisms/package-info.java
//SOURCES ../../../../core/src/main/java/fairdecide/model/package-info.java
//SOURCES ../../../../core/src/main/java/fairdecide/search/package-info.java
//DEPS org.jspecify:jspecify:1.0.0
//DEPS org.apache.commons:commons-numbers-fraction:1.3
//DEPS com.fasterxml.jackson.core:jackson-core:2.21.5
//DEPS com.fasterxml.jackson.core:jackson-databind:2.21.5
//DEPS com.univocity:univocity-parsers:2.9.1
//DEPS it.unimi.dsi:fastutil:8.5.13
//DEPS org.apache.commons:commons-compress:1.28.0
//DEPS org.apache.poi:poi-ooxml:5.4.1
//DEPS tech.tablesaw:tablesaw-core:0.44.4
//DEPS tech.tablesaw:tablesaw-jsplot:0.44.4
//DEPS org.webjars.bower:plotly.js:1.54.1
//DEPS org.jfree:jfreechart:1.5.6
//DEPS de.erichseifert.vectorgraphics2d:VectorGraphics2D:0.13
//DEPS com.ibm.icu:icu4j:65.1
//DEPS info.picocli:picocli:4.7.7
//DEPS me.tongfei:progressbar:0.10.2
//DEPS org.slf4j:slf4j-nop:2.0.17
//COMPILE_OPTIONS -encoding UTF-8 -XDstringConcat=inline

/** Fair public decision making, after Conitzer, Freeman and Shah (EC 2017). */
@NullMarked
package fairdecide;

import org.jspecify.annotations.NullMarked;
