<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.towtank</groupId>
    <artifactId>towtank</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>towtank-drills</artifactId>
  <description>Bounded rehearsals of failures, on loopback, that show that nothing is lost</description>

  <dependencies>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
