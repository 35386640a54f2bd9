<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-benchmarks</artifactId>
  <description>JMH benchmarks of the kernels, and the plot of cost against error.</description>

  <properties>
    <module.name>org.mortl.benchmarks</module.name>
    <jmh.version>1.37</jmh.version>
    <checkstyle.excludeGeneratedSources>true</checkstyle.excludeGeneratedSources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-linalg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- JMH's jars, in target/dependency. The rest of the class path is the command's own lib folder. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>jmh-core,jopt-simple</includeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
