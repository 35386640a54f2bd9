<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-analysis</artifactId>
  <description>Sweeps, calibration and export: what is done with any model over named parameters.</description>

  <properties>
    <module.name>org.mortl.analysis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-core</artifactId>
    </dependency>
  </dependencies>
</project>
