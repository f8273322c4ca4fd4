<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.starris</groupId>
  <artifactId>starris-test-servers</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>
    Fetches the servers of the cluster tests, one for each profile, into target/PROFILE/jars.
    They cannot share a class path with the build's own Spark.
  </description>

  <profiles>
    <profile>
      <id>spark-3.5</id>
      <properties>
        <server>spark-3.5</server>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-sql_2.12</artifactId>
          <version>3.5.10</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>hdfs</id>
      <properties>
        <server>hdfs</server>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.hadoop</groupId>
          <artifactId>hadoop-client-minicluster</artifactId>
          <version>3.5.0</version>
        </dependency>
        <!-- The mini cluster calls it without declaring it. -->
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter-api</artifactId>
          <version>5.14.5</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>${project.build.directory}/${server}/jars</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
