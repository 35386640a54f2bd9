<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <!-- No parent: importing this must not pin the libraries that mortl itself uses. -->
  <groupId>org.mortl</groupId>
  <artifactId>mortl-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Matching versions of mortl's public modules and bundled plugins.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-study</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-sem</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-fem</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-mesh</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-reduction-qr</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-reduction-svd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-integrators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-wave2d</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.mortl</groupId>
        <artifactId>mortl-heat2d</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- So that "mvn spotless:apply" runs on the whole checkout. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
