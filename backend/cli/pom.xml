<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trialbook</groupId>
    <artifactId>trialbook</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trialbook-cli</artifactId>
  <description>The commands, and the REST client that they work through.</description>

  <dependencies>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-store</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-programs</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trialbook</groupId>
      <artifactId>trialbook-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
