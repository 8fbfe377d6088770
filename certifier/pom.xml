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

  <artifactId>opsis-certifier</artifactId>
  <description>Checks the obligations of a library and reports on them.</description>

  <properties>
    <!-- The API mentions JUnit, which must stay optional. -->
    <lint.off>,-exports</lint.off>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.opsis</groupId>
      <artifactId>opsis-lifting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.opsis</groupId>
      <artifactId>opsis-logrel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.opsis</groupId>
      <artifactId>opsis-staging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <!-- For the JUnit entry point alone; its users have JUnit already. -->
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/version.txt</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Threads and not forks, so that the solver and the interpreter are compiled once. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.default = concurrent
              junit.jupiter.execution.parallel.config.dynamic.factor = 1.5
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
