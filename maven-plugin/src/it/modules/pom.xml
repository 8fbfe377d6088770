<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>parent</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>app</module>
    <module>policies</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.opsis</groupId>
        <artifactId>opsis-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>certify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>named-in-parent</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.opsis</groupId>
            <artifactId>opsis-maven-plugin</artifactId>
            <configuration>
              <sourceDirectory>${folder}</sourceDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
