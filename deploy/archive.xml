<?xml version="1.0" encoding="UTF-8"?>
<!-- What the distribution archive holds. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>bin/tesseral</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>target/tesseral.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>.</directory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>conf/**</include>
        <include>deploy/**</include>
        <include>docs/**</include>
        <include>jobs/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- Spark, and the libraries that it shares with Tesseral. -->
    <dependencySet>
      <outputDirectory>lib/spark</outputDirectory>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.orekit:*</exclude>
        <exclude>org.hipparchus:*</exclude>
        <exclude>info.picocli:*</exclude>
        <!-- State stores for streaming and the history server, and what a standby master needs. -->
        <exclude>org.rocksdb:*</exclude>
        <exclude>org.fusesource.leveldbjni:*</exclude>
        <exclude>org.apache.curator:*</exclude>
        <exclude>org.apache.zookeeper:*</exclude>
        <!-- Native TLS for five platforms; Spark falls back on Java's own. -->
        <exclude>io.netty:netty-tcnative-boringssl-static</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
