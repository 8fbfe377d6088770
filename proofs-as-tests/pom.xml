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

  <artifactId>opsis-proofs-as-tests</artifactId>
  <description>The paper's theorems as properties, differential tests and injected bugs.</description>

  <properties>
    <!-- The unstable hooks for experiments mention classes that are not public API. -->
    <lint.off>,-exports</lint.off>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.opsis</groupId>
      <artifactId>opsis-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.opsis</groupId>
      <artifactId>opsis-certifier</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- The theorems on many more cases, from a fresh seed. -->
      <id>soak</id>
      <properties>
        <opsis.cases>200000</opsis.cases>
        <opsis.seed>fresh</opsis.seed>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>TheoremsTest</include>
                <include>WholeFilesTest</include>
              </includes>
              <systemPropertyVariables>
                <opsis.cases>${opsis.cases}</opsis.cases>
                <opsis.seed>${opsis.seed}</opsis.seed>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Each injected bug against ten seeds, with a line for each. -->
      <id>bugs</id>
      <properties>
        <opsis.seeds>10</opsis.seeds>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>InjectedBugsTest</include>
              </includes>
              <systemPropertyVariables>
                <opsis.seeds>${opsis.seeds}</opsis.seeds>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
