<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.towtank</groupId>
    <artifactId>towtank</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>towtank-backup</artifactId>
  <description>The event log out to Avro container files, and back in with the same offsets</description>

  <dependencies>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-eventlog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-campaign</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-embedded</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
