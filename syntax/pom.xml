<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.opsis</groupId>
    <artifactId>opsis</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>opsis-syntax</artifactId>
  <description>Grammar, surface tree, source positions and diagnostics.</description>

  <dependencies>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- What import "std/NAME" reads. -->
      <resource>
        <directory>${project.basedir}/../libraries</directory>
        <targetPath>dev/opsis/syntax/std</targetPath>
        <includes>
          <include>*.tp</include>
          <include>parts/*.tp</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration>
          <!-- Not the default folder, where a build of 0.1.0 left a parser that no longer compiles. -->
          <outputDirectory>${project.build.directory}/generated-sources/grammar</outputDirectory>
          <listener>false</listener>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>antlr4</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
