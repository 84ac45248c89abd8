<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trialbook</groupId>
    <artifactId>trialbook</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trialbook-programs</artifactId>
  <description>Runs algorithms that are written in Python, MATLAB, C, C++ or any other language.</description>

  <dependencies>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-algorithms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-suites</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-analysis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
