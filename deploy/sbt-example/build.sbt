// A Scala program that uses Tesseral. Run "mvn install -DskipTests" in Tesseral's checkout, then "sbt run" here.
scalaVersion := "2.13.18"

resolvers += Resolver.mavenLocal
libraryDependencies += "org.tesseral" % "tesseral" % "0.3.0"

// Tesseral leaves the choice of Spark to you. Only the Dataset API needs one.
libraryDependencies += "org.apache.spark" %% "spark-sql" % "4.3.0"

fork := true
javaOptions ++= Seq("--add-modules=jdk.incubator.vector", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED")
