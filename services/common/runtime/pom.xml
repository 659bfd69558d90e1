<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.towtank</groupId>
    <artifactId>towtank</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>towtank-runtime</artifactId>
  <description>The one consume, fold, analyse, publish loop that hosts every analysis service</description>

  <dependencies>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-wiring</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-embedded</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-calibration</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
