<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>toolchain</artifactId>
  <version>1.0</version>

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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.csp</groupId>
        <artifactId>csp-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>of-the-compiler</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <version>3.14.1</version>
            <configuration>
              <jdkToolchain><vendor>first</vendor></jdkToolchain>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>of-the-build</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-toolchains-plugin</artifactId>
            <version>3.2.0</version>
            <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
            <configuration>
              <toolchains><jdk><vendor>${wanted.vendor}</vendor></jdk></toolchains>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
