<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.acme</groupId>
    <artifactId>reactor</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>planner</artifactId>

  <properties>
    <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.csp</groupId>
      <artifactId>csp-annotations</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>dev.csp</groupId>
      <artifactId>csp-runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>towns</artifactId>
      <version>1.0</version>
    </dependency>
  </dependencies>
</project>
