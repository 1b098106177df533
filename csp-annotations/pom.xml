<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.csp</groupId>
    <artifactId>csp-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>csp-annotations</artifactId>
  <name>csp annotations</name>
  <description>The annotations that make a Java class a constraint model.</description>

  <properties>
    <automatic.module.name>dev.csp.annotations</automatic.module.name>
    <javadoc.hidden>*.internal:*.internal.*</javadoc.hidden>
    <javadoc.onClassPath>false</javadoc.onClassPath>
  </properties>
</project>
