<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ration4j</groupId>
    <artifactId>ration4j</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ration-wgp</artifactId>
  <name>Ration4j goals</name>
  <description>Balanced rations and feeding plans by weighted goal programming with penalty intervals.</description>

  <dependencies>
    <dependency>
      <groupId>org.ration4j</groupId>
      <artifactId>ration-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
