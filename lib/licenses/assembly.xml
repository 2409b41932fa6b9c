<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the licences for the runnable jar, in a folder for each library. docs/libraries.md says how to add one. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>licenses</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <!-- These files come from the libraries' own jars, and keep the paths that they have there. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>META-INF/licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes><exclude>org.fairdecide:*</exclude></excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>*LICENSE*</include>
          <include>META-INF/*LICENSE*</include>
          <include>META-INF/*NOTICE*</include>
          <include>META-INF/resources/webjars/*/*/LICENSE</include>
        </includes>
      </unpackOptions>
    </dependencySet>
    <!-- Version 3 of the LGPL must be accompanied by the GPL, and the library's own jar has neither. -->
    <dependencySet>
      <outputDirectory>META-INF/licenses/VectorGraphics2D</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>test</scope>
      <includes><include>org.codehaus.mojo:license-maven-plugin</include></includes>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/licenses/gpl_v3/license.txt</include></includes></unpackOptions>
    </dependencySet>
  </dependencySets>

  <!-- The folders beside this file are for the libraries whose jars have no licence. -->
  <fileSets>
    <fileSet>
      <directory>licenses</directory>
      <outputDirectory>META-INF/licenses</outputDirectory>
      <includes><include>*/*</include></includes>
    </fileSet>
  </fileSets>

  <!-- Those under the Apache License share one copy of its text in this repository. -->
  <files>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/error_prone_annotations/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/failureaccess/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/fastutil/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/j2objc-annotations/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/jspecify/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/jsr305/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/listenablefuture/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/picocli/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/RoaringBitmap/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/SparseBitSet/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/tablesaw-core/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/tablesaw-jsplot/LICENSE</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/univocity-parsers/LICENSE</destName></file>
    <!-- These two are under the BSD licence, but have a few classes under the Apache License. -->
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/curvesapi/Apache-2.0.txt</destName></file>
    <file><source>licenses/Apache-2.0.txt</source><destName>META-INF/licenses/jline-native/Apache-2.0.txt</destName></file>
  </files>
</assembly>
