<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.towtank</groupId>
    <artifactId>towtank</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>towtank-services</artifactId>
  <packaging>pom</packaging>
  <description>Each analysis service and the portal as an application of its own. Built with -Pservices.</description>

  <modules>
    <module>calibration</module>
    <module>pmm</module>
    <module>extrapolation</module>
    <module>inertia</module>
    <module>portal</module>
  </modules>

  <build>
    <resources>
      <resource>
        <directory>../config</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
