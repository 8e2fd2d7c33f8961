<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lodeline</groupId>
    <artifactId>lodeline-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>picking-api</artifactId>
  <packaging>nbm</packaging>
  <name>Target Lists</name>
  <description>Reads the target lists of a survey, for the modules that report, export and model them.</description>

  <dependencies>
    <dependency>
      <groupId>org.lodeline</groupId>
      <artifactId>numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lodeline</groupId>
      <artifactId>survey</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lodeline</groupId>
      <artifactId>flow</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.lodeline.picking.api</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
