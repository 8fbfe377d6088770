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

  <artifactId>opsis-libraries</artifactId>
  <description>The OADT libraries that ship with Opsis, certified on every build.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Straight from this folder: a copy under target would be certified a second time. -->
          <classesDirectory>${project.basedir}</classesDirectory>
          <includes>
            <include>**/*.tp</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.opsis</groupId>
        <artifactId>opsis-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}</sourceDirectory>
        </configuration>
        <executions>
          <execution>
            <!-- Named, so that a build that stops earlier does not look for the plugin. -->
            <phase>verify</phase>
            <goals>
              <goal>certify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
