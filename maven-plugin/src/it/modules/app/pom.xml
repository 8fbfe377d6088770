<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>app</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>named-in-app</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.opsis</groupId>
            <artifactId>opsis-maven-plugin</artifactId>
            <configuration>
              <sourceDirectory>src/main/taypsi</sourceDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
