<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.towtank</groupId>
    <artifactId>towtank</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>towtank-packaging</artifactId>
  <packaging>pom</packaging>
  <description>The archives that users install: the whole system, and the gateway alone</description>

  <!-- These order the build, and with their exclusions are the gateway archive's libraries. -->
  <dependencies>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-cli</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.towtank</groupId>
          <artifactId>towtank-embedded</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.towtank</groupId>
      <artifactId>towtank-server</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
        <executions>
          <execution>
            <id>full</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>towtank-${project.version}</finalName>
              <descriptors>
                <descriptor>packaging/full.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
          <execution>
            <id>gateway</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>towtank-gateway-${project.version}</finalName>
              <descriptors>
                <descriptor>packaging/gateway.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
