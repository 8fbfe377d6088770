<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>policies</artifactId>
  <packaging>pom</packaging>

  <properties>
    <opsis.skip>${skip.policies}</opsis.skip>
  </properties>
</project>
